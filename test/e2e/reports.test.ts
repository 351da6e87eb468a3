import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { read, utils } from '@e965/xlsx'
import type { Page } from 'playwright-core'
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest'
import type { Instance } from '@shared/model/instance'
import { instanceToJson, parseInstance } from '@shared/model/instance-json'
import { generateInstance } from '@shared/study/generator'
import { launchDesktop, type DesktopVisit } from './support/desktop'
import { button, chooseMethod, goTo, startSolving } from './support/steps'

/** Each job that misses the first trip is 10 minutes late, and 60 more for each further trip. */
const SHOP: Instance = {
  periodLength: 60,
  loadMax: 2,
  machines: [{ id: 'Drill' }, { id: 'Laser' }],
  jobs: [
    { id: '=1+1', weight: 1, release: 0, due: 60, times: [10, null] },
    { id: '007', weight: 1, release: 0, due: 60, times: [10, 10] },
    { id: '<b>', weight: 1, release: 0, due: 60, times: [10, 10] },
  ],
}

let visit: DesktopVisit
let page: Page

beforeAll(async () => {
  visit = await launchDesktop()
  page = visit.page
})
afterEach(() => expect(visit.errors).toEqual([]))
afterAll(() => visit.close())

const rowsOf = (table: string) => page.getByRole('table', { name: table }).locator('tbody tr')
const textsOf = async (table: string) =>
  (await rowsOf(table).allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim())

/** Waits for a project to open, leaving the last one unsaved. */
async function opened(name: string) {
  await expect
    .poll(async () => {
      if (await button(page, /^Don.t save/).isVisible()) await button(page, /^Don.t save/).click()
      return page.getByText(name, { exact: true }).count()
    })
    .toBeGreaterThan(0)
}

async function open(name: string, instance: Instance) {
  const path = join(visit.folder, `${name}.json`)
  writeFileSync(path, instanceToJson({ ...instance, name }))
  await visit.openFile(path, () => visit.menu('open'))
  await opened(name)
}

async function solve(method: string) {
  await goTo(page, 'Solve')
  await chooseMethod(page, method)
  await button(page, 'Solve').click()
  await page.getByRole('status').getByText('Finished').waitFor()
}

it('hands out a plan as a workbook, CSV and PDF, and says when there is none', async () => {
  const many = Array.from({ length: 600 }, (_, index) => ({
    ...SHOP.jobs[1],
    id: `J${index}`,
    due: undefined,
  }))
  await open('Handed out', { ...SHOP, loadMax: 20, jobs: [...SHOP.jobs, ...many] })
  await visit.menu('export-workbook')
  await page.getByText('There is no plan yet').waitFor()
  await solve('atch')

  const saved = async (name: string, command: Parameters<DesktopVisit['menu']>[0]) =>
    readFileSync(await visit.saveFile(name, () => visit.menu(command)))
  const book = read(await saved('plan.xlsx', 'export-workbook'))
  const ids = utils.sheet_to_json<{ Job: string }>(book.Sheets.Schedule).map((row) => row.Job)
  expect(book.SheetNames).toEqual(['Summary', 'Schedule', 'AGV loads', 'Drill', 'Laser'])
  expect(ids).toHaveLength(603)
  expect(ids).toEqual(expect.arrayContaining(['=1+1', '007', '<b>']))
  expect(String(await saved('plan.csv', 'export-csv'))).toContain("\r\n'=1+1")
  const pdf = (await saved('plan.pdf', 'export-pdf')).toString('latin1')
  expect(pdf).toMatch(/^%PDF/)
  expect(pdf.match(/\/Type \/Page\b/g)?.length).toBeGreaterThan(4)
})

it('compares runs, takes back an earlier plan and removes a run', async () => {
  await open('Compared', generateInstance({ alpha: 0.25 }))
  await solve('atch')
  await startSolving(page, { seconds: 0.5 })
  await goTo(page, 'Compare')
  await expect
    .poll(() => textsOf('Runs'))
    .toEqual([
      expect.stringMatching(/Run 2.*memetic.*0\.5 s.*current plan/),
      expect.stringMatching(/Run 1.*atch.*Use plan/),
    ])
  await page.getByRole('img', { name: 'Run 1, atch; Run 2, memetic' }).waitFor()

  await button(page, 'Use plan of run 1').click()
  await button(page, 'Remove run 2').click()
  await expect.poll(() => textsOf('Runs')).toEqual([expect.stringMatching(/Run 1.*atch.*current plan/)])
})

it('sweeps the capacity, applies a variant, and says why another has no plan', async () => {
  await open('Varied', SHOP)
  await goTo(page, 'What if')
  await page.getByLabel(/^To\b/).fill('3')
  await page.getByLabel('Time for each').fill('0.2')
  await button(page, 'Try the variants').click()
  await expect
    .poll(() => textsOf('Variants'))
    .toEqual([
      expect.stringMatching(/^AGV carries 1 job 1 h 20 min \+1 h 10 min /),
      expect.stringMatching(/^No change 10 min /),
      expect.stringMatching(/^AGV carries 3 jobs 0 min −10 min /),
    ])
  await button(page, 'Apply: AGV carries 3 jobs').click()
  const result = JSON.parse(
    readFileSync(await visit.saveFile('varied-plan.json', () => visit.menu('export-json')), 'utf8'),
  )
  expect(result).toMatchObject({
    totalWeightedTardiness: 0,
    plan: [{ period: 1 }, { period: 1 }, { period: 1 }],
  })

  await page.getByLabel('What if…').selectOption('remove-machine')
  await button(page, 'Try the variants').click()
  await expect
    .poll(() => textsOf('Variants'))
    .toContain('Without Drill No plan. No other machine can run =1+1.')
})

it('shows and saves what a stopped study has', async () => {
  await goTo(page, 'Study')
  await page.getByLabel('Design').selectOption({ index: 1 })
  await button(page, 'Run the study').click()
  await expect
    .poll(async () => (await textsOf('Table 2')).at(-1))
    .toMatch(/^Overall [1-9]\d* 0\.94 \d\.\d{3} ± /)
  await button(page, 'Stop').click()
  const status = await page.getByText('Stopped after').innerText()
  const csv = readFileSync(await visit.saveFile('study.csv', () => button(page, 'Save CSV…').click()), 'utf8')
  expect(status).toContain(`Stopped after ${csv.trim().split('\r\n').length - 1} of`)
})

it('generates an instance to save or to open', async () => {
  await goTo(page, 'Study')
  await button(page, 'Generate an instance…').click()
  await page.getByRole('dialog').getByLabel('Machines', { exact: true }).fill('4')
  const path = await visit.saveFile('generated.json', async () => {
    await button(page, 'Save as').click()
    await page.getByRole('menuitem', { name: 'JSON' }).click()
  })
  expect(parseInstance(JSON.parse(readFileSync(path, 'utf8')))).toEqual(generateInstance({ machines: 4 }))

  await button(page, 'Generate an instance…').click()
  await button(page, 'Open it').click()
  await opened('m4-a50-b50-s1')
})
