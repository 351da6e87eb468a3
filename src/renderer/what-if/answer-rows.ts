import { formatDuration, formatNumber } from '@shared/model/format'
import { TIME_TOLERANCE } from '@shared/model/limits'
import { MEASURES, valueOf, type MeasureName } from '@shared/model/measures'
import type { Answer } from '@shared/what-if/what-if'

export interface AnswerRow {
  name: string
  answer?: Answer
  /** Stands in place of a missing answer. */
  state?: string
  hasFailed?: boolean
  /** The others are compared with it. */
  isBaseline?: boolean
  isPicked?: boolean
}

/** `−3`, or `+2 h 15 min` of working time; empty where the two are equal. */
export function formatDifference(name: MeasureName, answer: Answer, baseline: Answer): string {
  const difference = valueOf(name, answer.measures) - valueOf(name, baseline.measures)
  if (Math.abs(difference) <= TIME_TOLERANCE) return ''
  const format = ['minutes', 'moment'].includes(MEASURES[name].unit) ? formatDuration : formatNumber
  return `${difference < 0 ? '−' : '+'}${format(Math.abs(difference))}`
}
