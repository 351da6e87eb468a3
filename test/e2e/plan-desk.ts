import { readFileSync } from 'node:fs'
import type { Page } from 'playwright-core'
import type { Result } from '@shared/model/result'
import type { DesktopVisit } from './support/desktop'
import { chooseMethod } from './support/steps'

/** Opens a job list or an instance, solves it, and goes to the plan. */
export async function openPlan(visit: DesktopVisit, path: string, method = 'atch') {
  const { page } = visit
  await visit.openFile(path, () => visit.menu('open'))
  if (!path.endsWith('.json')) await page.getByRole('button', { name: /^Import/ }).click()

  await page.getByRole('link', { name: 'Solve' }).click()
  await chooseMethod(page, method)
  await page.getByLabel('Prove how good the plan is').uncheck()
  await page.getByLabel('Time limit').fill('1')
  await page.getByRole('button', { name: 'Solve', exact: true }).click()
  await page.getByRole('button', { name: 'View plan' }).click({ timeout: 120_000 })
  await chart(page).waitFor()
}

export const chart = (page: Page) => page.getByRole('application', { name: 'The plan by machine' })

export const figure = (page: Page, label: string) =>
  page
    .locator('dl', { has: page.getByText(label, { exact: true }) })
    .locator('dd')
    .first()
    .innerText()

/** Selects a job through the search, and gives the middle of its bar. */
export async function findJob(page: Page, id: string) {
  const search = page.getByRole('searchbox', { name: 'Find a job' })
  await search.fill(id)
  await search.press('Enter')
  await search.fill('')
  await page.getByRole('heading', { name: id, exact: true }).waitFor()
  const { x, y, width, height } = (await page.locator('.gantt-selection').boundingBox())!
  return { x: x + width / 2, y: y + height / 2 }
}

export async function exportedPlan(visit: DesktopVisit) {
  const path = await visit.saveFile('plan.json', () => visit.menu('export-json'))
  return (JSON.parse(readFileSync(path, 'utf8')) as Result).plan
}
