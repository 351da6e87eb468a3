import type { Shift } from '../../model/instance'
import { formatWallClock, MINUTES_PER_DAY } from '../../model/wall-clock'
import { textOf, type Cell } from '../files/sheet'
import { parseClockTime, weekdayNamed } from './dates'
import { isNothing, says } from './marks'

export type Span = Omit<Shift, 'day'>

export const WEEK = [1, 2, 3, 4, 5, 6, 7]
const THROUGH =
  /\s*(?:[-–—](?!feira)|[~～〜至到])\s*|\s+(?:to|through|thru|bis|à|au|a|al|hasta|às|até|tot|do|až)\s+/i
const AND = /\s*[,;/+&、，・\n]\s*|\s+(?:and|und|et|y|e|en|i|ve)\s+/i

export function parseDays(text: string): number[] | undefined {
  if (says('daily', text) || says('all', text)) return WEEK
  if (says('workdays', text)) return WEEK.slice(0, 5)
  if (says('weekend', text)) return WEEK.slice(5)
  const days = text
    .replace(/^(du|de|von|from) /i, '')
    .replace(' t/m ', '-')
    .split(AND)
    .flatMap((part) => {
      const ends = part
        .split(THROUGH)
        .map((name) => weekdayNamed(name) ?? (/^[1-7]$/.test(name) ? Number(name) : NaN))
      if (ends.length !== 2 || ends.some(Number.isNaN)) return ends
      return Array.from(
        { length: ((ends[1] - ends[0] + 7) % 7) + 1 },
        (_, step) => ((ends[0] + step - 1) % 7) + 1,
      )
    })
  return days.some(Number.isNaN) ? undefined : days
}

/** `06:00-14:00`, or several with commas between. */
export function parseSpans(cell: Cell): Span[] | undefined {
  if (isClosed(cell)) return []
  const pairs = textOf(cell)
    .split(AND)
    .map((part) => part.split(THROUGH).map(parseClockTime))
  const areSpans = pairs.every((pair) => pair.length === 2 && !pair.includes(undefined))
  return areSpans ? pairs.map(([from, to]) => spanOf(from!, to!)) : undefined
}

export function spanOf(from: number, to: number): Span {
  const clock = (minutes: number): string =>
    minutes === MINUTES_PER_DAY ? '24:00' : formatWallClock(minutes).slice(11)
  return { from: clock(from % MINUTES_PER_DAY), to: clock(to) }
}

export function isClosed(cell: Cell): boolean {
  return isNothing(cell) || says('closed', textOf(cell))
}
