import type { Edge } from '@shared/model/calendar'
import { dayEndingAt, formatDate, formatDateAndTime, formatDay } from '@shared/model/format'
import { region } from '@shared/model/region'
import { MINUTES_PER_DAY, parseTimeOfDay, parseWallClock, type WallClock } from '@shared/model/wall-clock'

const DATE = /^(\d{1,4})([./-]) ?(\d\d?)\2 ?(\d{1,4})\.?(?:(?:,? +|T)(.+))?$/
const TIME = /^(\d\d?)(?:[:.h](\d\d)(?::([0-5]\d))?)?\s*(?:([ap])\.?m\.?)?$/i
const EXAMPLE = parseWallClock('2027-03-26 06:00')!

/** `DD.MM.YYYY` */
export function datePattern(): string {
  const { dateOrder, dateMark } = region()
  return dateOrder.map((part) => ({ day: 'DD', month: 'MM', year: 'YYYY' })[part]).join(dateMark)
}

/** An end at midnight is written as its day, which `readMoment` reads back. */
export function writeMoment(time: WallClock, edge: Edge): string {
  const day = edge === 'end' ? dayEndingAt(time) : undefined
  return day === undefined ? formatDateAndTime(time) : formatDate(day)
}

/** Takes the regional format and ISO. A day with no time means its beginning for a start, and its end for an end. */
export function readMoment(text: string, edge: Edge): WallClock {
  const { day, time } = split(text)
  const minutes = time === undefined ? (edge === 'end' ? MINUTES_PER_DAY : 0) : minutesOf(time)
  if (day === null || minutes === null) throw new Error(`Enter a date such as ${formatDateAndTime(EXAMPLE)}.`)
  return day + minutes
}

/** The beginning of a day that is given without a time. */
export function readDay(text: string): WallClock {
  const { day, time } = split(text)
  if (day === null || time !== undefined) throw new Error(`Enter a day such as ${formatDate(EXAMPLE)}.`)
  return day
}

function split(text: string): { day: WallClock | null; time?: string } {
  const match = DATE.exec(text.trim())
  if (!match) return { day: null }
  const [, first, mark, second, third, time] = match
  return {
    day: first.length === 4 ? dayFrom(first, second, third) : yearLast(first, second, third, mark),
    time,
  }
}

function yearLast(first: string, second: string, third: string, mark: string): WallClock | null {
  const [leading] = region().dateOrder
  const year = third.length === 2 && leading !== 'year' ? `20${third}` : third
  const [dayFirst, monthFirst] = [dayFrom(year, second, first), dayFrom(year, first, second)]
  // Dots put the day first wherever they are the custom.
  if (leading === 'day' || (leading === 'year' && mark === '.')) return dayFirst
  if (leading === 'month' && mark !== '.') return monthFirst
  if (dayFirst === null || monthFirst === null || dayFirst === monthFirst) return dayFirst ?? monthFirst
  const [one, other] = [dayFirst, monthFirst].map((day) => `${formatDate(day)} for ${formatDay(day)}`)
  throw new Error(`Write ${one}, or ${other}.`)
}

function dayFrom(year: string, month: string, day: string): WallClock | null {
  return parseWallClock(`${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`)
}

function minutesOf(text: string): number | null {
  const match = TIME.exec(text)
  if (!match) return null
  const [, hour, minute = '00', second = '0', half] = match
  if (half && (Number(hour) < 1 || Number(hour) > 12)) return null
  const fullHour = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : hour
  const minutes = parseTimeOfDay(`${fullHour}:${minute}`)
  return minutes === null ? null : minutes + Number(second) / 60
}
