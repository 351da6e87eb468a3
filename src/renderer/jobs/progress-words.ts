import { formatDuration } from '@shared/model/format'
import type { Job } from '@shared/model/instance'

/** `Finished`, `Under way, 40 min left`, or nothing for a job that has not begun. */
export function describeProgress({ progress }: Job): string {
  if (!progress) return ''
  return progress.end === undefined
    ? `Under way, ${formatDuration(progress.remaining ?? 0)} left`
    : 'Finished'
}
