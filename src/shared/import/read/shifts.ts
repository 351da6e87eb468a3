import type { Shift } from '../../model/instance'
import { textOf } from '../files/sheet'
import { cellAt, columnOf, columnsOf, type Column, type Table } from '../layout/table'
import { weekdayNamed } from '../values/dates'
import { flagOf } from '../values/marks'
import { isClosed, parseDays, parseSpans, spanOf, WEEK, type Span } from '../values/week'
import type { Context } from './context'
import { clockTimeOf } from './moments'

/** The spans of the day that a row gives, as "From" and "To" or as `06:00-14:00`. */
export function spansOf(table: Table, row: number, context: Context): Span[] {
  const ends = columnsOf(table, 'to')
  const paired = columnsOf(table, 'from').flatMap((from, at): Span[] => {
    const columns = [from, ends[at] ?? from]
    const cells = columns.map((column) => cellAt(table, row, column))
    if (cells.every(isClosed)) return []
    if (!ends[at]) return spansIn(table, row, from, context)
    const times = cells.map(clockTimeOf)
    const wrong = times.indexOf(undefined)
    if (wrong < 0) return [spanOf(times[0]!, times[1]!)]
    context.findings.inCell(table, row, columns[wrong], 'that is not a time of day such as 06:00')
    return []
  })
  // Beside "From" and "To", a column "Shift" or "Hours" holds a name or a length.
  if (ends.length > 0) return paired
  const isSpan = (column: Column): unknown =>
    !columnOf(table, 'weekday') || parseSpans(cellAt(table, row, column))
  return [
    ...paired,
    ...columnsOf(table, 'hours')
      .filter(isSpan)
      .flatMap((column) => spansIn(table, row, column, context)),
  ]
}

/** The shifts of the week that a row gives. */
export function shiftsOf(table: Table, row: number, context: Context): Shift[] {
  const { findings } = context
  const fail = (column: Column, cause: string): [] => {
    findings.inCell(table, row, column, cause)
    return []
  }
  const spans = spansOf(table, row, context)
  const weekdays = columnsOf(table, 'weekday')
  if (weekdays.length > 0) {
    return weekdays.flatMap((column) => {
      const day = weekdayNamed(column.text)
      const flag = flagOf(cellAt(table, row, column))
      if (day === undefined) return fail(column, 'its header is not a weekday')
      const own = flag === undefined ? spansIn(table, row, column, context) : flag ? spans : []
      return own.map((span) => ({ day, ...span }))
    })
  }
  const dayColumn = columnOf(table, 'day')
  if (spans.length === 0) return []
  if (!dayColumn) findings.notice('No day is named, so the shifts hold for all seven.', table)
  // A day's second shift often leaves the day out.
  const dayRow =
    table.rows.findLast((above) => above <= row && cellAt(table, above, dayColumn) !== undefined) ?? row
  const days = dayColumn
    ? (parseDays(textOf(cellAt(table, dayRow, dayColumn))) ??
      fail(dayColumn, 'that is not a weekday, or a range such as Mon-Fri'))
    : WEEK
  return days.flatMap((day) => spans.map((span) => ({ day, ...span })))
}

function spansIn(table: Table, row: number, column: Column, { findings }: Context): Span[] {
  const spans = parseSpans(cellAt(table, row, column))
  if (!spans) findings.inCell(table, row, column, 'that is not a span such as 06:00-14:00')
  return spans ?? []
}
