import { hasStarted, type ScheduledJob } from '@shared/desk/schedule'
import { createClock } from '@shared/model/calendar'
import { formatDuration, formatNumber, type MomentFormat } from '@shared/model/format'
import type { Instance, Job } from '@shared/model/instance'
import type { PlannedJob } from '@shared/model/plan'
import type { WallClock } from '@shared/model/wall-clock'
import { formatDay, formatTimeOfDay } from './gantt/time-axis'

/** `Fri 26 Mar 06:00` */
export function formatDayAndTime(time: WallClock): string {
  return `${formatDay(time)} ${formatTimeOfDay(time)}`
}

/** Moments for the screen, where the weekday says more than the year; `480 min` without a calendar. */
export function screenMoments({ calendar }: Instance): MomentFormat {
  if (!calendar) return (minutes) => `${formatNumber(minutes)} min`
  const clock = createClock(calendar)
  return (minutes, edge) => formatDayAndTime(clock.toWallClock(minutes, edge))
}

/** `Fri 26 Mar 06:00 to 07:30`, or `480 to 570 min` */
export function formatSpan(moment: MomentFormat, { start, end }: Pick<PlannedJob, 'start' | 'end'>): string {
  const [from, to] = [moment(start, 'start'), moment(end, end > start ? 'end' : 'start')]
  if (from.endsWith(' min')) return `${from.slice(0, -4)} to ${to}`
  return `${from} to ${from.slice(0, -5) === to.slice(0, -5) ? to.slice(-5) : to}`
}

/** `+12.5`, `−3` or `±0` */
export function formatChange(change: number): string {
  const amount = formatNumber(Math.abs(change))
  return amount === '0' ? '±0' : `${change > 0 ? '+' : '−'}${amount}`
}

export function describeLateness({ job, row, delay }: ScheduledJob): string {
  if (delay > 0) return `${formatDuration(delay)} late`
  return job.due === undefined
    ? 'No due date'
    : `On time, ${formatDuration(Math.max(0, job.due - row.end))} to spare`
}

export function describePin(instance: Instance, job: Job): string {
  if (hasStarted(instance, job)) return 'Started'
  if (!job.pin) return ''
  return job.pin.start === undefined ? 'Pinned to machine' : 'Pinned to start'
}
