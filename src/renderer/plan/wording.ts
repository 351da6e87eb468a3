import { stateOf, type ScheduledJob } from '@shared/desk/schedule'
import { usesWeights } from '@shared/model/features'
import { formatDuration, formatNumber } from '@shared/model/format'
import type { Instance, Job } from '@shared/model/instance'

/** `+12.5`, `−3` or `±0` */
export function formatChange(change: number, format: (size: number) => string = formatNumber): string {
  const amount = format(Math.abs(change))
  return amount === format(0) ? '±0' : `${change > 0 ? '+' : '−'}${amount}`
}

/** Without weights, a plan's cost is its delay. */
export function costWords(instance: Instance): { label: string; format: (cost: number) => string } {
  return usesWeights(instance)
    ? { label: 'Cost', format: formatNumber }
    : { label: 'Delay', format: formatDuration }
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
