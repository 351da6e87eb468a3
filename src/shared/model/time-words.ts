import { createClock, type Clock, type Edge } from './calendar'
import { formatDates, formatDayAndTime, formatDue, formatNumber, type MomentFormat } from './format'
import type { Instance, Job } from './instance'
import { TIME_TOLERANCE } from './limits'
import type { PlannedJob } from './plan'
import type { WallClock } from './wall-clock'

/** Plan minutes as the screen and the printout say them, where the weekday tells more than the year. */
export interface TimeWords {
  /** `Fri 26 Mar 06:00`, or `480 min` without a calendar. */
  moment: MomentFormat
  /** `Fri 26 Mar 06:00 to 07:30`, or `480 to 570 min`. */
  span: (span: Pick<PlannedJob, 'start' | 'end'>) => string
  /** As it was stated, even in closed hours: `Mon 11 Jan`, `Mon 11 Jan 14:00` or `480 min`. Empty without one. */
  due: (job: Pick<Job, 'due' | 'stated'>) => string
}

export function timeWords({ calendar }: Pick<Instance, 'calendar'>): TimeWords {
  if (!calendar) {
    const moment = (minutes: number): string => `${formatNumber(minutes)} min`
    return {
      moment,
      span: ({ start, end }) => `${formatNumber(start)} to ${formatNumber(end)} min`,
      due: ({ due }) => (due === undefined ? '' : moment(due)),
    }
  }
  const clock = createClock(calendar)
  return {
    moment: (minutes, edge) => formatDayAndTime(clock.toWallClock(minutes, edge), clock.start),
    span({ start, end }) {
      const from = clock.toWallClock(start, 'start')
      return formatDates(from, Math.max(from, clock.toWallClock(end, 'end')), clock.start)
    },
    due: ({ due, stated }) =>
      due === undefined ? '' : formatDue(statedTime(clock, due, 'end', stated?.due), clock.start),
  }
}

/** The date of the last replan, or else of the plan's start. */
export function dateOfNow(clock: Clock, { now, stated }: Pick<Instance, 'now' | 'stated'>): WallClock {
  return now === undefined ? clock.start : statedTime(clock, now, 'start', stated?.now)
}

/** The date of a plan minute. What `Job.stated` has for it counts while the two agree. */
export function statedTime(clock: Clock, planMinutes: number, edge: Edge, stated?: number): WallClock {
  const time = stated === undefined ? undefined : clock.start + stated
  return time !== undefined && Math.abs(clock.toPlan(time) - planMinutes) <= TIME_TOLERANCE
    ? time
    : clock.toWallClock(planMinutes, edge)
}
