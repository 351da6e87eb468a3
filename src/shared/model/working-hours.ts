import { InputError } from './input-error'
import type { Calendar, DatedHours, Interval, Shift } from './instance'
import { mergeIntervals, subtractIntervals } from './intervals'
import {
  dayOf,
  MINUTES_PER_DAY,
  parseTimeOfDay,
  parseWallClock,
  weekdayOf,
  type WallClock,
} from './wall-clock'

/** Working time day by day, in minutes since each day's midnight. */
export interface DailyHours {
  on(day: number): Interval[]
  /** By the week alone. */
  usuallyOn(day: number): Interval[]
  /** The days on which the two may differ, in order. */
  unusualDays: number[]
}

const AROUND_THE_CLOCK: Shift[] = [1, 2, 3, 4, 5, 6, 7].map((day) => ({ day, from: '00:00', to: '24:00' }))
const LONGEST_DATED_DAYS = 3660

/** The machines that the calendar names. */
export function machinesWithOwnHours({
  machineShifts = [],
  overtime = [],
  closures = [],
}: Calendar): string[] {
  const dated = [...overtime, ...closures].flatMap(({ machines = [] }) => machines)
  return [...new Set([...machineShifts.map(({ machine }) => machine), ...dated])]
}

/** The hours in which plan minutes run: the plant's, and every machine's own. */
export function plantHours(calendar: Calendar): DailyHours {
  const all = [undefined, ...machinesWithOwnHours(calendar)].map((id) => machineHours(calendar, id))
  return dailyHours(
    (day) => mergeIntervals(all.flatMap(({ usuallyOn }) => usuallyOn(day))),
    (day) => mergeIntervals(all.flatMap(({ on }) => on(day))),
    all.flatMap(({ unusualDays }) => unusualDays),
  )
}

/** The hours of one machine; without an id, of any that the calendar does not name. */
export function machineHours(calendar: Calendar, machine?: string): DailyHours {
  const own = calendar.machineShifts?.filter((week) => week.machine === machine) ?? []
  const shifts = own.length > 0 ? own.flatMap((week) => week.shifts) : (calendar.shifts ?? AROUND_THE_CLOCK)
  if (shifts.length === 0) {
    throw new InputError(
      `The week${own.length > 0 ? ` of ${machine}` : ''} has no working time: add a shift.`,
    )
  }
  const spans = shifts.map((shift) => ({ day: shift.day, ...spanOf(shift) }))
  const holidays = new Set(calendar.holidays?.map((text) => dayOf(readDate(text, 'The holiday'))))
  const overtime = datedSpans(calendar.overtime, machine, 'overtime')
  const closures = datedSpans(calendar.closures, machine, 'closure')

  const shiftsOn = (day: number, isOpen: (day: number) => boolean): Interval[] => {
    const begunOn = (first: number): Interval[] =>
      isOpen(first) ? spans.filter((span) => span.day === weekdayOf(first)) : []
    return mergeIntervals([...within(begunOn(day), 0), ...within(begunOn(day - 1), 1)])
  }
  return dailyHours(
    (day) => shiftsOn(day, () => true),
    (day) => {
      const worked = shiftsOn(day, (first) => !holidays.has(first))
      return mergeIntervals([...subtractIntervals(worked, within(closures, day)), ...within(overtime, day)])
    },
    // A holiday also shortens the next day, by the night shift that did not start.
    [...[...holidays].flatMap((day) => [day, day + 1]), ...[...overtime, ...closures].flatMap(daysOf)],
  )
}

export function readDate(text: string, what: string): WallClock {
  const time = parseWallClock(text)
  if (time === null) throw new InputError(`${what} "${text}" is not a date such as 2027-03-26 06:00.`)
  return time
}

function dailyHours(usual: DailyHours['on'], actual: DailyHours['on'], days: number[]): DailyHours {
  const week = Array.from({ length: 7 }, (_, day) => usual(day))
  const usuallyOn = (day: number): Interval[] => week[day - 7 * Math.floor(day / 7)]
  const unusualDays = [...new Set(days)].sort((a, b) => a - b)
  const unusual = new Map(unusualDays.map((day) => [day, actual(day)]))
  return { on: (day) => unusual.get(day) ?? usuallyOn(day), usuallyOn, unusualDays }
}

/** The parts of some spans that fall on a day, in minutes since its midnight. */
function within(spans: Interval[], day: number): Interval[] {
  const midnight = day * MINUTES_PER_DAY
  return spans
    .map(({ from, to }) => ({
      from: Math.max(0, from - midnight),
      to: Math.min(MINUTES_PER_DAY, to - midnight),
    }))
    .filter(({ from, to }) => to > from)
}

function daysOf({ from, to }: Interval): number[] {
  return Array.from({ length: dayOf(to) - dayOf(from) + 1 }, (_, days) => dayOf(from) + days)
}

function datedSpans(list: DatedHours[] = [], machine: string | undefined, noun: string): Interval[] {
  const own = list.filter(({ machines }) => !machines || machines.some((id) => id === machine))
  return mergeIntervals(
    own.map((dated) => {
      const name = `The ${noun} from ${dated.from} to ${dated.to}`
      const [from, to] = [dated.from, dated.to].map((text) => readDate(text, `${name}:`))
      if (to <= from) throw new InputError(`${name} must end after it begins.`)
      if (to - from > LONGEST_DATED_DAYS * MINUTES_PER_DAY)
        throw new InputError(`${name} lasts over ten years.`)
      return { from, to }
    }),
  )
}

/** In minutes since the midnight before it begins. */
export function spanOf(shift: Shift): Interval {
  const [from, to] = [shift.from, shift.to].map(parseTimeOfDay)
  if (from === null || to === null || from === MINUTES_PER_DAY) {
    throw new InputError(`The shift from "${shift.from}" to "${shift.to}" needs times of day such as 06:00.`)
  }
  return { from, to: to > from ? to : to + MINUTES_PER_DAY }
}
