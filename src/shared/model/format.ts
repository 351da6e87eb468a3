/** Numbers, lists and dates for people, in the format of their region. */
import { createClock, type Edge } from './calendar'
import type { Instance } from './instance'
import { region } from './region'
import { formatWallClock, MINUTES_PER_DAY, MS_PER_MINUTE, type WallClock } from './wall-clock'

/** `1,273.93` */
export function formatNumber(value: number): string {
  return region().numbers.format(value)
}

/** `0.42%` for 0.0042 */
export function formatPercent(share: number): string {
  return region().percents.format(share)
}

/** `45 min`, `2 h` or `26 h 30 min` */
export function formatDuration(minutes: number): string {
  if (Math.abs(minutes) < 60) return `${formatNumber(minutes)} min`
  const whole = Math.round(Math.abs(minutes))
  const hours = `${minutes < 0 ? '−' : ''}${formatNumber(Math.floor(whole / 60))} h`
  return whole % 60 === 0 ? hours : `${hours} ${whole % 60} min`
}

/** `1 job`, `1,200 jobs` */
export function formatCount(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`
}

/** `J1, J2, J3, J4, J5, J6 and 12 more` */
export function formatList(names: readonly string[], most = 6): string {
  const named = names.slice(0, most).join(', ')
  return names.length > most ? `${named} and ${formatNumber(names.length - most)} more` : named
}

/** A value of the planner's own columns. A number may be a part's, so it keeps its digits and is not grouped. */
export function formatOwnValue(value: string | number | undefined): string {
  return typeof value === 'number' ? formatExactly(value) : (value ?? '')
}

/** Without thousands marks or the noise of floating point, so that it reads back as it is. */
export function formatExactly(value: number): string {
  const digits = String(Number.isInteger(value) ? value : Number(value.toPrecision(12)))
  return digits.replace('.', region().decimalMark)
}

/** `26.03.2027` */
export function formatDate(time: WallClock): string {
  const [, year, month, day] = /^(.+)-(\d\d)-(\d\d) /.exec(formatWallClock(time)) ?? []
  const { dateOrder, dateMark } = region()
  return year ? dateOrder.map((part) => ({ year, month, day })[part]).join(dateMark) : ''
}

/** `06:00` */
export function formatTimeOfDay(time: WallClock): string {
  return formatWallClock(time).slice(-5)
}

/** `26.03.2027 06:00` */
export function formatDateAndTime(time: WallClock): string {
  return `${formatDate(time)} ${formatTimeOfDay(time)}`.trim()
}

const WEEKDAYS = 'Sun Mon Tue Wed Thu Fri Sat'.split(' ')
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ')
const HALF_A_YEAR = 183 * MINUTES_PER_DAY

/**
 * `Fri 26 Mar`, which no region can misread, and with its year if it is far from `near`.
 * Empty for a time beyond all dates, as a due date that stands for "never" may be.
 */
export function formatDay(time: WallClock, near = time): string {
  const date = new Date(Math.round(time) * MS_PER_MINUTE)
  if (Number.isNaN(date.getTime())) return ''
  const day = `${WEEKDAYS[date.getUTCDay()]} ${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}`
  return Math.abs(time - near) > HALF_A_YEAR ? `${day} ${date.getUTCFullYear()}` : day
}

/** `Fri 26 Mar 06:00` */
export function formatDayAndTime(time: WallClock, near = time): string {
  return `${formatDay(time, near)} ${formatTimeOfDay(time)}`.trim()
}

/** `Fri 26 Mar 06:00 to 07:30`: names the day once if both moments share it. */
export function formatDates(from: WallClock, to: WallClock, near = from): string {
  const isOneDay = formatDate(from) === formatDate(to)
  return `${formatDayAndTime(from, near)} to ${isOneDay ? formatTimeOfDay(to) : formatDayAndTime(to, near)}`
}

/** The day that ends at this moment, if it is a midnight: a job due on 11 January may end until 12 January 00:00. */
export function dayEndingAt(time: WallClock): WallClock | undefined {
  const minute = Math.round(time)
  return minute % MINUTES_PER_DAY === 0 ? minute - MINUTES_PER_DAY : undefined
}

/** `Mon 11 Jan` for the end of that day, and otherwise `Mon 11 Jan 14:00`. */
export function formatDue(time: WallClock, near = time): string {
  const day = dayEndingAt(time)
  return day === undefined ? formatDayAndTime(time, near) : formatDay(day, near)
}

export type MomentFormat = (planMinutes: number, edge: Edge) => string

/** Writes plan minutes as dates and times where the instance has a calendar, and as minutes otherwise. */
export function momentFormat({ calendar }: Pick<Instance, 'calendar'>): MomentFormat {
  if (!calendar) return (minutes) => formatNumber(minutes)
  const clock = createClock(calendar)
  return (minutes, edge) => formatDateAndTime(clock.toWallClock(minutes, edge))
}
