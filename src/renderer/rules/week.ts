import type { Interval, Shift } from '@shared/model/instance'
import { MINUTES_PER_DAY, parseTimeOfDay } from '@shared/model/wall-clock'

/** A shift's `day` is its place here, counted from 1. */
export const DAY_NAMES = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday']
export const WEEKDAYS = [1, 2, 3, 4, 5]

export const DATED_NOUNS = { overtime: 'overtime', closures: 'a closure' }

const onWeekdays = (from: string, to: string): Shift[] => WEEKDAYS.map((day) => ({ day, from, to }))
const EARLY = onWeekdays('06:00', '14:00')
const LATE = onWeekdays('14:00', '22:00')
const NIGHT = onWeekdays('22:00', '06:00')

/** A machine's own week is always a list of shifts. */
export const ALL_WEEK: Shift[] = DAY_NAMES.map((_, index) => ({ day: index + 1, from: '00:00', to: '24:00' }))

export const PATTERNS: { label: string; shifts: Shift[] | undefined }[] = [
  { label: 'One shift, Monday to Friday', shifts: EARLY },
  { label: 'Two shifts, Monday to Friday', shifts: [...EARLY, ...LATE] },
  { label: 'Three shifts, Monday to Friday', shifts: [...EARLY, ...LATE, ...NIGHT] },
  { label: 'Around the clock', shifts: undefined },
]

/** A day's working time in minutes since its midnight, with the end of the night shift before it. */
export function hoursOn(day: number, shifts: Shift[] | undefined): Interval[] {
  if (!shifts) return [{ from: 0, to: MINUTES_PER_DAY }]
  return shifts.flatMap((shift) => {
    const [from, to] = [shift.from, shift.to].map((time) => parseTimeOfDay(time) ?? 0)
    const isNight = to <= from
    if (shift.day === day) return { from, to: isNight ? MINUTES_PER_DAY : to }
    return isNight && to > 0 && (shift.day % 7) + 1 === day ? { from: 0, to } : []
  })
}
