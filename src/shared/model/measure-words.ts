/** The measures as people read them. Where jobs are steps, it is their orders that are late. */
import { usesSteps } from './features'
import { formatCount, formatDuration, formatNumber } from './format'
import type { Instance } from './instance'
import { MEASURES, type MeasureName } from './measures'
import { followedJobs } from './steps'
import { timeWords } from './time-words'

/** What has a due date and can be late. */
export function lateNoun(instance: Instance): 'order' | 'job' {
  return usesSteps(instance) ? 'order' : 'job'
}

/** How many could be late: the last steps, and any earlier one with a due date of its own. */
export function orderCount(instance: Instance): number {
  const followed = followedJobs(instance)
  return instance.jobs.filter(({ id, due }) => due !== undefined || !followed.has(id)).length
}

/** `1 late job`, `3 late orders` */
export function formatLateCount(count: number, instance: Instance): string {
  return formatCount(count, `late ${lateNoun(instance)}`)
}

export function measureLabel(name: MeasureName, instance: Instance): string {
  return name === 'late-jobs' ? `Late ${lateNoun(instance)}s` : MEASURES[name].label
}

/** `1,273.5`, `3`, `26 h 30 min` or `Fri 26 Mar 14:00`, by the measure's unit. */
export function formatMeasure(
  name: MeasureName,
  value: number,
  instance: Pick<Instance, 'calendar'>,
): string {
  const { unit } = MEASURES[name]
  if (unit === 'moment' && instance.calendar) return timeWords(instance).moment(value, 'end')
  return unit === 'moment' || unit === 'minutes' ? formatDuration(value) : formatNumber(value)
}
