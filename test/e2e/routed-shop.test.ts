import { readFileSync } from 'node:fs'
import { expect, it, onTestFinished } from 'vitest'
import { readSpreadsheet } from '@shared/import/files/spreadsheet'
import { evaluatePlan } from '@shared/model/evaluate'
import { parseProject } from '@shared/project/project-file'
import { chart, exportedPlan, findJob } from './plan-desk'
import { launchDesktop } from './support/desktop'
import { acceptPreview, button, startSolving } from './support/steps'
import { screenshot } from './support/visit'

it('takes the example with steps and moulds from import through a drag and a replan to export', async () => {
  const visit = await launchDesktop()
  onTestFinished(visit.close)
  const { page } = visit
  const dialog = page.getByRole('dialog')
  /** The saved project, whose plan must keep every rule. */
  async function saved() {
    const path = await visit.saveFile('week.loadmax', () => visit.menu('save-as'))
    const { data, planned } = parseProject(readFileSync(path, 'utf8')).desk
    expect(evaluatePlan(data.instance, planned!.plan).faults).toEqual([])
    return { ...data.instance, plan: planned!.plan }
  }

  await button(page, 'Example with steps').waitFor()
  await screenshot(page, 'routed-welcome')
  await button(page, 'Example with steps').click()
  await dialog.getByText(/MO-3101\/10 takes .* with M-\d+: [\d,]+ pieces × \d+ s/).waitFor()
  await screenshot(page, 'routed-import')
  await acceptPreview(page)
  await startSolving(page, { seconds: 2 })
  await button(page, 'View plan').click()
  await chart(page).waitFor()
  const first = await saved()
  expect(first.tools).toHaveLength(8)
  await screenshot(page, 'routed-plan')

  // The last job of a press goes to the press below it.
  const dragged = first.plan
    .filter(({ machine }) => machine === 'Press 1')
    .sort((a, b) => b.start - a.start)[0]
  const below = await findJob(page, first.plan.find(({ machine }) => machine === 'Press 2')!.job)
  const from = await findJob(page, dragged.job)
  await page.mouse.move(from.x, from.y)
  await page.mouse.down()
  await page.mouse.move(from.x, below.y, { steps: 4 })
  await page.mouse.up()
  const moved = await saved()
  expect(moved.plan.find(({ job }) => job === dragged.job)!.machine).toBe('Press 2')

  await button(page, 'Replan…').click()
  await dialog.getByLabel('Now', { exact: true }).fill('2027-03-23 10:00')
  await page.keyboard.press('Tab')
  await button(page, 'Add a breakdown').click()
  await dialog.getByLabel('Machine', { exact: true }).selectOption('Press 4')
  await button(page, 'Replan').click()
  await page.getByRole('tab', { name: 'What moved', selected: true }).waitFor({ timeout: 120_000 })
  await screenshot(page, 'routed-replanned')
  const replanned = await saved()
  const done = moved.plan.filter(({ end }) => end < replanned.now!)
  expect(replanned.now).toBe(20 * 60)
  expect(done.length).toBeGreaterThan(10)
  expect(replanned.plan).toEqual(expect.arrayContaining(done))

  expect(await exportedPlan(visit)).toEqual(expect.arrayContaining(replanned.plan))
  const workbook = await visit.saveFile('plan.xlsx', () => visit.menu('export-workbook'))
  const cells = readSpreadsheet(readFileSync(workbook)).flatMap(({ grid }) => grid.flat())
  expect(cells).toEqual(expect.arrayContaining([...replanned.jobs.map(({ id }) => id), 'M-101', 'Customer']))
  expect(visit.errors).toEqual([])
})
