import { read, utils } from '@e965/xlsx'
import fc from 'fast-check'
import { strFromU8, unzipSync } from 'fflate'
import { describe, expect, it, onTestFinished } from 'vitest'
import { planToWorkbook } from '@shared/export/workbook'
import { writeXlsx } from '@shared/export/excel/xlsx'
import { sheetNames } from '@shared/export/excel/texts'
import { workingDays } from '@shared/export/stretches'
import { MEASURE_NAMES, MEASURES } from '@shared/model/measures'
import { setRegion } from '@shared/model/region'
import { parseWallClock } from '@shared/model/wall-clock'
import { instanceArbitrary } from '../../support/instances'
import { DATED, DATED_PLAN, resultOf, ROUTED, shopWith } from './shop'

async function open(...args: Parameters<typeof planToWorkbook>) {
  const bytes = await planToWorkbook(...args)
  const book = read(bytes)
  const rows = (sheet: string, raw = true) =>
    utils.sheet_to_json<Record<string, unknown>>(book.Sheets[sheet], { raw })
  const summary = Object.fromEntries(
    utils.sheet_to_json<[string, unknown]>(book.Sheets.Summary, { header: 1 }),
  )
  const part = (path: string) => strFromU8(unzipSync(bytes)[`xl/${path}.xml`])
  return { part, book, rows, summary }
}

