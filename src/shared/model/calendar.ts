import { InputError } from './input-error'
import type { Calendar, Interval, Shift } from './instance'
import { mergeIntervals } from './intervals'
import { TIME_TOLERANCE } from './limits'
import { MINUTES_PER_DAY, parseTimeOfDay, parseWallClock, weekdayOf, type WallClock } from './wall-clock'

/** One plan minute stands for a whole break: work that ends there ends before it, and a start is after it. */
export type Edge = 'start' | 'end'

/** The mapping between dates and plan minutes, which count working time alone. */
export interface Clock {
  readonly start: WallClock
  toPlan(time: WallClock): number
  toWallClock(planMinutes: number, edge: Edge): WallClock
}

const AROUND_THE_CLOCK: Shift[] = [1, 2, 3, 4, 5, 6, 7].map((day) => ({ day, from: '00:00', to: '24:00' }))

export function createClock({ start: startText, shifts, holidays = [] }: Calendar): Clock {
  const start = readDate(startText, "The plan's start")
  if (!shifts && holidays.length === 0) {
    return { start, toPlan: (time) => time - start, toWallClock: (minutes) => start + minutes }
  }
  const closed = new Set(holidays.map((text) => dayOf(readDate(text, 'The holiday'))))
  const { hoursOn, workedBefore } = workingDays(shifts ?? AROUND_THE_CLOCK, closed)

  const workedUntil = (time: WallClock): number => {
    const day = dayOf(time)
    return workedBefore(day) + lengthOf(hoursOn(day), time - day * MINUTES_PER_DAY)
  }
  const origin = workedUntil(start)

  const toWallClock = (planMinutes: number, edge: Edge): WallClock => {
    const worked = origin + planMinutes
    const probe = worked + (edge === 'start' || planMinutes === 0 ? TIME_TOLERANCE : -TIME_TOLERANCE)
    const day = lastDayWhere((candidate) => workedBefore(candidate) <= probe, dayOf(start))
    let before = workedBefore(day)
    for (const { from, to } of hoursOn(day)) {
      if (probe < before + to - from) return day * MINUTES_PER_DAY + from + (worked - before)
      before += to - from
    }
    return (day + 1) * MINUTES_PER_DAY
  }
  return { start, toPlan: (time) => workedUntil(time) - origin, toWallClock }
}

interface WorkingDays {
  /** The working time of a day, in minutes since its midnight. */
  hoursOn(day: number): Interval[]
  /** Working minutes from day 0 to the beginning of a day. */
  workedBefore(day: number): number
}

function workingDays(shifts: Shift[], closed: Set<number>): WorkingDays {
  if (shifts.length === 0) throw new InputError('The week has no working time: add a shift.')
  const spans = shifts.map((shift) => ({ day: shift.day, ...spanOf(shift) }))

  const hours = (day: number, isOpen: (day: number) => boolean): Interval[] =>
    mergeIntervals(
      [0, 1].flatMap((daysAgo) =>
        spans
          .filter((span) => span.day === weekdayOf(day - daysAgo) && isOpen(day - daysAgo))
          .map(({ from, to }) => ({
            from: Math.max(0, from - daysAgo * MINUTES_PER_DAY),
            to: Math.min(MINUTES_PER_DAY, to - daysAgo * MINUTES_PER_DAY),
          })),
      ),
    )
  const week = Array.from({ length: 7 }, (_, day) => hours(day, () => true))
  const usualHours = (day: number): Interval[] => week[day - 7 * Math.floor(day / 7)]
  const weekSums = [0]
  for (const day of week) weekSums.push(weekSums[weekSums.length - 1] + lengthOf(day))

  // A holiday also shortens the next day, by the night shift that did not start.
  const unusualDays = new Set([...closed].flatMap((day) => [day, day + 1]))
  const unusual = new Map([...unusualDays].map((day) => [day, hours(day, (other) => !closed.has(other))]))
  const losses = [...unusual].map(([day, left]) => ({
    day,
    lost: lengthOf(usualHours(day)) - lengthOf(left),
  }))

  return {
    hoursOn: (day) => unusual.get(day) ?? usualHours(day),
    workedBefore(day) {
      const weeks = Math.floor(day / 7)
      const usual = weeks * weekSums[7] + weekSums[day - 7 * weeks]
      return losses.reduce((sum, loss) => (loss.day < day ? sum - loss.lost : sum), usual)
    },
  }
}

function spanOf(shift: Shift): Interval {
  const [from, to] = [shift.from, shift.to].map(parseTimeOfDay)
  if (from === null || to === null || from === MINUTES_PER_DAY) {
    throw new InputError(`The shift from "${shift.from}" to "${shift.to}" needs times of day such as 06:00.`)
  }
  return { from, to: to > from ? to : to + MINUTES_PER_DAY }
}

/** Bisection over all days, for a condition that holds up to some day and never after. */
function lastDayWhere(holds: (day: number) => boolean, near: number): number {
  let reach = 1
  while ((holds(near + reach) || !holds(near - reach)) && reach < 2 ** 40) reach *= 2
  let [low, high] = [near - reach, near + reach]
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2)
    if (holds(middle)) low = middle
    else high = middle
  }
  return low
}

function lengthOf(intervals: Interval[], until = Infinity): number {
  return intervals.reduce((sum, { from, to }) => sum + Math.max(0, Math.min(to, until) - from), 0)
}

function dayOf(time: WallClock): number {
  return Math.floor(time / MINUTES_PER_DAY)
}

function readDate(text: string, what: string): WallClock {
  const time = parseWallClock(text)
  if (time === null) throw new InputError(`${what} "${text}" is not a date such as 2027-03-26 06:00.`)
  return time
}
