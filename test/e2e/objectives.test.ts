import { readFileSync } from 'node:fs'
import type { Page } from 'playwright-core'
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { readJobList } from '@shared/import/read-job-list'
import { evaluatePlan } from '@shared/model/evaluate'
import { valueOf } from '@shared/model/measures'
import { GOALS } from '@shared/project/aim'
import { parseProject } from '@shared/project/project-file'
import { launchDesktop, type DesktopVisit } from './support/desktop'
import { acceptPreview, button, ROUTED_EXAMPLE, goTo, startSolving } from './support/steps'
import { screenshot } from './support/visit'

const { instance } = readJobList(readFileSync(ROUTED_EXAMPLE), ROUTED_EXAMPLE)
let visit: DesktopVisit
let page: Page

beforeAll(async () => {
  visit = await launchDesktop()
  page = visit.page
  await visit.openFile(ROUTED_EXAMPLE, () => visit.menu('open'))
  await acceptPreview(page)
})
afterEach(() => expect(visit.errors).toEqual([]))
afterAll(() => visit.close())

const saved = async () =>
  parseProject(readFileSync(await visit.saveFile('example.loadmax', () => visit.menu('save')), 'utf8'))

it('solves the example for each choice, and saves the choice', async () => {
  for (const [place, goal] of GOALS.entries()) {
    await goTo(page, 'Solve')
    await page.getByLabel('Plan for').selectOption(goal)
    await startSolving(page, { seconds: 1 })
    await page.getByText(`Finished (run ${place + 1})`).waitFor()
    await page.getByText('Ended: ').waitFor()
    await screenshot(page, `solve-${goal}`)
  }
  const { aim, runs } = await saved()
  expect(aim.first).toBe(GOALS.at(-1))
  expect(runs.map(({ result }) => result.objective[0])).toEqual(GOALS)
  for (const [place, { result }] of runs.entries()) {
    expect(evaluatePlan(instance, result.plan).faults).toEqual([])
    const values = runs.map((run) => valueOf(GOALS[place], evaluatePlan(instance, run.result.plan).measures))
    const others = values.toSpliced(place, 1).sort((a, b) => a - b)
    // A second of search may lose to a plan for a kindred measure, but not to most of the others.
    expect(values[place], GOALS[place]).toBeLessThanOrEqual(others[2])
    expect(values[place], GOALS[place]).toBeLessThan(others[GOALS[place] === 'changeover-time' ? 0 : 4])
  }
})

it('names a run, and lists the jobs that differ between two', async () => {
  await goTo(page, 'Compare')
  await button(page, 'Name run 2').click()
  await page.getByRole('dialog').getByLabel('Name').fill('For sales')
  await button(page, 'Apply').click()
  await page.getByRole('rowheader', { name: /^For sales/ }).waitFor()
  await screenshot(page, 'compare')

  await page.getByRole('tab', { name: 'Jobs that differ' }).click()
  await page.getByLabel('First run').selectOption({ label: 'For sales' })
  const { runs } = await saved()
  const [a, b] = [runs[1], runs.at(-1)!].map(({ result }) => result.plan)
  const elsewhere = a.filter((row) => b.find(({ job }) => job === row.job)!.machine !== row.machine)
  await page.getByText(`, ${elsewhere.length} of them on another machine`).waitFor()
  await page.getByRole('columnheader', { name: 'Machine in For sales' }).waitFor()
  await screenshot(page, 'compare-jobs')
})

it('draws a trade-off, and takes the plan of a point', async () => {
  await goTo(page, 'What if')
  await page.getByLabel('What if…').selectOption('changeover-time')
  await page.getByLabel('Time for each').fill('0.5')
  await button(page, 'Draw the curve').click()
  await page.getByText('plans: pick a point').waitFor()
  await page.getByRole('img', { name: /^Delay against/ }).click({ position: { x: 100, y: 10 } })
  await screenshot(page, 'trade-off')
  const row = page.locator('tr.picked')
  const delay = await row.locator('td').first().innerText()
  await row.getByRole('button').click()
  const { cost } = evaluatePlan(instance, (await saved()).desk.planned!.plan)
  expect(Number(delay.split('\n')[0].replaceAll(',', ''))).toBeCloseTo(cost, 1)
})
