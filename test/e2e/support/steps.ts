import type { Page } from 'playwright-core'

export const EXAMPLE = 'resources/examples/pwb-drilling.xlsx'
/** Orders in steps, with moulds, changeovers and no AGV. */
export const ROUTED_EXAMPLE = 'resources/examples/moulding-shop.xlsx'
/** The AGV carries one of its two jobs at a time, and the best plan costs 40. */
export const SMALL_SHOP = 'test/fixtures/desktop/small-shop.json'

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

export async function chooseMethod(page: Page, method: string) {
  await page.getByLabel('Time limit').waitFor()
  if (!(await page.getByLabel('Method').isVisible())) await page.getByText('Advanced').click()
  await page.getByLabel('Method').selectOption(method)
}

/** With a bound, a run may end early by itself. */
export async function startSolving(page: Page, { seconds = 600, bound = false, method = 'memetic' } = {}) {
  await goTo(page, 'Solve')
  await chooseMethod(page, method)
  await page.getByLabel('Time limit').fill(String(seconds))
  await page.getByLabel('Prove how good the plan is').setChecked(bound)
  await button(page, 'Solve').click()
}

export const chartPoints = async (page: Page) =>
  Number(await page.locator('[data-points]').first().getAttribute('data-points'))
