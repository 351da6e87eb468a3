import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { chart, exportedPlan, figure, findJob, openPlan } from './plan-desk'
import { launchDesktop } from './support/desktop'
import { screenshot } from './support/visit'

/** Its one plan of cost 0 runs Urgent and then Calm on M1, and Other on M2. */
const SHOP = {
  format: 'loadmax-instance',
  version: 1,
  periodLength: 240,
  loadMax: 3,
  machines: [{ id: 'M1' }, { id: 'M2' }],
  jobs: [
    { id: 'Urgent', weight: 2, due: 60, times: [60, 500] },
    { id: 'Calm', due: 150, times: [90, null] },
    { id: 'Other', due: 100, times: [null, 100] },
  ],
}

test('a planner moves jobs by pointer and by keyboard, undoes, pins, and solves the rest', async () => {
  const visit = await launchDesktop()
  onTestFinished(visit.close)
  const { page } = visit
  const path = join(visit.folder, 'shop.json')
  writeFileSync(path, JSON.stringify(SHOP))
  await openPlan(visit, path)
  const cost = () => figure(page, 'Total weighted tardiness')
  const tooltip = () => page.locator('.gantt-tooltip').innerText()
  const announcement = () => page.locator('.gantt-announcement').textContent()
  const [other, calm, urgent] = [
    await findJob(page, 'Other'),
    await findJob(page, 'Calm'),
    await findJob(page, 'Urgent'),
  ]
  async function drag(from: typeof calm, to: typeof calm) {
    await page.mouse.move(from.x, from.y)
    await page.mouse.down()
    await page.mouse.move(to.x, to.y, { steps: 4 })
  }

  await drag(urgent, { x: calm.x + 50, y: calm.y })
  await expect.poll(tooltip).toContain('Cost +180')
  expect(await cost()).toBe('0')
  await screenshot(page, 'plan-drag')
  await page.mouse.up()
  await expect.poll(cost).toBe('180')
  expect(await page.getByRole('region', { name: 'Selected job' }).innerText()).toMatch(
    /Why is it late\?[^]*machine\s+1 h 30 min/,
  )
  await visit.menu('undo')
  await expect.poll(cost).toBe('0')

  await drag(calm, other)
  await expect.poll(tooltip).toContain('M2 cannot run job Calm.')
  await page.mouse.up()
  await page.getByText('The job was not moved').waitFor()
  expect(await cost()).toBe('0')
  await visit.menu('redo')
  await expect.poll(cost).toBe('180')

  await chart(page).press('ArrowRight')
  await expect.poll(announcement).toContain('Urgent. M1, 90 to 150 min. 1 h 30 min late.')
  await page.keyboard.press('Enter')
  await page.keyboard.press('ArrowLeft')
  await expect.poll(announcement).toContain('Cost −180. M1, 0 to 60 min.')
  await page.keyboard.press('Escape')
  expect(await cost()).toBe('180')
  for (const key of ['Enter', 'ArrowDown', 'Home', 'Enter']) await page.keyboard.press(key)
  await expect.poll(cost).toBe('1,380')

  await page.keyboard.press('p')
  await page.getByRole('button', { name: 'Solve the rest' }).click()
  await page.getByRole('dialog').getByLabel('Tolerance').fill('0')
  await page.getByRole('dialog').getByRole('button', { name: 'Solve', exact: true }).click()
  await page.getByRole('tab', { name: 'What moved', selected: true }).waitFor()
  expect(await exportedPlan(visit)).toContainEqual({
    job: 'Urgent',
    machine: 'M2',
    period: 1,
    start: 0,
    end: 500,
  })
  expect(visit.errors).toEqual([])
})
