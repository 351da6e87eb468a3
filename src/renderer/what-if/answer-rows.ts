import { formatDuration, formatNumber } from '@shared/model/format'
import type { Instance } from '@shared/model/instance'
import { TIME_TOLERANCE } from '@shared/model/limits'
import { valueOf, type MeasureName } from '@shared/model/measures'
import type { Answer } from '@shared/what-if/what-if'
import { quantityOf } from '../solve/quantity'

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
export function formatDifference(
  name: MeasureName,
  instance: Instance,
  answer: Answer,
  baseline: Answer,
): string {
  const difference = valueOf(name, answer.measures) - valueOf(name, baseline.measures)
  if (Math.abs(difference) <= TIME_TOLERANCE) return ''
  const format = ['minutes', 'moment'].includes(quantityOf(name, instance).unit)
    ? formatDuration
    : formatNumber
  return `${difference < 0 ? '−' : '+'}${format(Math.abs(difference))}`
}
