import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { createClock } from '@shared/model/calendar'
import { toClockTime, toPlanTime, withCalendar } from '@shared/model/clock-time'
import type { Calendar, Instance } from '@shared/model/instance'
import { formatWallClock, parseWallClock } from '@shared/model/wall-clock'

const FRIDAY = '2027-03-26 06:00'
const weekdays = (from: string, to: string) => [1, 2, 3, 4, 5].map((day) => ({ day, from, to }))
const days: Calendar = { start: FRIDAY, shifts: weekdays('06:00', '14:00') }
const toPlan = (calendar: Calendar, text: string) => createClock(calendar).toPlan(parseWallClock(text)!)

describe('working hours', () => {
  test('skip the weekend and holidays', () => {
    expect(toPlan(days, '2027-03-29 07:00')).toBe(540)
    expect(toPlan({ ...days, holidays: ['2027-03-29'] }, '2027-03-30 07:00')).toBe(540)
    expect(toPlan(days, '2027-03-25 13:00')).toBe(-60)
  })

  test('put an end before a break, and a start after it', () => {
    const clock = createClock(days)
    expect(formatWallClock(clock.toWallClock(480, 'end'))).toBe('2027-03-26 14:00')
    expect(formatWallClock(clock.toWallClock(480, 'start'))).toBe('2027-03-29 06:00')
  })

  test('run a night shift past midnight, unless it would start on a holiday', () => {
    const nights = { start: FRIDAY, shifts: weekdays('22:00', '06:00') }
    expect(toPlan(nights, '2027-03-27 05:00')).toBe(420)
    expect(toPlan({ ...nights, holidays: ['2027-03-29'] }, '2027-03-30 12:00')).toBe(480)
  })

  test('map every plan minute to a date and back', () => {
    const hour = fc.integer({ min: 0, max: 23 }).map((value) => `${value}:00`)
    const shifts = fc.array(fc.record({ day: fc.integer({ min: 1, max: 7 }), from: hour, to: hour }), {
      minLength: 1,
    })
    const minutes = fc.integer({ min: -20_000, max: 50_000 })
    const property = fc.property(
      shifts,
      minutes,
      fc.constantFrom('start', 'end'),
      (pattern, minute, edge) => {
        const clock = createClock({ start: FRIDAY, shifts: pattern, holidays: ['2027-03-29', '2027-04-02'] })
        expect(clock.toPlan(clock.toWallClock(minute, edge))).toBeCloseTo(minute, 5)
      },
    )
    fc.assert(property, { seed: 1 })
  })

  test('refuse a week with no working time, and a date that does not exist', () => {
    expect(() => createClock({ start: FRIDAY, shifts: [] })).toThrow('no working time')
    expect(() => createClock({ start: '2027-02-30 06:00' })).toThrow('is not a date')
  })
})

describe('an instance with working hours', () => {
  const dueOnSaturday: Instance = {
    calendar: days,
    machines: [{ id: 'M1' }],
    jobs: [{ id: 'J1', weight: 1, release: 0, due: 1800, times: [60] }],
  }
  const planned = toPlanTime({ clockTime: dueOnSaturday })

  test('counts working minutes, and remembers the stated date', () => {
    expect(planned.jobs[0].due).toBe(480)
    expect(toClockTime(planned).clockTime).toEqual(dueOnSaturday)
  })

  test('keeps its dates under other hours and another start', () => {
    expect(withCalendar(planned, { start: '2027-03-26 08:00' }).jobs[0].due).toBe(1680)
  })
})
