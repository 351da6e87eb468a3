import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { read, utils } from '@e965/xlsx'
import type { Page } from 'playwright-core'
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import { instanceToJson } from '@shared/model/instance-json'
import { launchDesktop, type DesktopVisit } from './support/desktop'
import { button, chooseMethod, goTo } from './support/steps'
import { newFolder } from './support/visit'

/** A job fills a shift, so the second and the third are late. */
const SHOP = {
  name: 'Week 2',
  calendar: {
    start: '2027-01-11 06:00',
    shifts: [1, 2].flatMap((day) => [
      { day, from: '06:00', to: '14:00' },
      { day, from: '14:00', to: '22:00' },
    ]),
  },
  machines: [{ id: 'Press' }],
  jobs: ['004700', 'B', 'C'].map((id, at) => ({
    id,
    weight: 3.5 - at,
    release: 0,
    due: 480,
    times: [480],
    extra: { Customer: 'Acme', Part: 7, Quantity: 40, Remark: id === 'C' ? 'long '.repeat(7000) : 'rush' },
  })),
}

let visit: DesktopVisit
let page: Page

beforeAll(async () => {
  const folder = newFolder()
  writeFileSync(join(folder, 'shop.json'), instanceToJson(SHOP))
  visit = await launchDesktop({ folder, args: [join(folder, 'shop.json')] })
  page = visit.page
  await page.getByText(SHOP.name, { exact: true }).first().waitFor()
  await goTo(page, 'Solve')
  await chooseMethod(page, 'atch')
  await button(page, 'Solve').click()
  await page.getByRole('status').getByText('Finished').waitFor()
  await goTo(page, 'Plan')
})
afterEach(() => expect(visit.errors).toEqual([]))
afterAll(() => visit.close())

async function choose(item: string) {
  await button(page, 'Export').click()
  await page.getByRole('menuitem', { name: item }).click()
}

const saved = async (name: string, trigger: () => Promise<unknown>) =>
  readFileSync(await visit.saveFile(name, async () => void (await trigger())))

it('hands out one shift with the chosen columns', async () => {
  await choose('Dispatch lists')
  const dialog = page.getByRole('dialog')
  await dialog.getByLabel('Day').selectOption({ label: 'Mon 11 Jan' })
  await dialog.getByLabel('Shift').selectOption({ label: '14:00 to 22:00' })
  await dialog.getByLabel('Part').uncheck()
  await dialog.getByLabel('Remark').check()
  const book = read(await saved('shift.xlsx', () => button(page, 'Save workbook…').click()))
  expect(book.SheetNames).toEqual(['Press'])
  const [row, ...others] = utils.sheet_to_json<object>(book.Sheets.Press, { raw: false })
  expect(others).toEqual([])
  expect(row).toMatchObject({ Job: 'B', Start: 'Mon 11 Jan 14:00', Customer: 'Acme', Remark: 'rush' })
  expect(row).not.toHaveProperty('Part')
})

it("prints the late orders in the app's own font", async () => {
  const pdf = (await saved('late.pdf', () => choose('Late orders'))).toString('latin1')
  expect(pdf).toMatch(/^%PDF/)
  expect(pdf).toMatch(/\/FontName \/\S*Inter/)
})

it('says where a text had to be cut', async () => {
  await saved('plan.xlsx', () => choose('Excel workbook'))
  await page.getByText(/the text was cut in Schedule!N4/).waitFor()
})

it('writes CSV in the chosen form, from then on', async () => {
  await choose('Form of CSV')
  await page.getByRole('dialog').getByLabel('Form').selectOption('semicolon-point')
  const swiss = String(await saved('swiss.csv', () => button(page, 'Save CSV…').click()))
  expect(swiss).toMatch(/\r\n"=""004700""";Press;.*;3\.5;/)

  await choose('Form of CSV')
  await page.getByRole('dialog').getByLabel('Form').selectOption('plain')
  await page.keyboard.press('Escape')
  expect(String(await saved('plain.csv', () => visit.menu('export-csv')))).toMatch(/^Job,.*\r\n004700,Press,/)
})

it("zooms by one step for Ctrl with =, the keypad's plus and minus, and back for 0", async () => {
  const levelAfter = async (keyCode: string) => {
    await visit.app.evaluate(({ BrowserWindow }, keyCode) => {
      const { webContents } = BrowserWindow.getAllWindows()[0]
      for (const type of ['keyDown', 'keyUp'] as const)
        webContents.sendInputEvent({ type, keyCode, modifiers: ['control'] })
    }, keyCode)
    await page.evaluate(() => new Promise(requestAnimationFrame))
    return visit.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].webContents.zoomLevel)
  }
  const levels = []
  for (const key of ['=', 'numadd', 'numsub', '0']) levels.push(await levelAfter(key))
  expect(levels).toEqual([0.5, 1, 0.5, 0])
})
