import { workWithin } from '../desk/load'
import type { Schedule, ScheduledJob } from '../desk/schedule'
import { createClock } from '../model/calendar'
import { formatDay, formatTimeOfDay } from '../model/format'
import type { Calendar, Instance, Interval } from '../model/instance'
import { TIME_TOLERANCE } from '../model/limits'
import { timeWords } from '../model/time-words'
import { dayOf, MINUTES_PER_DAY, weekdayOf, type WallClock } from '../model/wall-clock'
import { readDate, spanOf } from '../model/working-hours'

/** The plan minutes to which dispatch lists are limited. */
export interface Stretch extends Interval {
  /** `Mon 11 Jan` or `Mon 11 Jan, 06:00 to 14:00` */
  label: string
}

export interface WorkingDay extends Stretch {
  /** Those that begin on this day. */
  shifts: Stretch[]
}

const MOST_DAYS = 366
/** Offered where a shop works around the clock and names no shifts. */
const THREE_SHIFTS = [6, 14, 22].map((hour) => ({ from: 60 * hour, to: 60 * (hour + 8) }))

/** The days and shifts that have working time between now and `finish`. */
export function workingDays(instance: Instance, finish: number): WorkingDay[] {
  const { calendar, now = 0 } = instance
  const clock = calendar && createClock(calendar)
  const inPlan = (hours: Interval, label: string): Stretch => ({
    from: clock?.toPlan(hours.from) ?? hours.from,
    to: clock?.toPlan(hours.to) ?? hours.to,
    label,
  })
  const isAhead = ({ from, to }: Stretch): boolean =>
    Math.min(to, finish) - Math.max(from, now) > TIME_TOLERANCE

  function dayAt(from: WallClock): WorkingDay {
    const to = from + MINUTES_PER_DAY
    if (!calendar)
      return { ...inPlan({ from, to }, timeWords({}).span({ start: from, end: to })), shifts: [] }
    const day = formatDay(from, clock?.start)
    const shifts = shiftsOn(from, calendar).map((hours) =>
      inPlan(hours, `${day}, ${formatTimeOfDay(hours.from)} to ${formatTimeOfDay(hours.to)}`),
    )
    const distinct = new Map(shifts.filter(isAhead).map((shift) => [shift.label, shift]))
    return { ...inPlan({ from, to }, day), shifts: [...distinct.values()] }
  }

  // The night shift that is under way began the day before.
  const first = dayOf(clock?.toWallClock(now, 'start') ?? now) - 1
  const count = Math.min(MOST_DAYS, dayOf(clock?.toWallClock(finish, 'end') ?? finish) - first + 1)
  const days = Array.from({ length: count }, (_, at) => dayAt((first + at) * MINUTES_PER_DAY))
  return days.filter((day) => isAhead(day) || day.shifts.length > 0)
}

/** Whether the machine has still to work on a job in a stretch. */
export function isWorkedIn(schedule: Schedule, entry: ScheduledJob, stretch: Interval): boolean {
  if (entry.state === 'finished') return false
  const { now = 0 } = schedule.instance
  // A job of no length, or one that should have been worked already, counts where it is to begin.
  const begin = Math.max(now, entry.row.start)
  if (entry.row.end - begin <= TIME_TOLERANCE) return stretch.from <= begin && begin < stretch.to
  return workWithin(schedule, entry, { from: Math.max(now, stretch.from), to: stretch.to }) > TIME_TOLERANCE
}

/** Of the plant and of every machine, with the overtime, by their starts. */
function shiftsOn(midnight: WallClock, { shifts, machineShifts = [], overtime = [] }: Calendar): Interval[] {
  const weekly = [...(shifts ?? []), ...machineShifts.flatMap((week) => week.shifts)]
    .filter(({ day }) => day === weekdayOf(dayOf(midnight)))
    .map(spanOf)
  const dated = overtime
    .map(({ from, to }) => ({ from: readDate(from, 'The overtime'), to: readDate(to, 'The overtime') }))
    .filter(({ from, to }) => dayOf(from) === dayOf(midnight) && to - from <= MINUTES_PER_DAY)
  return [...(shifts ? [] : THREE_SHIFTS), ...weekly]
    .map(({ from, to }) => ({ from: midnight + from, to: midnight + to }))
    .concat(dated)
    .sort((a, b) => a.from - b.from || a.to - b.to)
}
