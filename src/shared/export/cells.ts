/** How a table's values become a workbook's cells. */
import { dayEndingAt, formatDue } from '../model/format'
import { region } from '../model/region'
import { serialOf, type Cell, type Style } from './excel/sheet'
import { wallClockOf, withoutNoise, type Heading, type Value } from './table'

export interface Notation extends Pick<Heading, 'kind'> {
  /** Excel's format for the day of a date. */
  dayFormat: string
  showsFractions: boolean
}

/** `Fri 26 Mar`, in the language of the reader's Excel. */
export const SHORT_DAY = 'ddd d mmm'
const TICK_BOX = '☐'
/** From here on, the format General would show a barcode as `4.00638E+12`. */
const TWELVE_DIGITS = 1e11

/** `26.03.2027`. The mark is escaped, or Excel would put the reader's own in place of a slash. */
export function regionalDay(): string {
  const { dateOrder, dateMark } = region()
  return dateOrder.map((part) => ({ year: 'yyyy', month: 'mm', day: 'dd' })[part]).join(`\\${dateMark}`)
}

/** `Fri 26.03.2027` */
export function longDay(): string {
  return `ddd ${regionalDay()}`
}

/** As wide as a day in this format gets. */
export function sampleDay(format: string): string {
  if (format === SHORT_DAY) return 'Wed 00 Mar'
  return format.startsWith('ddd') ? 'Wed 00-00-0000' : '00-00-0000'
}

/** Makes cells of one look, with one style object for each format. */
export function cellMaker(
  look: Style,
  { kind, dayFormat, showsFractions }: Notation,
): (value: Value) => Cell {
  const [text, whole, number, day, moment] = [
    '@',
    '0',
    kind === 'own' ? 'General' : showsFractions ? '#,##0.00' : '0',
    dayFormat,
    `${dayFormat} hh:mm`,
  ].map((format): Style => ({ ...look, format }))

  return (value) => {
    if (kind === 'tick') return { value: TICK_BOX, style: text }
    if (typeof value === 'number') {
      if (kind !== 'own') return { value: withoutNoise(value), style: number }
      return { value, style: Number.isInteger(value) && Math.abs(value) >= TWELVE_DIGITS ? whole : number }
    }
    if (!(value instanceof Date)) return { value, style: value === undefined ? look : text }
    const time = wallClockOf(value)
    const dueDay = kind === 'due' ? dayEndingAt(time) : undefined
    const serial = serialOf(dueDay ?? time)
    if (serial === undefined) return { value: formatDue(time, Infinity), style: text }
    return { value: serial, style: dueDay === undefined ? moment : day }
  }
}

export function isFraction(value: Value): boolean {
  return typeof value === 'number' && !Number.isInteger(withoutNoise(value))
}
