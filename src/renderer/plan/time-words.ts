import { createClock } from '@shared/model/calendar'
import { formatNumber, type MomentFormat } from '@shared/model/format'
import type { Instance } from '@shared/model/instance'
import type { PlannedJob } from '@shared/model/plan'
import { formatWallClock, MS_PER_MINUTE, type WallClock } from '@shared/model/wall-clock'

/** Plan minutes as the screen says them, where the weekday tells more than the year. */
export interface TimeWords {
  /** `Fri 26 Mar 06:00`, or `480 min` without a calendar. */
  moment: MomentFormat
  /** `Fri 26 Mar 06:00 to 07:30`, or `480 to 570 min`. */
  span: (span: Pick<PlannedJob, 'start' | 'end'>) => string
}

const days = new Intl.DateTimeFormat('en-GB', {
  weekday: 'short',
  day: 'numeric',
  month: 'short',
  timeZone: 'UTC',
})

export function timeWords({ calendar }: Instance): TimeWords {
  if (!calendar) {
    return {
      moment: (minutes) => `${formatNumber(minutes)} min`,
      span: ({ start, end }) => `${formatNumber(start)} to ${formatNumber(end)} min`,
    }
  }
  const clock = createClock(calendar)
  return {
    moment: (minutes, edge) => formatDayAndTime(clock.toWallClock(minutes, edge)),
    span({ start, end }) {
      const from = clock.toWallClock(start, 'start')
      return formatDates(from, Math.max(from, clock.toWallClock(end, 'end')))
    },
  }
}

/** Names the day once if both moments share it. */
export function formatDates(from: WallClock, to: WallClock): string {
  const until = formatDay(from) === formatDay(to) ? formatTimeOfDay(to) : formatDayAndTime(to)
  return `${formatDayAndTime(from)} to ${until}`
}

/** `Fri 26 Mar`; empty for a time beyond all dates, as a due date that stands for "never" may be. */
export function formatDay(time: WallClock): string {
  const date = new Date(Math.round(time) * MS_PER_MINUTE)
  return Number.isNaN(date.getTime()) ? '' : days.format(date).replace(',', '')
}

/** `06:00` */
export function formatTimeOfDay(time: WallClock): string {
  return formatWallClock(time).slice(-5)
}

function formatDayAndTime(time: WallClock): string {
  return `${formatDay(time)} ${formatTimeOfDay(time)}`
}
