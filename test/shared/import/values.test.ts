import { read as readWorkbook, write } from '@e965/xlsx'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { parseDate } from '@shared/import/values/dates'
import { parseNumber } from '@shared/import/values/numbers'
import { fixture, problems, read, START, workbook } from './support'

const SEEDED = { seed: 4, numRuns: 300 }
const column = (header: string, values: string[], other = '5') =>
  [`Job;${header};M1`, ...values.map((value, at) => `J${at};${value};${other}`)].join('\n')
const dues = (values: string[], options?) =>
  read(column('Due', values), options).instance.jobs.map(({ due }) => due)

describe('numbers', () => {
  const LOCALES = [
    ['en', 'point'],
    ['en-IN', 'point'],
    ['de-CH', 'point'],
    ['de', 'comma'],
    ['fr', 'comma'],
    ['es', 'comma'],
  ] as const
  const amount = fc
    .tuple(fc.integer({ min: -1e9, max: 1e9 }), fc.constantFrom(1, 10, 100, 1000))
    .map(([whole, scale]) => whole / scale)

  it('read back as each locale writes them', () => {
    fc.assert(
      fc.property(
        amount,
        fc.constantFrom(...LOCALES),
        fc.boolean(),
        (value, [locale, decimal], useGrouping) => {
          expect(parseNumber(value.toLocaleString(locale, { useGrouping }), decimal)).toBe(value)
        },
      ),
      SEEDED,
    )
  })

  it('in a column are read right, or asked about, and never misread', () => {
    const small = fc
      .tuple(fc.nat(99_999), fc.constantFrom(1, 1, 100, 1000))
      .map(([whole, scale]) => whole / scale)
    fc.assert(
      fc.property(
        fc.array(small, { minLength: 1, maxLength: 4 }),
        fc.constantFrom(...LOCALES),
        (values, [locale]) => {
          const list = column(
            'Due (min)',
            values.map((value) => value.toLocaleString(locale)),
          )
          const asked = problems(list)
          if (asked.length > 0) expect(asked).toEqual([expect.stringContaining('that can be')])
          else expect(read(list).instance.jobs.map(({ due }) => due)).toEqual(values)
        },
      ),
      SEEDED,
    )
  })

  it.each([
    [
      ['1.500', '2,5'],
      [1500, 2.5],
    ],
    [
      ['1.500', '2.5'],
      [1.5, 2.5],
    ],
    [
      ['1,500', '240'],
      [1500, 240],
    ],
    [
      ['1 500', "2'000", '1.5E+03', '-60', '(60)', '+7'],
      [1500, 2000, 1500, -60, -60, 7],
    ],
    [
      ['26:30', '1:30:30', '2 h', '1,5 Std.', '1h30', '90 min', '1 day, 2:00:00', 'PT1H30M'],
      [1590, 90.5, 120, 90, 90, 90, 1560, 90],
    ],
  ])('%j', (values, expected) => {
    expect(dues(values)).toEqual(expected)
  })

  it('take their marks column by column, and from the other columns where their own leave it open', () => {
    expect(read('Job;Weight;Due;M1\nA;2,5;15;1.25').instance.jobs).toMatchObject([
      { weight: 2.5, times: [1.25] },
    ])
    expect(read('Job;Weight;Due;M1\nA;2,5;1.234;5').instance.jobs).toMatchObject([{ due: 1234 }])
  })

  it('typed as text among number cells keep their thousands', () => {
    expect(read({ S: 'Job | Due | M1\nA | 1,500 | 5\nB | 1740 | 5' }).instance.jobs[0].due).toBe(1500)
  })

  it.each(['1,2,3', '12abc', '1e999', '0x10', 'Infinity', '5..', '#REF!'])('refuse %j', (text) => {
    expect(problems(column('Due', ['1', '2', text]))).toEqual([
      expect.stringContaining(`B4 (Due) holds "${text}"`),
    ])
  })
})

