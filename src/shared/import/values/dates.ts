import { MINUTES_PER_DAY, MS_PER_MINUTE, parseWallClock, type WallClock } from '../../model/wall-clock'
import type { Cell } from '../files/sheet'
import { memoised } from '../words/memoised'
import type { DateOrder } from '../mapping/roles'
import { numbering } from '../words/lexicon'
import { MONTH_WORDS, WEEKDAY_WORDS } from '../words/vocabulary'
import { toWholeSeconds } from './durations'
import { plainDate } from './local-dates'

export interface Dated {
  time: WallClock
  hasTime: boolean
}

export const weekdayNamed = numbering(WEEKDAY_WORDS)
const monthNamed = numbering(MONTH_WORDS)

const SERIAL_OF_1970 = 25_569
const TIME =
  /(?:(?<=\d)T|,? (?:(?:at|um|à|a las|-) )?)(\d\d?(?::\d\d| ?h|\.\d\d$|\.\d\d (?=uhr)| ?[ap]\.? ?m\b| uhr).*)$/i
const ZONE = /(?<=:\d\d(?:\.\d+)?) ?(?:Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)$/i

const DATES = {
  dmy: memoised((text) => readDate(text, 'dmy')),
  mdy: memoised((text) => readDate(text, 'mdy')),
}

/** Reads a typed date, with or without a time of day. A time zone is dropped: dates are wall-clock times. */
export function parseDate(text: string, order: DateOrder): Dated | undefined {
  return DATES[order](text)
}

function readDate(text: string, order: DateOrder): Dated | undefined {
  const plain = plainDate(text.normalize('NFKC').replace(/\s+/g, ' ').replace(ZONE, ''))
  const clock = TIME.exec(plain)
  const minutes = clock ? parseClockTime(clock[1]) : 0
  const day = parseDay(plain.slice(0, clock?.index), order)
  return day === undefined || minutes === undefined
    ? undefined
    : { time: day + minutes, hasTime: clock !== null }
}

/** What ERP systems and empty formulas write for "no date": 0000-00-00, 1 January 1900, 31 December 9999. */
export function isStandIn(cell: Cell): boolean {
  if (typeof cell === 'object') return cell.kind === 'date' && isStandInDay(cell.time)
  return cell !== undefined && (typeof cell === 'string' || cell > 2e6) && isTypedStandIn(String(cell))
}

const isTypedStandIn = memoised((text) => {
  const [day] = text.split(/[ T](?=\d\d?:)/)
  if (/^(0{8}|9{8}|99991231|2958465|1900010[01]|[09]{1,4}([./-])(0{1,2}|99)\2[09]{1,4})$/.test(day))
    return true
  const year = /^(\d{4})([./-])\d\d?\2\d\d?$|^\d\d?([./ -])(?:\d\d?|\p{L}{3})\3(\d{4})$/u.exec(day)
  const isFar = year !== null && Math.abs(Number(year[1] ?? year[4]) - 2025) > 54
  const date = parseDate(text, 'dmy') ?? parseDate(text, 'mdy')
  return isFar || (date !== undefined && isStandInDay(date.time))
})

function isStandInDay(time: WallClock): boolean {
  const date = new Date(time * MS_PER_MINUTE)
  const year = date.getUTCFullYear()
  const isTurnOfYear = ['0-1', '11-31'].includes(`${date.getUTCMonth()}-${date.getUTCDate()}`)
  return !(year > 1970 && year < 2079) || (isTurnOfYear && (year <= 2000 || year >= 2049))
}

export function hasTimeZone(text: string): boolean {
  return ZONE.test(text)
}

/** Minutes since midnight of `14:30`, `2:30 PM`, `14h30`, `14.30 Uhr` or `6`. */
export function parseClockTime(text: string): number | undefined {
  const match =
    /^(\d\d?)(?:(?:[:.]| ?h ?)([0-5]\d)(?::([0-5]\d)(?:[.,]\d+)?)?)? ?(?:([ap])\.? ?m\.?|h|uhr)?$/i.exec(text)
  if (!match) return undefined
  const [hour, minute, second] = match.slice(1, 4).map((part) => Number(part ?? 0))
  const half = match[4]?.toLowerCase()
  if (half && hour > 12) return undefined
  const minutes = (half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour) * 60 + minute + second / 60
  return minutes <= MINUTES_PER_DAY ? minutes : undefined
}

/** Of Excel's count of days since 1900. */
export function serialToWallClock(days: number): WallClock {
  return toWholeSeconds((days - SERIAL_OF_1970) * MINUTES_PER_DAY)
}

/** A date that stands as a bare number: 20270326, or Excel's count of days. */
export function numberAsDate(value: number, epoch = 0): Dated | undefined {
  if (value >= 19_000_101) return parseDate(String(value), 'dmy')
  const isInOurTime = value >= 36_526 && value < 73_051
  return isInOurTime
    ? { time: serialToWallClock(value + epoch), hasTime: !Number.isInteger(value) }
    : undefined
}

function parseDay(text: string, order: DateOrder): WallClock | undefined {
  const parts = text
    .replace(/^((?:19|20)\d\d)(\d\d)(\d\d)$/, '$1-$2-$3')
    .replace(/(?<=\d)(st|nd|rd|th|er)\b| (de|del|of)(?= )/gi, ' ')
    .match(/\d+|\p{L}+|[^ ,./-]/gu)
  if (parts?.length === 4 && weekdayNamed(parts[0])) parts.shift()
  if (parts?.length !== 3) return undefined

  const [a, b, c] = parts
  const isMonthFirst = monthNamed(a) !== undefined || (order === 'mdy' && monthNamed(b) === undefined)
  const [year, month, day] = /^\d{4}$/.test(a) ? [a, b, c] : isMonthFirst ? [c, a, b] : [c, b, a]
  if (!/^(19|2\d)?\d\d$/.test(year)) return undefined
  const fields = [
    year.padStart(4, '20'),
    String(monthNamed(month) ?? month).padStart(2, '0'),
    day.padStart(2, '0'),
  ]
  return parseWallClock(fields.join('-')) ?? undefined
}
