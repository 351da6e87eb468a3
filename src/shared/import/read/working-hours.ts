import type { Calendar, Shift } from '../../model/instance'
import { formatWallClock, MINUTES_PER_DAY } from '../../model/wall-clock'
import { textOf, type Cell } from '../files/sheet'
import { cellAt, columnOf, columnsOf, type Column, type Table } from '../layout/table'
import { parseClockTime, weekdayNamed } from '../values/dates'
import { flagOf, isNothing, says } from '../values/marks'
import { readerOf } from './cell-readers'
import { tablesOf, type Context } from './context'
import { clockTimeOf } from './moments'

type Span = Omit<Shift, 'day'>

const WEEK = [1, 2, 3, 4, 5, 6, 7]
const LONGEST_HOLIDAY = 366
const THROUGH = /\s*[-–—]\s*|\s+(?:to|through|thru|bis|à|au|a|al|hasta)\s+/i
const AND = /\s*[,;/+&\n]\s*|\s+(?:and|und|et|y)\s+/i

export function readCalendar(context: Context): Calendar | undefined {
  const { start } = context.timeline
  if (start === undefined) return undefined
  const tables = tablesOf(context, 'hours', ['from', 'hours', 'weekday', 'holiday']).filter(
    (table) => columnsOf(table, 'from', 'hours', 'weekday').length > 0,
  )
  const shifts = tables.flatMap((table) => table.rows.flatMap((row) => shiftsOf(table, row, context)))
  const holidays = [
    ...tablesOf(context, 'holidays', ['holiday']),
    ...context.tables.filter(({ kind }) => kind === 'hours'),
  ].flatMap((table) => holidaysOf(table, context))
  return {
    start: formatWallClock(start),
    ...(tables.length > 0 && { shifts }),
    ...(holidays.length > 0 && { holidays: [...new Set(holidays)] }),
  }
}

function shiftsOf(table: Table, row: number, { findings }: Context): Shift[] {
  const fail = (column: Column, cause: string): [] => {
    findings.inCell(table, row, column, cause)
    return []
  }
  const spansIn = (column: Column): Span[] =>
    parseSpans(cellAt(table, row, column)) ?? fail(column, 'that is not a span such as 06:00-14:00')
  const ends = columnsOf(table, 'to')
  const paired = columnsOf(table, 'from').flatMap((from, at): Span[] => {
    const columns = [from, ends[at] ?? from]
    const cells = columns.map((column) => cellAt(table, row, column))
    if (cells.every(isClosed)) return []
    if (!ends[at]) return spansIn(from)
    const times = cells.map(clockTimeOf)
    const wrong = times.indexOf(undefined)
    return wrong < 0
      ? [spanOf(times[0]!, times[1]!)]
      : fail(columns[wrong], 'that is not a time of day such as 06:00')
  })
  const weekdays = columnsOf(table, 'weekday')
  // Beside "From" and "To", a column "Shift" or "Hours" holds a name or a length.
  const spans =
    ends.length > 0
      ? paired
      : [
          ...paired,
          ...columnsOf(table, 'hours')
            .filter((column) => weekdays.length === 0 || parseSpans(cellAt(table, row, column)))
            .flatMap(spansIn),
        ]

  if (weekdays.length > 0) {
    return weekdays.flatMap((column) => {
      const day = weekdayNamed(column.text)
      const flag = flagOf(cellAt(table, row, column))
      if (day === undefined) return fail(column, 'its header is not a weekday')
      return (flag === undefined ? spansIn(column) : flag ? spans : []).map((span) => ({ day, ...span }))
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

function parseDays(text: string): number[] | undefined {
  if (says('daily', text) || says('all', text)) return WEEK
  if (says('workdays', text)) return WEEK.slice(0, 5)
  if (says('weekend', text)) return WEEK.slice(5)
  const days = text
    .replace(/^(du|de|von|from) /i, '')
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
function parseSpans(cell: Cell): Span[] | undefined {
  if (isClosed(cell)) return []
  const pairs = textOf(cell)
    .split(AND)
    .map((part) => part.split(THROUGH).map(parseClockTime))
  const areSpans = pairs.every((pair) => pair.length === 2 && !pair.includes(undefined))
  return areSpans ? pairs.map(([from, to]) => spanOf(from!, to!)) : undefined
}

function spanOf(from: number, to: number): Span {
  const clock = (minutes: number): string =>
    minutes === MINUTES_PER_DAY ? '24:00' : formatWallClock(minutes).slice(11)
  return { from: clock(from % MINUTES_PER_DAY), to: clock(to) }
}

function isClosed(cell: Cell): boolean {
  return isNothing(cell) || says('closed', textOf(cell))
}

function holidaysOf(table: Table, { timeline, findings }: Context): string[] {
  const dayReader = (column: Column | undefined): ReturnType<typeof readerOf> =>
    readerOf(
      table,
      column,
      findings,
      (cell) => timeline.dateOf(cell, { ...column!, unit: 'date' })?.time ?? 'that is not a date',
    )
  const lastColumn = table.kind === 'holidays' ? columnOf(table, 'to') : undefined
  const [firstAt, lastAt] = [dayReader(columnOf(table, 'holiday')), dayReader(lastColumn)]
  return table.rows.flatMap((row) => {
    const first = firstAt(row) ?? NaN
    const length = Math.floor(((lastAt(row) ?? first) - first) / MINUTES_PER_DAY) + 1
    if (length < 1 || length > LONGEST_HOLIDAY)
      findings.inCell(table, row, lastColumn!, 'the last day must follow the first, within a year')
    return Array.from({ length: Math.min(length, LONGEST_HOLIDAY) }, (_, day) =>
      formatWallClock(first + day * MINUTES_PER_DAY).slice(0, 10),
    )
  })
}