describe('dates', () => {
  const moment = fc.integer({ min: 26_300_000, max: 35_000_000 })
  const STYLES = [
    ['en-US', 'mdy'],
    ['en-GB', 'dmy'],
    ['de', 'dmy'],
    ['fr', 'dmy'],
    ['es', 'dmy'],
    ['sv', 'dmy'],
    ['ja', 'dmy'],
    ['nl', 'dmy'],
  ] as const

  it('read back as each locale writes them', () => {
    fc.assert(
      fc.property(
        moment,
        fc.constantFrom(...STYLES),
        fc.constantFrom('short', 'medium', 'long', 'full'),
        fc.boolean(),
        (time, [locale, order], style, hasTime) => {
          const dateStyle = ['sv', 'ja', 'nl'].includes(locale) ? 'short' : style
          const text = new Date(time * 60_000).toLocaleString(locale, {
            dateStyle,
            timeStyle: hasTime ? 'short' : undefined,
            timeZone: 'UTC',
          })
          expect(parseDate(text, order), text).toEqual({
            time: hasTime ? time : time - (time % 1440),
            hasTime,
          })
        },
      ),
      SEEDED,
    )
  })

  it('in cells read the same in every format of workbook', () => {
    fc.assert(
      fc.property(moment, fc.constantFrom('xlsx', 'xlsm', 'xlsb', 'biff8', 'ods', 'xlml'), (time, type) => {
        const due = { t: 'n', v: (time + 0.5) / 1440 + 25_569, z: 'dd/mm/yyyy hh:mm:ss' }
        const bytes = workbook(
          {
            S: [
              ['Job', 'Due', 'M1'],
              ['007', due, { t: 'n', v: 1590 / 1440, z: '[h]:mm' }],
            ],
          },
          type,
        )
        expect(read(bytes, { start: '1970-01-01 00:00' }).instance.jobs).toMatchObject([
          { id: '007', due: time + 0.5, times: [1590] },
        ])
      }),
      { ...SEEDED, numRuns: 30 },
    )
  })

  it.each([
    [
      ['27.03.2027', '2027-03-27 00:00', '2027-03-27T07:00:00Z', '27-Mar-27 7:00 am', '20270327'],
      [2520, 1080, 1500, 1500, 2520],
    ],
    [
      ['2027-03-27 00:00:00', '2027-03-28 00:00:00'],
      [2520, 3960],
    ],
    [
      ['04/03/2027 06:00', '3/27/2027 06:00'],
      [11_520, 1440],
    ],
    [
      ['04/03/2027 06:00', '27/3/2027 06:00'],
      [-31_680, 1440],
    ],
    [['03.04.2027 06:00'], [11_520]],
    [
      ['46473.25', '46474.5'],
      [1440, 3240],
    ],
    [
      ['14:00', '7:30'],
      [480, 90],
    ],
  ])('%j', (values, expected) => {
    expect(dues(values, START)).toEqual(expected)
  })

  it('join a date and its time of day, and begin a release with its day', () => {
    const list =
      'Job;Release;Due date;Due time;M1\nA;27.03.2027;27.03.2027;07:00;5\nB;20.03.2027;27.03.2027;;5'
    expect(read(list, START).instance.jobs).toMatchObject([
      { release: 1080, due: 1500 },
      { release: 0, due: 2520 },
    ])
  })

  it.each([
    [['04/05/2028'], START, /--date-order/],
    [['13/05/2028', '14/05/2028', '05/13/2028'], START, /B4.*day first/],
    [['2027-02-30', '2027-02-27', '2027-02-28'], START, /B2.*not a date/],
    [['2027-02-27', '2027-02-28', '600'], START, /B4.*not a date/],
    [['2027-03-27'], {}, /--start/],
    [['46473', '46474'], {}, /lost its format/],
    [['2027-03-27'], { start: 'Monday' }, /"Monday" is not a date/],
  ])('refuse %j', (values, options, expected) => {
    expect(problems(column('Due', values), options)).toEqual([expect.stringMatching(expected)])
  })

  it("that have lost their format count from the workbook's own epoch", () => {
    const book = readWorkbook(fixture('job-lists/dates-1904.xlsx'), { cellNF: true })
    book.Sheets.Jobs.D2.z = 'General'
    expect(read(write(book, { type: 'buffer' }), START).instance.jobs[0].due).toBe(1500)
  })

  it('follow a given order', () => {
    expect(dues(['04/03/2027 06:00'], { ...START, dateOrder: 'mdy' })).toEqual([11_520])
  })
})

it("keeps an id's zeros, whether it is text, a formatted number or a formula in a CSV file", () => {
  const rows = [
    ['Job', 'Due', 'M1'],
    [{ t: 'n', v: 47, z: '000000' }, 1, 1],
    [{ t: 'n', v: 48, z: '"WO-"0' }, 1, 1],
    ['1E5', 1, { t: 'n', v: 2, z: '0.0 "h"' }],
  ]
  expect(read({ S: rows }).instance.jobs).toMatchObject([
    { id: '000047' },
    { id: 'WO-48' },
    { id: '1E5', times: [120] },
  ])
  expect(read('Job,Due,M1\n="007",1,1\n7,1,1').instance.jobs).toMatchObject([{ id: '007' }, { id: '7' }])
})
