import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { evaluatePlan } from '@shared/model/evaluate'
import { parseProject } from '@shared/project/project-file'
import { launchDesktop, type DesktopVisit } from './support/desktop'
import { button, goTo } from './support/steps'
import { screenshot } from './support/visit'

/** Twelve hours of sawing, released on a Friday and due on Monday morning. */
const listOf = (friday: string, monday: string) =>
  `Job,Family,Release,Due,Saw (min),Drill (min)
Cut,POM,${friday} 06:00,${monday} 07:00,720,
Bore,ABS,${friday} 06:00,${monday} 07:00,,90
Ream,POM,${friday} 06:00,${monday} 07:00,,45`

async function openList(visit: DesktopVisit, name: string, text: string) {
  const path = join(visit.folder, `${name}.csv`)
  writeFileSync(path, text)
  await visit.openFile(path, () => visit.menu('open'))
  await button(visit.page, /^Import/).click()
}

const saved = async (visit: DesktopVisit, name: string) =>
  parseProject(readFileSync(await visit.saveFile(`${name}.loadmax`, () => visit.menu('save')), 'utf8'))

test("a shop set up in Rules gets overtime from What if, and outlives the window for next week's list", async () => {
  const visit = await launchDesktop()
  onTestFinished(visit.close)
  const { page } = visit
  const dialog = page.getByRole('dialog')
  async function enter(label: string, text: string, within = dialog) {
    await within.getByLabel(label, { exact: true }).fill(text)
    await page.keyboard.press('Tab')
  }
  async function choose(menu: string, item: string) {
    await button(page, menu).click()
    await page.getByRole('menuitem', { name: item }).click()
  }
  await openList(visit, 'Week 12', listOf('2027-03-26', '2027-03-29'))

  await goTo(page, 'Rules')
  await choose('Use a pattern', 'One shift')
  await page.getByLabel('Week of').selectOption('Drill')
  await choose('Use a pattern', 'Two shifts')
  await button(page, 'Add closure').click()
  await enter('From', '2027-04-06')
  await enter('To', '2027-04-06')
  await dialog.getByLabel('All machines').uncheck()
  await dialog.getByLabel('Saw').check()
  await screenshot(page, 'rules-closure')
  await button(page, 'Apply').click()
  await page.getByText('Tue 6 Apr', { exact: true }).waitFor()
  await screenshot(page, 'rules-hours')

  await page.getByRole('tab', { name: 'Changeovers' }).click()
  await button(page, 'Show as a list').click()
  await button(page, 'Add changeover').click()
  await enter('From family', 'pom')
  await enter('To family', 'ABX')
  await button(page, 'Apply').click()
  await dialog.getByText('No job has the family ABX. Did you mean ABS?').waitFor()
  await screenshot(page, 'rules-family')
  await enter('To family', 'ABS')
  await button(page, 'Apply').click()

  await choose('More', 'Tools')
  await button(page, 'Add tool').click()
  await enter('Count', '2')
  await button(page, 'Apply').click()
  await screenshot(page, 'rules-tools')

  await goTo(page, 'Solve')
  await page.getByLabel('Plan for').selectOption('late-jobs')
  await goTo(page, 'What if')
  const form = page.getByRole('main')
  await enter('Day', '2027-03-27', form)
  await enter('From', '6', form)
  await enter('To', '10:00', form)
  await button(page, 'Try the variants').click()
  await page.getByText('4 variants, 1 s').waitFor()
  expect(await page.getByRole('row', { name: /^Overtime on Saw/ }).innerText()).toMatch(
    /Saw\s+0\s+−1\s+0 min\s+−3 h/,
  )
  await screenshot(page, 'what-if-overtime')
  await button(page, 'Apply: Overtime on Saw').click()
  const { desk } = await saved(visit, 'Week 12')
  expect(evaluatePlan(desk.data.instance, desk.planned!.plan)).toMatchObject({ faults: [], lateJobs: 0 })
  expect(visit.errors).toEqual([])

  await expect
    .poll(() => readFileSync(join(visit.folder, 'user-data/shop.json'), 'utf8'))
    .toContain('late-jobs')
  await expect.poll(() => existsSync(join(visit.folder, 'user-data/recovery.json'))).toBe(false)
  await visit.kill()
  const later = await launchDesktop({ folder: visit.folder })
  onTestFinished(later.kill)
  await openList(later, 'Week 13', listOf('2027-04-02', '2027-04-05'))
  await later.page.getByText('Keep the shop of Week 12?').waitFor()
  await screenshot(later.page, 'keep-the-shop')
  await button(later.page, 'Keep the shop').click()
  await goTo(later.page, 'Rules')
  const next = await saved(later, 'Week 13')
  const { overtime, ...hours } = desk.data.instance.calendar!
  expect(overtime).toEqual([{ from: '2027-03-27 06:00', to: '2027-03-27 10:00', machines: ['Saw'] }])
  expect(next.desk.data.instance.calendar).toEqual({ ...hours, start: '2027-04-02 06:00' })
  expect(next).toMatchObject({
    aim: { first: 'late-jobs' },
    desk: {
      data: { instance: { tools: [{ id: 'T1', count: 2 }], changeovers: [{ from: 'POM', to: 'ABS' }] } },
    },
  })
})
