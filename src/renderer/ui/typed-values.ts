import { formatNumber } from '@shared/model/format'
import { region } from '@shared/model/region'

export interface NumberRange {
  min?: number
  max?: number
  integer?: boolean
}

const GROUPED = /^[-+]?[1-9]\d{0,2}([.,'’\s])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d*)?$/

/** Takes a decimal point or comma and marks between thousands, and throws a sentence for the user on anything unclear. */
export function readNumber(text: string, { min, max, integer }: NumberRange = {}): number {
  const plain = ungrouped(text.replace('−', '-')).replace(',', '.')
  const value = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain) ? Number(plain) : NaN
  if (!Number.isFinite(value)) throw new Error('Enter a number.')
  if (integer && !Number.isSafeInteger(value)) throw new Error('Enter a whole number.')
  if (min !== undefined && value < min) throw new Error(`Enter ${formatNumber(min)} or more.`)
  if (max !== undefined && value > max) throw new Error(`Enter ${formatNumber(max)} or less.`)
  return value
}

function ungrouped(text: string): string {
  const mark = GROUPED.exec(text)?.[1]
  if (!mark) return text
  if (!/^[-+]?\d+[.,]\d{3}$/.test(text)) return text.replaceAll(mark, '')
  // One mark before three digits is a decimal mark to some, and groups thousands to others.
  const { decimalMark } = region()
  if (mark === decimalMark) return text
  throw new Error(`Write ${text.replace(mark, '')} or ${text.replace(mark, decimalMark)}.`)
}
