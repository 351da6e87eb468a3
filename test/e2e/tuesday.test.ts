import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { jobsOf } from '@shared/desk/new-order'
import { evaluatePlan } from '@shared/model/evaluate'
import type { Instance } from '@shared/model/instance'
import { instanceToJson } from '@shared/model/instance-json'
import { parseProject } from '@shared/project/project-file'
import { exportedPlan, findJob, openPlan } from './plan-desk'
import { launchDesktop } from './support/desktop'
import { button, goTo } from './support/steps'
import { screenshot } from './support/visit'

/** One shift of eight hours from Monday on. Each order is cut, and then pressed in one of three moulds. */
const WEEK: Instance = {
  calendar: {
    start: '2027-03-22 06:00',
    shifts: [1, 2, 3, 4, 5].map((day) => ({ day, from: '06:00', to: '14:00' })),
  },
  machines: [{ id: 'Saw' }, { id: 'Press 1' }, { id: 'Press 2' }],
  tools: [1, 2, 3].map((number) => ({ id: `Mould ${number}` })),
  jobs: Array.from({ length: 16 }, (_, index) =>
    jobsOf({
      id: `WO-${2401 + index}`,
      weight: 1,
      release: 0,
      due: 480 * (1 + Math.floor(index / 5)),
      extra: { Customer: ['Nordwerk', 'Alba Pumps'][index % 2], Quantity: 500 },
      steps: [{ times: [70, null, null] }, { times: [null, 200, 200], tools: [`Mould ${1 + (index % 3)}`] }],
    }),
  ).flat(),
}
const TUESDAY_AT_TEN = 720

