import { stateOf, type ScheduledJob } from '@shared/desk/schedule'
import { formatDuration, formatNumber } from '@shared/model/format'
import type { Job } from '@shared/model/instance'

/** `+12.5`, `−3` or `±0` */
export function formatChange(change: number): string {
  const amount = formatNumber(Math.abs(change))
  return amount === '0' ? '±0' : `${change > 0 ? '+' : '−'}${amount}`
}

/** `87%` */
export function formatWholePercent(share: number): string {
  return `${Math.round(100 * share)}%`
}

export function describeLateness({ job, row, delay }: ScheduledJob): string {
  if (delay > 0) return `${formatDuration(delay)} late`
  return job.due === undefined
    ? 'No due date'
    : `On time, ${formatDuration(Math.max(0, job.due - row.end))} to spare`
}

export function describePin(job: Job): string {
  if (job.progress) return stateOf(job) === 'finished' ? 'Finished' : 'Under way'
  if (!job.pin) return ''
  return job.pin.start === undefined ? 'Pinned to machine' : 'Pinned to start'
}
