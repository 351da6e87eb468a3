import type { Edge } from '@shared/model/calendar'
import { formatNumber } from '@shared/model/format'
import { MINUTES_PER_DAY, parseWallClock, type WallClock } from '@shared/model/wall-clock'

export interface NumberRange {
  min?: number
  max?: number
  integer?: boolean
}

/** Without thousands marks or the noise of floating point, so that it reads back as it is. */
export function writeNumber(value: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(12)))
}

/** Takes a decimal point or comma, and throws a sentence for the user on anything unclear. */
export function readNumber(text: string, { min, max, integer }: NumberRange = {}): number {
  if (/^[-−]?[1-9]\d{0,2},\d{3}$/.test(text)) {
    throw new Error(`Write ${text.replace(',', '')} or ${text.replace(',', '.')}.`)
  }
  const plain = text.replace('−', '-').replace(',', '.')
  const value = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain) ? Number(plain) : NaN
  if (!Number.isFinite(value)) throw new Error('Enter a number.')
  if (integer && !Number.isSafeInteger(value)) throw new Error('Enter a whole number.')
  if (min !== undefined && value < min) throw new Error(`Enter ${formatNumber(min)} or more.`)
  if (max !== undefined && value > max) throw new Error(`Enter ${formatNumber(max)} or less.`)
  return value
}

/** A day with no time means its beginning for a start, and its end for an end. */
export function readMoment(text: string, edge: Edge): WallClock {
  const time = parseWallClock(text)
  if (time === null) throw new Error('Enter a date such as 2027-03-26 06:00.')
  return edge === 'end' && !text.includes(':') ? time + MINUTES_PER_DAY : time
}