test('a planner lives through a Tuesday that does not go to plan', async () => {
  const visit = await launchDesktop()
  onTestFinished(visit.close)
  const { page } = visit
  const dialog = page.getByRole('dialog')
  const field = (label: string) => dialog.getByLabel(label, { exact: true })
  async function enter(label: string, text: string) {
    await field(label).fill(text)
    await page.keyboard.press('Tab')
  }
  /** What the saved project holds, whose plan must keep every rule. */
  async function saved() {
    const path = await visit.saveFile('week.loadmax', () => button(page, 'Save').click())
    const { data, planned } = parseProject(readFileSync(path, 'utf8')).desk
    const { faults, cost } = evaluatePlan(data.instance, planned!.plan)
    expect(faults).toEqual([])
    const jobs = new Map(data.instance.jobs.map((job) => [job.id, job]))
    const rows = new Map(planned!.plan.map((row) => [row.job, row]))
    const delayOf = (id: string) => Math.max(0, rows.get(id)!.end - (jobs.get(id)!.due ?? Infinity))
    return { path, instance: data.instance, jobs, rows, cost, delayOf }
  }

  writeFileSync(join(visit.folder, 'week.json'), instanceToJson(WEEK))
  await openPlan(visit, join(visit.folder, 'week.json'))
  const monday = await exportedPlan(visit)
  const runningAt = (machine: string, moment: number) =>
    monday.find((row) => row.machine === machine && row.start < moment && row.end >= moment)!
  const overrun = runningAt('Saw', 560)
  const [halfDone, paused] = ['Press 1', 'Press 2'].map((machine) => runningAt(machine, TUESDAY_AT_TEN))
  await screenshot(page, 'tuesday-bottleneck')

  await button(page, 'Replan…').click()
  await enter('Now', '2027-03-23 10:00')
  await dialog.getByLabel('All started jobs').check()
  await enter(`End of ${overrun.job}`, '2027-03-23 09:20')
  await dialog.getByLabel('All started jobs').uncheck()
  await field(`Unit for ${halfDone.job}`).selectOption('pieces')
  await enter(`How far ${halfDone.job} is`, '290')
  await enter('Freeze the next (h)', '2')
  await screenshot(page, 'tuesday-progress')
  await button(page, 'Add a breakdown').click()
  await field('Machine').selectOption('Press 2')
  await dialog.getByText(`Job ${paused.job} pauses, and then goes on.`).waitFor()
  await button(page, 'Add a rush order').click()
  await enter('Copy from', 'WO-2401')
  await enter('Due', '2027-03-24')
  await screenshot(page, 'tuesday-news')
  await button(page, 'Replan').click()
  await page.getByRole('tab', { name: 'What moved', selected: true }).waitFor()
  await screenshot(page, 'tuesday-moved')

  const replanned = await saved()
  expect(replanned.rows.get(overrun.job)!.end).toBe(overrun.end + 120)
  expect(replanned.rows.get(halfDone.job)).toMatchObject({ start: halfDone.start, end: TUESDAY_AT_TEN + 84 })
  expect(replanned.rows.get(paused.job)).toMatchObject({ start: paused.start, end: paused.end + 120 })
  expect(replanned.jobs.get('Rush 1/20')).toMatchObject({ due: 1440, tools: ['Mould 1'] })
  expect(replanned.instance.jobs.filter(({ pin }) => pin)).toEqual([])

  await button(page, 'Promise a date…').click()
  await enter('Copy from', 'WO-2402')
  await button(page, 'Find dates').click()
  const harmless = dialog.getByRole('region', { name: 'The earliest that hurts nobody' })
  await dialog.getByText('Accepting a date adds the order').waitFor()
  expect(await dialog.getByRole('region', { name: 'The earliest at all' }).innerText()).toMatch(
    /It hurts \d+ order/,
  )
  await screenshot(page, 'tuesday-promise')
  await harmless.getByRole('button', { name: 'Accept' }).click()
  const promised = await saved()
  expect(promised.jobs.get('New 1/20')!.due).toBe(promised.rows.get('New 1/20')!.end)
  for (const id of replanned.jobs.keys())
    expect(promised.delayOf(id)).toBeLessThanOrEqual(replanned.delayOf(id))

  const late = [...promised.rows.keys()]
    .filter(promised.delayOf)
    .sort((a, b) => promised.jobs.get(b)!.due! - promised.jobs.get(a)!.due!)[0]
  await findJob(page, late)
  await screenshot(page, 'tuesday-why-late')
  await button(page, 'Make this one on time…').click()
  await expect.poll(() => button(page, 'Accept').isEnabled()).toBe(true)
  await screenshot(page, 'tuesday-on-time')
  await button(page, 'Accept').click()
  const hurried = await saved()
  expect(hurried.delayOf(late)).toBe(0)

  await goTo(page, 'What if')
  await page.getByLabel('What if…').selectOption('overtime')
  await page.getByLabel('Time for each').fill('0.3')
  await button(page, 'Try the variants').click()
  await page
    .getByRole('row')
    .last()
    .getByRole('button', { name: /^Apply/ })
    .click()
  await goTo(page, 'Plan')
  const update = button(page, 'Update the plan')
  if (await update.isVisible()) await update.click()
  await goTo(page, 'Plan')
  await expect.poll(() => button(page, 'Promise a date…').isEnabled()).toBe(true)
  const evening = await saved()
  expect(evening.instance.calendar!.overtime).toMatchObject([{ from: '2027-03-23 14:00' }])
  expect(evening.cost).toBeLessThan(hurried.cost)
  expect(evening.jobs.get(halfDone.job)!.progress).toEqual(replanned.jobs.get(halfDone.job)!.progress)

  const plan = await exportedPlan(visit)
  expect(visit.errors).toEqual([])
  const wednesday = await launchDesktop({ args: [evening.path] })
  onTestFinished(wednesday.close)
  await goTo(wednesday.page, 'Plan')
  await findJob(wednesday.page, halfDone.job)
  const panel = await wednesday.page.getByRole('region', { name: 'Selected job' }).innerText()
  expect(panel).toMatch(/Under way[^]*1 h 24 min left/)
  expect(await exportedPlan(wednesday)).toEqual(plan)
  expect(wednesday.errors).toEqual([])
})
