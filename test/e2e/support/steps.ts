import type { Page } from 'playwright-core'

export const EXAMPLE = 'resources/examples/pwb-drilling.xlsx'

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true })

export const goTo = (page: Page, view: string) =>
  page.getByRole('navigation').getByRole('link', { name: view }).click()

/** Accepts the preview of a job list. */
export async function acceptPreview(page: Page) {
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^(Import|Open)/ })
    .click()
  await page.getByRole('dialog').waitFor({ state: 'detached' })
}

export async function startSolving(page: Page, seconds: number) {
  await goTo(page, 'Solve')
  await page.getByLabel('Time limit').fill(String(seconds))
  await page.getByLabel('Time limit').blur()
  await button(page, 'Solve').click()
}

export const chartPoints = async (page: Page) =>
  Number(await page.locator('[data-points]').first().getAttribute('data-points'))
