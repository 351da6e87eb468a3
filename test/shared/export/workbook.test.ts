import { read, utils } from '@e965/xlsx'
import fc from 'fast-check'
import { strFromU8, unzipSync } from 'fflate'
import { describe, expect, it } from 'vitest'
import { planToWorkbook } from '@shared/export/workbook'
import { sheetNames } from '@shared/export/xlsx'
import { instanceArbitrary } from '../../support/instances'
import { DATED, DATED_PLAN, resultOf, shopWith } from './shop'

async function open(...args: Parameters<typeof planToWorkbook>) {
  const bytes = await planToWorkbook(...args)
  const book = read(bytes)
  const rows = (sheet: string, raw = true) =>
    utils.sheet_to_json<Record<string, unknown>>(book.Sheets[sheet], { raw })
  const summary = Object.fromEntries(
    utils.sheet_to_json<[string, unknown]>(book.Sheets.Summary, { header: 1 }),
  )
  return { bytes, book, rows, summary }
}

describe('a dated plan', () => {
  const opened = open(DATED, resultOf(DATED, DATED_PLAN))

  it('has a summary, the schedule, the loads and a sheet for every machine', async () => {
    const { book, summary, rows } = await opened
    expect(book.SheetNames).toEqual(['Summary', 'Schedule', 'AGV loads', 'Drill', 'Laser', 'Spare'])
    expect(summary).toMatchObject({ 'Total weighted tardiness': 22.5, 'Late jobs': 1, 'AGV capacity': 2 })
    expect(rows('AGV loads', false).map((row) => [row.Period, row.Delivery, row.Job])).toEqual([
      ['1', '2027-03-26 14:00', '007'],
      ['1', '2027-03-26 14:00', 'C'],
      ['2', '2027-03-29 08:00', 'B'],
    ])
  })

  it('ends a job before the weekend, starts the next after it, and keeps a due date inside it', async () => {
    expect((await opened).rows('Drill', false)).toMatchObject([
      { Job: '007', Start: '2027-03-26 14:00', End: '2027-03-26 16:00' },
      {
        Job: 'B',
        Start: '2027-03-29 08:00',
        Due: '2027-03-27 12:00',
        'Changeover (min)': '15',
        'Run (min)': '30',
      },
    ])
  })

  it("writes dates as date cells, and carries the planner's columns without hiding its own", async () => {
    const { book, rows } = await opened
    expect(book.Sheets.Schedule.E2).toMatchObject({ t: 'n', v: expect.closeTo(46472 + 14 / 24, 8) })
    expect(rows('Schedule')).toMatchObject([
      { Customer: 'Müller; Söhne', Boards: 40 },
      { 'Start (job list)': 'week 11' },
      { Job: 'C' },
    ])
  })

  it('freezes the header and offers filters', async () => {
    const sheet = strFromU8(unzipSync((await opened).bytes)['xl/worksheets/sheet2.xml'])
    expect(sheet).toMatch(/<pane[^>]*ySplit="1"[^>]*state="frozen"/)
    expect(sheet).toContain('<autoFilter ref="A1:P4"/>')
  })
})

it('keeps every id as the same text', async () => {
  const ids = [
    '=1+1',
    '007',
    '1E5',
    '<b>&amp;',
    ' x ',
    'constructor',
    '__proto__',
    '_x0041_',
    "$&'",
    '漢字😀',
  ]
  const { book, rows } = await open(...shopWith(ids))
  expect(rows('Schedule').map((row) => row.Job)).toEqual(ids)
  expect(book.Sheets.Schedule.A2.f).toBeUndefined()
})

it('gives any machine a sheet name that Excel takes', async () => {
  const machines = [
    'a/b',
    'A:B',
    'schedule',
    "'o'clock'",
    'History',
    '$& <i>',
    'x'.repeat(40),
    'x'.repeat(41),
  ]
  const { book } = await open(...shopWith(['J'], machines))
  expect(book.SheetNames.slice(2)).toEqual([
    'a-b',
    'A-B (2)',
    'schedule (2)',
    "o'clock",
    'History (2)',
    '$& <i>',
    'x'.repeat(31),
    `${'x'.repeat(27)} (2)`,
  ])
  expect(sheetNames([`${'x'.repeat(30)}😀`, "'"])).toEqual(['x'.repeat(30), 'Sheet'])
})

it('lists every job once on each kind of sheet, with costs that add up', () =>
  fc.assert(
    fc.asyncProperty(instanceArbitrary({ maxJobs: 20 }), async (instance) => {
      const result = resultOf(instance)
      const { rows } = await open(instance, result)
      const ids = instance.jobs.map(({ id }) => id).sort()
      const idsOn = (...sheets: string[]) =>
        sheets.flatMap((sheet) => rows(sheet).map((row) => row.Job)).sort()
      expect(idsOn('Schedule')).toEqual(ids)
      expect(idsOn(...instance.machines.map(({ id }) => id))).toEqual(ids)
      if (instance.periodLength) expect(idsOn('AGV loads')).toEqual(ids)
      const cost = rows('Schedule').reduce((sum, row) => sum + Number(row.Cost), 0)
      expect(cost).toBeCloseTo(result.totalWeightedTardiness, 6)
    }),
    { seed: 1, numRuns: 15 },
  ))

it('writes a plan with no jobs', async () => {
  expect((await open(...shopWith([]))).summary).toMatchObject({ Jobs: 0 })
})