describe('a dated plan', () => {
  const opened = open(DATED, resultOf(DATED, DATED_PLAN))

  it('has a summary, the schedule, the loads and a sheet for every machine', async () => {
    const { book, summary, rows } = await opened
    expect(book.SheetNames).toEqual([
      'Summary',
      'Schedule',
      'Late orders',
      'AGV loads',
      'Drill',
      'Laser',
      'Spare',
    ])
    expect(summary).toMatchObject({ 'Total weighted tardiness': 22.5, 'Late jobs': 1, 'AGV capacity': 2 })
    expect(rows('AGV loads', false).map((row) => [row.Period, row.Delivery, row.Job])).toEqual([
      ['1', 'Fri 26 Mar 14:00', '007'],
      ['1', 'Fri 26 Mar 14:00', 'C'],
      ['2', 'Mon 29 Mar 08:00', 'B'],
    ])
  })

  it('ends a job before the weekend, starts the next after it, and keeps a due date inside it', async () => {
    expect((await opened).rows('Drill', false)).toMatchObject([
      { Job: '007', Start: 'Fri 26 Mar 14:00', End: 'Fri 26 Mar 16:00' },
      {
        Job: 'B',
        Start: 'Mon 29 Mar 08:00',
        Due: 'Sat 27 Mar 12:00',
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

  it('freezes the header and offers filters, each under the name that Excel sorts by', async () => {
    const { part, book } = await opened
    expect(part('worksheets/sheet2')).toMatch(/<pane[^>]*ySplit="1"[^>]*state="frozen"/)
    expect(part('worksheets/sheet2')).toContain('<autoFilter ref="A1:P4"/>')
    const filters = book.Workbook!.Names!.filter(({ Name }) => Name === '_xlnm._FilterDatabase')
    expect(filters[0]).toMatchObject({ Sheet: 1, Ref: "'Schedule'!$A$1:$P$4", Hidden: true })
    expect(filters.map(({ Sheet, Ref }) => [Sheet, Ref.replace(/.*!|\$/g, '')])).toEqual(
      book.SheetNames.map((name, index) => [index, book.Sheets[name]['!autofilter']?.ref]).slice(1),
    )
  })
})

describe('a replanned shop with steps and tools', () => {
  const result = resultOf(ROUTED, undefined, 'late-jobs')
  const opened = open(ROUTED, result, {
    columns: ['Customer', 'Part'],
    issued: parseWallClock('2027-01-11 08:55')!,
  })

  it("leads with the planner's figures, has every measure, and nothing of an AGV", async () => {
    const { summary, book, part } = await opened
    expect(book.SheetNames).toEqual(['Summary', 'Schedule', 'Late orders', 'Press', 'Trim'])
    expect(
      Object.entries(summary)
        .filter(([, value]) => value !== undefined)
        .slice(0, 3),
    ).toEqual([
      ['Late orders', 1],
      ['Delay (min)', 90],
      ['Changeover time (min)', 0],
    ])
    expect(summary).toMatchObject({ 'Planned for': 'fewest late orders', Orders: 2, Jobs: 4 })
    expect(part('sharedStrings')).not.toMatch(/AGV|Period|pinned/)

    const all = await open(ROUTED, { ...result, measures: { ...result.measures, movedJobs: 2 } })
    const labels = Object.keys(all.summary).join().toLowerCase().replace('late orders', 'late jobs')
    for (const name of MEASURE_NAMES) expect(labels).toContain(MEASURES[name].label.toLowerCase())
  })

  it('begins dispatch lists at now, with a box to tick, the tool and the chosen columns', async () => {
    const { rows, part } = await opened
    expect(rows('Press', false)).toEqual([
      {
        Done: '☐',
        Position: '2',
        Job: 'A/10',
        Tool: 'Mould 7',
        Start: 'Mon 11 Jan 09:00',
        'Run (min)': '360',
        End: 'Tue 12 Jan 07:00',
        Due: 'Mon 11 Jan',
        'Late by (min)': '90',
        'Goes to': 'Trim',
        Customer: 'Acme',
        Part: '104500',
      },
    ])
    expect(rows('Trim')[0]).toMatchObject({ Job: 'B/20', 'Run (min)': 90, Note: 'under way' })
    expect(part('worksheets/sheet4')).toContain('Issued Mon 11 Jan 2027 08:55')
  })

  it('tells sales of each late order, in the regional format, with a due date as its day', async () => {
    setRegion('en-GB')
    onTestFinished(() => setRegion(undefined))
    const { book, rows } = await open(ROUTED, result, { audience: 'sales', columns: ['Customer'] })
    expect(book.SheetNames).toEqual(['Late orders'])
    expect(rows('Late orders', false)).toEqual([
      {
        Order: 'A',
        Customer: 'Acme',
        Due: 'Mon 11/01/2027',
        Ready: 'Tue 12/01/2027 07:30',
        'Days late': '1',
        'Late by (min)': '90',
      },
    ])
  })

  it('limits the lists to a shift, in which a paused job is not worked on', async () => {
    const [monday, tuesday] = workingDays(ROUTED, result.measures.finish)
    const jobsIn = async (stretch) => {
      const { book, rows } = await open(ROUTED, result, { audience: 'floor', stretch })
      return book.SheetNames.map((sheet) => rows(sheet).map((row) => row.Job))
    }
    expect(await jobsIn(monday.shifts[0])).toEqual([['A/10'], ['B/20']])
    expect(await jobsIn(monday.shifts[1])).toEqual([[], []])
    expect(await jobsIn(tuesday)).toEqual([['A/10'], ['A/20']])
  })
})

it('prints a wide list on more pages across, each with the job, rather than too small', async () => {
  const [instance, result] = shopWith(['J'])
  const extra = Object.fromEntries(
    Array.from({ length: 12 }, (_, at) => [`Own ${at}`, 'a text of some length']),
  )
  const { part } = await open({ ...instance, jobs: [{ ...instance.jobs[0], extra }] }, result)
  expect(part('worksheets/sheet3')).toContain('fitToWidth="2"')
  expect(part('workbook')).toContain("'M1'!$A:$C,'M1'!$1:$1")
  expect((await open(instance, result)).part('worksheets/sheet3')).toContain('fitToWidth="1"')
})

it('says which cells could not hold their text, and leaves no half character', async () => {
  const [instance, result] = shopWith(['J'])
  const jobs = [{ ...instance.jobs[0], extra: { Fits: 'x'.repeat(32_767), Long: '😀'.repeat(20_000) } }]
  const notices: string[] = []
  const { rows } = await open({ ...instance, jobs }, result, { onNotice: (text) => notices.push(text) })
  expect(rows('Schedule')[0]).toMatchObject({ Fits: 'x'.repeat(32_767), Long: '😀'.repeat(16_383) })
  expect(notices).toEqual([expect.stringContaining('was cut in Schedule!L2, M1!H2.')])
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
    '_x0041\u0007',
    "$&'",
    '漢字😀',
    'bell\u0007',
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
  expect(sheetNames(['旋盤／２', 'M1', 'Ｍ１', 'ΟΔΟΣ', 'οδοσ'])).toEqual([
    '旋盤-２',
    'M1',
    'Ｍ１ (2)',
    'ΟΔΟΣ',
    'οδοσ (2)',
  ])
})

it('shows every digit of a barcode', async () => {
  const [instance, result] = shopWith(['J'])
  const jobs = [{ ...instance.jobs[0], extra: { EAN: 4006381333931, Kilos: 0.125 } }]
  const { rows } = await open({ ...instance, jobs }, result)
  expect(rows('M1', false)).toMatchObject([{ EAN: '4006381333931', Kilos: '0.125' }])
})

it('writes nothing that Excel would call damaged', () => {
  const sheetOf = (values: number[]) => ({
    name: 'Wide',
    widths: [9],
    rows: [{ cells: values.map((value) => ({ value })) }],
  })
  const xml = strFromU8(unzipSync(writeXlsx([sheetOf([NaN, Infinity, 3])]))['xl/worksheets/sheet1.xml'])
  expect(xml).toContain('<row r="1"><c r="C1"><v>3</v></c></row>')
  expect(() => writeXlsx([sheetOf(Array(16_385).fill(1))])).toThrow('The sheet Wide is too large for Excel')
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
      const { periodLength = 0, now = 0 } = instance
      const toBring = result.plan.filter(({ period }) => period && (period - 1) * periodLength >= now)
      expect(idsOn('AGV loads')).toEqual(toBring.map(({ job }) => job).sort())
      const cost = rows('Schedule').reduce((sum, row) => sum + Number(row.Cost), 0)
      expect(cost).toBeCloseTo(result.totalWeightedTardiness, 6)
    }),
    { seed: 1, numRuns: 15 },
  ))

it('writes a plan with no jobs', async () => {
  expect((await open(...shopWith([]))).summary).toMatchObject({ Jobs: 0 })
})
