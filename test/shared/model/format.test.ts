import { afterEach, expect, it } from 'vitest'
import { toPlanTime } from '@shared/model/clock-time'
import { formatDateAndTime, formatList, formatNumber, formatOwnValue } from '@shared/model/format'
import type { Instance } from '@shared/model/instance'
import { formatLateCount, formatMeasure, measureLabel, orderCount } from '@shared/model/measure-words'
import { chosenColumns } from '@shared/model/own-columns'
import { setRegion } from '@shared/model/region'
import { timeWords } from '@shared/model/time-words'
import { parseWallClock } from '@shared/model/wall-clock'

afterEach(() => setRegion(undefined))

const calendar = {
  start: '2027-01-11 06:00',
  shifts: [1, 2, 3, 4, 5].map((day) => ({ day, from: '06:00', to: '22:00' })),
}
const job = { id: 'A', weight: 1, release: 0, times: [60] }
const shop: Instance = { calendar, machines: [{ id: 'M' }], jobs: [job] }

it.each([
  ['2027-01-12 00:00', 'Mon 11 Jan'],
  ['2027-01-11 14:00', 'Mon 11 Jan 14:00'],
  ['2027-01-11 22:00', 'Mon 11 Jan 22:00'],
  ['2027-01-12 05:00', 'Tue 12 Jan 05:00'],
  ['2027-01-17 00:00', 'Sat 16 Jan'],
  ['2027-01-09 00:00', 'Fri 8 Jan'],
  ['2028-01-12 00:00', 'Tue 11 Jan 2028'],
])('reads a job due at %s as due %s, in closed hours too', (stated, text) => {
  const due = parseWallClock(stated)! - parseWallClock(calendar.start)!
  const instance = toPlanTime({ clockTime: { ...shop, jobs: [{ ...job, due }] } })
  expect(timeWords(instance).due(instance.jobs[0])).toBe(text)
})

it('passes over a stated due date that the plan minutes no longer agree with', () => {
  expect(timeWords(shop).due({ due: 60, stated: { due: 1080 } })).toBe('Mon 11 Jan 07:00')
})

it.each([
  [undefined, '1,273.5', '2027-01-12 10:00'],
  ['C', '1,273.5', '2027-01-12 10:00'],
  ['en-US', '1,273.5', '01/12/2027 10:00'],
  ['de_DE.UTF-8', '1.273,5', '12.01.2027 10:00'],
])('writes numbers and dates for the region %s', (locale, number, date) => {
  setRegion(locale)
  expect(formatNumber(1273.5)).toBe(number)
  expect(formatDateAndTime(parseWallClock('2027-01-12 10:00')!)).toBe(date)
})

it('counts orders where jobs are steps', () => {
  const routed = { ...shop, jobs: [job, { ...job, id: 'B', after: [{ job: 'A' }], due: 60 }] }
  expect([shop, routed].map((each) => measureLabel('late-jobs', each))).toEqual(['Late jobs', 'Late orders'])
  expect(formatLateCount(orderCount(routed), routed)).toBe('1 late order')
})

it('writes each measure in its unit', () => {
  expect(formatMeasure('finish', 960, shop)).toBe('Mon 11 Jan 22:00')
  expect(formatMeasure('finish', 960, {})).toBe('16 h')
  expect(formatMeasure('changeover-time', 90, shop)).toBe('1 h 30 min')
  expect(formatMeasure('weighted-tardiness', 1200, shop)).toBe('1,200')
})

it('names the first of a long list', () => {
  expect(formatList(['a', 'b'], 2)).toBe('a, b')
  expect(formatList(['a', 'b', 'c', 'd'], 2)).toBe('a, b and 2 more')
})

it("shows the planner's first columns until others are chosen, and a part's number as it is", () => {
  const jobs = [{ ...job, extra: { Customer: 'Kern', Part: 104700, Quantity: 5, Note: '' } }]
  expect(chosenColumns({ jobs }, undefined)).toEqual(['Customer', 'Part', 'Quantity'])
  expect(chosenColumns({ jobs }, ['Note', 'Colour', 'Part'])).toEqual(['Part', 'Note'])
  expect(formatOwnValue(jobs[0].extra.Part)).toBe('104700')
})
