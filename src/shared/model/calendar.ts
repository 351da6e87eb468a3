import { InputError } from './input-error'
import type { Calendar } from './instance'
import { firstEndingAfter, lengthOf } from './intervals'
import { TIME_TOLERANCE } from './limits'
import { dayOf, MINUTES_PER_DAY, type WallClock } from './wall-clock'
import { plantHours, readDate, type DailyHours } from './working-hours'

/** One plan minute stands for a whole break: work that ends there ends before it, and a start is after it. */
export type Edge = 'start' | 'end'

/** The mapping between dates and plan minutes, which count working time alone. */
export interface Clock {
  readonly start: WallClock
  toPlan(time: WallClock): number
  toWallClock(planMinutes: number, edge: Edge): WallClock
}

/** Whether there are times at which nothing works, or some machine does not. */
export function hasClosedHours({ shifts, holidays, machineShifts, closures }: Calendar): boolean {
  return shifts !== undefined || [holidays, machineShifts, closures].some((list) => list?.length)
}

const clocks = new WeakMap<Calendar, Clock>()

/** Plan minutes run in the plant's hours, and whenever any machine works. */
export function createClock(calendar: Calendar): Clock {
  if (!clocks.has(calendar)) clocks.set(calendar, clockOf(calendar))
  return clocks.get(calendar)!
}

function clockOf(calendar: Calendar): Clock {
  const start = readDate(calendar.start, "The plan's start")
  const hours = plantHours(calendar)
  if (!hasClosedHours(calendar)) {
    return { start, toPlan: (time) => time - start, toWallClock: (minutes) => start + minutes }
  }
  const { on: hoursOn } = hours
  const workedBefore = workedDays(hours)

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

/** Gives the working minutes from day 0 to the beginning of a day. */
function workedDays({ on, usuallyOn, unusualDays }: DailyHours): (day: number) => number {
  const weekSums = [0]
  for (let day = 0; day < 7; day++) weekSums.push(weekSums[day] + lengthOf(usuallyOn(day)))
  if (weekSums[7] === 0) throw new InputError('The week has no working time: add a shift.')
  const gains = [0]
  for (const day of unusualDays) gains.push(gains.at(-1)! + lengthOf(on(day)) - lengthOf(usuallyOn(day)))
  const days = unusualDays.map((day) => ({ from: day, to: day + 1 }))

  return (day) => {
    const weeks = Math.floor(day / 7)
    return weeks * weekSums[7] + weekSums[day - 7 * weeks] + gains[firstEndingAfter(days, day)]
  }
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
