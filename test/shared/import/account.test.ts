import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { Previewer } from '@shared/import/preview/preview'
import { workbook } from './support'

function accountOf(file: string | object, start = '2027-01-11 06:00') {
  const bytes =
    typeof file === 'string' ? Buffer.from(file) : file instanceof Uint8Array ? file : workbook(file)
  const opened = new Previewer([{ name: 'list', bytes }]).open({ start }, [])
  expect(opened.preview.problems).toEqual([])
  return opened.preview.account
}
const listOf = (row: (at: number) => string) =>
  ['Job,Release,Due,M1', ...Array.from({ length: 10 }, (_, at) => `J${at},${row(at)}`)].join('\n')

it('works out a job from its quantity, and sets the work against the open hours', () => {
  expect(
    accountOf({
      Jobs: 'Job | Panels | Due | Drill 1 (min/pc) | Drill 2 (min/pc)\nWO-1 | 12 | 2027-01-11 | 8 | 9\nWO-2 | 6 | 2027-01-12 | 4\nWO-3 | 1 | 2027-01-08 | 5',
      'Working hours': 'Day | From | To\nMon-Fri | 06:00 | 14:00',
      Downtime: 'Machine | From | To\nDrill 2 | 2027-01-12 12:00 | 2027-01-13 08:00',
    }),
  ).toEqual({
    job: [
      'WO-1 takes 96 min on Drill 1: 12 panels × 8 min. It may run on Drill 2 instead (108 min).',
      'Due Mon 11 Jan, end of day.',
    ],
    whole: [
      expect.stringContaining('3 jobs on 2 machines'),
      '2 h 5 min of work, against 30 h that the machines are open until the last due date.',
      'Due from Fri 8 Jan to Tue 12 Jan; 1 job overdue.',
    ],
    doubts: [],
  })
})

it("tells an order's steps in turn, with setup, wait and tool", () => {
  const list =
    'Order,Step,Machine,Setup,Time,Wait before,Mould,Due\nA,10,Press,10,50,,T1,600\nA,20,Bench,0,20,30,,600'
  expect(accountOf(list).job).toEqual([
    'A/10 takes 60 min on Press, with T1: 50 min + 10 min setup.',
    '30 min later, A/20 takes 20 min on Bench.',
    'Due Mon 11 Jan 16:00.',
  ])
})

describe('the implausible', () => {
  it.each([
    ['days read as minutes', listOf((at) => `0,${at + 1},60`), 'The work is 60 times what fits'],
    ['hours read as minutes', listOf(() => '0,2400,2'), 'would stand idle'],
    ['an old list', listOf(() => '2026-11-02,2026-12-01,60'), '10 of 10 due dates have passed'],
    [
      'a mistyped year',
      listOf((at) => `2027-01-11,${at ? 2027 : 2037}-01-12,60`),
      "a year from the plan's start: J0",
    ],
    ['swapped dates', listOf((at) => `${at ? 0 : 900},800,60`), 'Due before their release: J0'],
    ['a part number as a time', listOf((at) => `0,90000,${at ? 60 : 40012}`), 'the usual 60 min: J0'],
  ])('is flagged: %s', (_, list, doubt) => {
    expect(accountOf(list).doubts).toContainEqual(expect.stringContaining(doubt))
  })

  it.each(['pwb-drilling', 'moulding-shop'])('is not found in the example %s', (name) => {
    expect(accountOf(readFileSync(`resources/examples/${name}.xlsx`), '2027-03-22 06:00').doubts).toEqual([])
  })
})
