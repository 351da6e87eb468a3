import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { expect, onTestFinished, test } from 'vitest'
import { instanceToWorkbook } from '@shared/import/write/instance-workbook'
import type { Instance } from '@shared/model/instance'
import type { Plan } from '@shared/model/plan'
import { exportedPlan, findJob, openPlan } from './plan-desk'
import { launchDesktop } from './support/desktop'
import { screenshot } from './support/visit'

/** Two days' work from a Friday morning. Every job takes 100 minutes, so two are running on Monday at 07:00. */
const FRIDAY: Instance = {
  calendar: {
    start: '2027-03-19 06:00',
    shifts: [1, 2, 3, 4, 5].map((day) => ({ day, from: '06:00', to: '14:00' })),
  },
  periodLength: 240,
  loadMax: 8,
  machines: [{ id: 'M1' }, { id: 'M2' }],
  jobs: Array.from({ length: 20 }, (_, index) => ({
    id: `J${index + 1}`,
    weight: 1,
    release: 0,
    due: 40 * (index + 1),
    times: [100, 100],
  })),
}
const MONDAY_AT_SEVEN = 540

/** A job with progress takes no trip. */
const asFacts = (rows: Plan) => rows.map((row) => ({ ...row, period: null }))

test("a plan over a weekend keeps its started jobs through a breakdown, a rush order and Monday's list", async () => {
  const visit = await launchDesktop()
  onTestFinished(visit.close)
  const { page } = visit
  const path = join(visit.folder, 'friday.xlsx')
  writeFileSync(path, await instanceToWorkbook(FRIDAY))
  await openPlan(visit, path)
  const dialog = page.getByRole('dialog', { name: 'Replan from now' })
  async function enter(label: string, text: string) {
    await dialog.getByLabel(label, { exact: true }).fill(text)
    await page.keyboard.press('Tab')
  }
  async function replan() {
    await dialog.getByRole('button', { name: 'Replan', exact: true }).click()
    await dialog.waitFor({ state: 'detached' })
    await expect.poll(() => page.getByRole('button', { name: 'Replan…' }).isEnabled()).toBe(true)
    return exportedPlan(visit)
  }

  const first = await exportedPlan(visit)
  await findJob(page, first.find(({ start }) => start === 400)!.job)
  expect(await page.getByRole('region', { name: 'Selected job' }).innerText()).toContain(
    'Fri 19 Mar 12:40 to Mon 22 Mar 06:20',
  )
  const hit = first.find(({ machine, start }) => machine === 'M1' && start === 500)!
  const started = asFacts(first.filter((row) => row.start < MONDAY_AT_SEVEN && row !== hit))
  expect(started).toHaveLength(11)

  await page.getByRole('button', { name: 'Replan…' }).click()
  await enter('Now', '2027-03-22 07:00')
  await dialog.getByRole('button', { name: 'Add a breakdown' }).click()
  await enter('Until', '2027-03-22 11:00')
  await dialog.getByLabel(`Job ${hit.job} is running then`).selectOption('restart')
  await dialog.getByText(`Job ${hit.job} is stopped, and planned again in full.`).waitFor()
  await dialog.getByRole('button', { name: 'Add a rush order' }).click()
  await dialog.getByText('Job Rush 1: no machine can run it.').waitFor()
  await enter('M2', '30')
  await screenshot(page, 'replan-dialog')
  const second = await replan()
  expect(second).toEqual(expect.arrayContaining(started))
  expect(second).toHaveLength(21)
  expect(
    second.filter(({ machine, start, end }) => machine === 'M1' && start < 780 && end > MONDAY_AT_SEVEN),
  ).toEqual([])
  const moved = await page.getByRole('grid', { name: 'What moved' }).getAttribute('aria-rowcount')
  const unmoved = second.filter((row) => [...first, ...started].some((old) => isDeepStrictEqual(old, row)))
  expect(Number(moved) - 1).toBe(second.length - unmoved.length)
  await screenshot(page, 'replan-result')

  const open = second.filter(({ job, end }) => end > 600 && job !== 'J20').map(({ job }) => job)
  const list = join(visit.folder, 'monday.csv')
  writeFileSync(
    list,
    ['Job,Due,M1,M2', ...[...open, 'Fresh'].map((id) => `${id},2027-03-23 12:00,100,100`)].join('\n'),
  )
  await page.getByRole('button', { name: 'Replan…' }).click()
  await enter('Now', '2027-03-22 08:00')
  await visit.openFile(list, () => dialog.getByRole('button', { name: "Load today's list…" }).click())
  await page.getByRole('button', { name: /^Import/ }).click()
  await dialog.getByText('Not started and no longer listed, so taken out: J20.').waitFor()
  await screenshot(page, 'replan-list')
  const third = await replan()
  expect(third).toEqual(expect.arrayContaining(asFacts(second.filter(({ start }) => start < 600))))
  expect(third.map(({ job }) => job).filter((id) => id === 'J20' || id === 'Fresh')).toEqual(['Fresh'])

  await visit.menu('undo')
  expect(await exportedPlan(visit)).toEqual(second)
  expect(visit.errors).toEqual([])
})
