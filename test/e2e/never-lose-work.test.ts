import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { expect, it, onTestFinished } from 'vitest'
import { instanceToJson } from '@shared/model/instance-json'
import { randomInstance } from '../support/instances'
import { launchDesktop } from './support/desktop'
import { button, goTo, SMALL_SHOP, startSolving } from './support/steps'

const answer = (page: Page, name: string) =>
  page.getByRole('dialog').getByRole('button', { name, exact: true }).click()
const capacity = (page: Page) => page.getByRole('textbox', { name: 'AGV capacity' })
const cost = (page: Page) =>
  page.locator('dl', { hasText: 'Total weighted tardiness' }).locator('dd').first().innerText()

it('saves a project, asks before work is lost, and reopens it', async () => {
  const { app, page, folder, openFile, saveFile, menu, errors, close } = await launchDesktop()
  onTestFinished(close)
  await openFile(SMALL_SHOP, () => menu('open'))
  await capacity(page).fill('2')
  await startSolving(page, { seconds: 0.2 })
  await button(page, 'View plan').waitFor()
  const path = await saveFile('Week 12.loadmax', () => button(page, 'Save').click())
  await expect
    .poll(() => app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getTitle()))
    .toMatch(/Week 12/)

  await goTo(page, 'Jobs')
  await capacity(page).fill('1')
  await page.keyboard.press('Enter')
  await page.getByText('The plan no longer matches its data').waitFor()
  await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close())
  await answer(page, 'Cancel')

  const damaged = join(folder, 'damaged.loadmax')
  writeFileSync(damaged, readFileSync(path).subarray(0, 200))
  await openFile(damaged, () => menu('open'))
  await page.getByRole('alert').getByText('This project is damaged').waitFor()
  expect(await capacity(page).inputValue()).toBe('1')

  await button(page, 'File').click()
  await page.getByRole('menuitem', { name: 'Week 12.loadmax' }).click()
  await answer(page, "Don't save")
  await expect.poll(() => cost(page)).toBe('0')
  await goTo(page, 'Solve')
  await page.getByText('Finished (run 1)').waitFor()
  await goTo(page, 'Jobs')
  expect(await capacity(page).inputValue()).toBe('2')
  expect(errors).toEqual([])
})

it('offers the best plan of a run after the app is killed', async () => {
  const first = await launchDesktop()
  onTestFinished(first.close)
  const path = join(first.folder, 'shop.json')
  writeFileSync(path, instanceToJson(randomInstance(1, { minJobs: 80, maxJobs: 80, pins: false })))
  await first.openFile(path, () => first.menu('open'))
  await startSolving(first.page)
  await expect.poll(() => recoveryCopy(first.folder)).toMatch('"ending":"crashed"')
  await first.kill()
  const [run] = JSON.parse(recoveryCopy(first.folder)).runs

  const { page, errors, close } = await launchDesktop({ folder: first.folder })
  onTestFinished(close)
  await page.getByRole('dialog').getByText('the best plan of the run that was under way').waitFor()
  await answer(page, 'Restore')
  expect(run.result.totalWeightedTardiness).toBeGreaterThan(0)
  expect(Number((await cost(page)).replaceAll(',', ''))).toBeCloseTo(run.result.totalWeightedTardiness, 1)
  await page.getByText('Unsaved', { exact: true }).waitFor()
  expect(errors).toEqual([])
})

function recoveryCopy(folder: string) {
  const path = join(folder, 'user-data', 'recovery.json')
  return existsSync(path) ? readFileSync(path, 'utf8') : ''
}
