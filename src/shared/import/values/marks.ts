import { memoised } from '../words/memoised'
import { textOf, type Cell } from '../files/sheet'
import { keysOf, VALUES } from '../words/lexicon'
import { isStandIn, parseDate } from './dates'
import { parseClockDuration, parseWordedDuration } from './durations'
import { parseNumber } from './numbers'

/** `#N/A` and `no?` say nothing. */
const meaningsOf = memoised((text) => (/[#?]/.test(text) ? [] : VALUES.entriesOf(keysOf(text))))

/** Empty, a dash or "n/a". */
export function isNothing(cell: Cell): boolean {
  if (typeof cell !== 'string') return cell === undefined
  return !/\d/.test(cell) && (/^[-–—−_./]+$/.test(cell) || says('nothing', cell))
}

/** In a column of times, a cross or a "no" also says that the machine cannot run the job. */
export function isBarred(cell: Cell): boolean {
  if (typeof cell !== 'string') return cell === undefined
  return !/\d/.test(cell) && (isNothing(cell) || /^(x+|[×✗✘∞]|inf)$/i.test(cell) || says('no', cell))
}

/** Undefined for what is neither yes nor no. */
export function flagOf(cell: Cell): boolean | undefined {
  const text = textOf(cell)
  if (/^(1([.,]0+)?|[✓✔☑✅●•×+*]\ufe0f?)$/u.test(text) || says('yes', text)) return true
  return /^(0([.,]0+)?|[✗✘☐❌])$/u.test(text) || isNothing(cell) || says('no', text) ? false : undefined
}

export function says(meaning: Parameters<typeof VALUES.is>[0], text: string): boolean {
  return text.length < 24 && meaningsOf(text).some((entry) => entry.meaning === meaning)
}

export type Look = 'nothing' | 'number' | 'duration' | 'date' | 'text'

/** What a cell holds under any reading of it. */
export function lookOf(cell: Cell): Look {
  if (isNothing(cell)) return 'nothing'
  if (typeof cell === 'object' && cell.kind === 'date') return 'date'
  if (typeof cell === 'object' && cell.kind === 'time') return 'duration'
  if (typeof cell !== 'string') return 'number'
  if (!/\p{Nd}/u.test(cell)) return 'text'
  if ((parseNumber(cell, 'point') ?? parseNumber(cell, 'comma')) !== undefined) return 'number'
  const minutes =
    parseClockDuration(cell) ?? parseWordedDuration(cell, 'point') ?? parseWordedDuration(cell, 'comma')
  if (minutes !== undefined) return 'duration'
  return (parseDate(cell, 'dmy') ?? parseDate(cell, 'mdy')) || isStandIn(cell) ? 'date' : 'text'
}

/** Whether a date's text names a time other than midnight. */
export function hasTimeOfDay(text: string): boolean {
  return /[1-9]/.test(/\d\d?:[\d:]+/.exec(text)?.[0] ?? '')
}
