import type { Instance } from '../model/instance'
import type { Plan } from '../model/plan'
import { formatWallClock } from '../model/wall-clock'
import { marksOf, type CsvForm } from './csv-form'
import { handoutOf } from './handout'
import { scheduleList } from './lists'
import { headerWithUnit, wallClockOf, withoutNoise, type Table, type Value } from './table'

/** Without it Excel reads the file in the computer's code page. */
const BYTE_ORDER_MARK = '\uFEFF'

const MONTH =
  '(?:jan|feb|mar|mär|apr|may|mai|jun|jul|aug|sep|oct|okt|nov|dec|dez)(?:r?uary?|ch|il|[eiyzt]|ust|t?ember|ober)?'
/** Made only of what numbers, dates, times and amounts are made of: `007`, `1E5`, `3-4`, `MAR1`, `12 PM`. */
const CONVERTED = new RegExp(`^(?=.*\\d)(?:[\\d\\s.,:/%()$€£+-]|(?<=\\d)[et]|[ap]m|${MONTH})+$`, 'iu')
const CONSTANT = /^(?:true|false|wahr|falsch|#.*[!?]|#n\/a)$/i
/** A spreadsheet shows such a number just as it is written. */
const PLAIN_INTEGER = /^(?:0|[1-9]\d{0,10})$/
const FORMULA = /^\s*[=+\-@]|^[\t\r]/
/** Excel takes no longer text inside a formula. */
const LONGEST_LITERAL = 255

export function planToCsv(instance: Instance, plan: Plan, locale?: string, form?: CsvForm): string {
  return tableToCsv(scheduleList(handoutOf(instance, plan)), locale, form)
}

/** `locale` settles the regional form. */
export function tableToCsv({ headings, rows }: Table, locale = 'en', form: CsvForm = 'regional'): string {
  const { separator, decimalMark } = marksOf(form, locale)
  const isForExcel = form !== 'plain'
  const write = (value: Value): string => {
    if (typeof value === 'string') return quoted(isForExcel ? keptAsText(value) : value)
    if (typeof value !== 'number') return value ? formatWallClock(wallClockOf(value)) : ''
    return String(withoutNoise(value)).replace('.', decimalMark)
  }
  const lines = [headings.map(headerWithUnit), ...rows.map(({ values }) => values)].map(
    (values) => `${values.map(write).join(separator)}\r\n`,
  )
  return (isForExcel ? BYTE_ORDER_MARK : '') + lines.join('')
}

/** CSV has no types, and quotes do not stop a spreadsheet from running `=1+1` or turning `007` into 7. */
function keptAsText(text: string): string {
  if (FORMULA.test(text)) return `'${text}`
  if (PLAIN_INTEGER.test(text) || text.length > LONGEST_LITERAL) return text
  return CONVERTED.test(text) || CONSTANT.test(text) ? `="${text.replaceAll('"', '""')}"` : text
}

/** Either separator is quoted, so that no field falls apart in a program that expects the other. */
function quoted(text: string): string {
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}
