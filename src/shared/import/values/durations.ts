import { MINUTES_PER_DAY } from '../../model/wall-clock'
import type { Decimal, Unit } from '../mapping/roles'
import { UNIT_NAMES } from '../words/lexicon'
import { parseNumber, tidy } from './numbers'

export const MINUTES_PER: Partial<Record<Unit, number>> = {
  minutes: 1,
  'minutes-seconds': 1,
  hours: 60,
  seconds: 1 / 60,
  days: MINUTES_PER_DAY,
}

/** Minutes of `26:30` or `1:30:15`. */
export function parseClockDuration(text: string, unit?: Unit): number | undefined {
  const match = /^(-?)(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?(?: ?(?:h|hrs?|std\.?))?$/i.exec(text)
  if (!match) return undefined
  const [, sign, first, second, third] = match
  const minutes = Number(first) * 60 + Number(second) + Number(third?.replace(',', '.') ?? 0) / 60
  return tidy((sign ? -minutes : minutes) / (unit === 'minutes-seconds' && !third ? 60 : 1))
}

/** Minutes of a duration that names its units: `45 min`, `1,5 Std.`, `1h30`, `1 day, 2:30:00`, `PT1H30M`. */
export function parseWordedDuration(text: string, decimal: Decimal): number | undefined {
  let rest = text.replace(/^P(\d+D)?T(?=\d)/, '$1')
  let minutes: number | undefined
  let lastUnit: Unit | undefined
  while (rest !== '') {
    const part = /^([\d.,' ]*\d) ?(\p{L}+)\.?,? ?/u.exec(rest)
    if (!part) {
      const tail = lastUnit === 'hours' && /^[0-5]\d$/.test(rest) ? Number(rest) : undefined
      const last = lastUnit === 'days' ? parseClockDuration(rest) : tail
      return minutes === undefined || last === undefined ? undefined : tidy(minutes + last)
    }
    const amount = parseNumber(part[1], decimal)
    lastUnit = UNIT_NAMES.meaningOf(part[2])
    const size = lastUnit && MINUTES_PER[lastUnit]
    if (amount === undefined || !size) return undefined
    minutes = (minutes ?? 0) + amount * size
    rest = rest.slice(part[0].length)
  }
  return minutes && tidy(minutes)
}

/** A spreadsheet keeps times as fractions of a day, which are rarely exact. */
export function toWholeSeconds(minutes: number): number {
  return Math.round(minutes * 60) / 60
}
