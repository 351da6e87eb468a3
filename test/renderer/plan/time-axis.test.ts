import { formatWallClock } from '@shared/model/wall-clock'
import { expect, test } from 'vitest'
import { axisMaker } from '../../../src/renderer/plan/gantt/time-axis'

const weekdays = (from: string, to: string) => [1, 2, 3, 4, 5].map((day) => ({ day, from, to }))
const labelled = (ticks: { minutes: number; label: string }[]) =>
  ticks.map(({ minutes, label }) => `${minutes} ${label}`)

test('counts round minutes without a calendar', () => {
  expect(labelled(axisMaker({})({ from: 900, to: 2100, scale: 0.2 }).times)).toEqual([
    '1000 1,000',
    '1500 1,500',
    '2000 2,000',
  ])
})

test('puts its ticks on the period lines', () => {
  const { times } = axisMaker({ periodLength: 240 })({ from: 0, to: 1000, scale: 0.2 })
  expect(times.map(({ minutes }) => minutes)).toEqual([0, 480, 960])
})

test('steps over a weekend, and marks it', () => {
  const axis = axisMaker({ calendar: { start: '2027-03-19 06:00', shifts: weekdays('06:00', '14:00') } })({
    from: 100,
    to: 800,
    scale: 0.5,
  })
  expect(labelled(axis.days)).toEqual(['0 Fri 19 Mar', '480 Mon 22 Mar'])
  expect(labelled(axis.times)).toEqual([
    '120 08:00',
    '240 10:00',
    '360 12:00',
    '480 06:00',
    '600 08:00',
    '720 10:00',
  ])
  expect(
    axis.breaks.map(({ minutes, from, to }) => [minutes, formatWallClock(from), formatWallClock(to)]),
  ).toEqual([[480, '2027-03-19 14:00', '2027-03-22 06:00']])
})

test('finds no break between shifts that touch, and one after a night shift or over a holiday', () => {
  const window = { from: 0, to: 1500, scale: 1 }
  const shifts = [...weekdays('14:00', '22:00'), ...weekdays('22:00', '06:00')]
  expect(axisMaker({ calendar: { start: '2027-03-22 14:00', shifts } })(window).breaks).toMatchObject([
    { minutes: 960 },
  ])
  expect(
    axisMaker({ calendar: { start: '2027-03-22 14:00', holidays: ['2027-03-23'] } })(window).breaks,
  ).toMatchObject([{ minutes: 600 }])
})

test('keeps to a screenful of ticks however long the plan is', () => {
  const { days, times, breaks } = axisMaker({
    calendar: { start: '2027-03-19 06:00', shifts: weekdays('06:00', '14:00') },
  })({ from: 0, to: 1e8, scale: 1e-5 })
  expect(days.length).toBeGreaterThan(5)
  expect(days.length + times.length + breaks.length).toBeLessThan(15)
})

test("marks the closing after a machine's own shift, and after overtime", () => {
  const calendar = {
    start: '2027-03-19 06:00',
    shifts: weekdays('06:00', '14:00'),
    machineShifts: [{ machine: 'M2', shifts: weekdays('06:00', '16:00') }],
    overtime: [{ from: '2027-03-20 08:00', to: '2027-03-20 11:00' }],
  }
  const { breaks } = axisMaker({ calendar })({ from: 0, to: 1000, scale: 1 })
  expect(breaks.map(({ from }) => formatWallClock(from))).toEqual(['2027-03-19 16:00', '2027-03-20 11:00'])
})
