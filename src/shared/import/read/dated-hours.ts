import type { DatedHours } from '../../model/instance'
import { formatWallClock, MINUTES_PER_DAY, parseTimeOfDay } from '../../model/wall-clock'
import { textOf } from '../files/sheet'
import { cellAt, columnOf, columnsOf, type Column, type Table } from '../layout/table'
import type { Dated } from '../values/dates'
import { says } from '../values/marks'
import { readerOf, textAt, type Reader } from './cell-readers'
import type { Context } from './context'
import { spansOf } from './shifts'

const LONGEST_HOLIDAY = 366

export interface Changes {
  overtime: DatedHours[]
  closures: DatedHours[]
}

export function dateAt(
  table: Table,
  row: number,
  role: 'day' | 'from' | 'to',
  { timeline }: Context,
): Dated | undefined {
  const column = columnOf(table, role)
  return column && timeline.dateOf(cellAt(table, row, column), { ...column, unit: 'date' })
}

/** On a sheet of working hours, a dated row that does not say what it is gives that day's only hours. */
export function changesOf(table: Table, row: number, context: Context): Changes {
  const { findings } = context
  const [day, from, to] = (['day', 'from', 'to'] as const).map((role) => dateAt(table, row, role, context))
  const first = from ?? day
  if (!first) {
    findings.inCell(table, row, (columnOf(table, 'day') ?? columnOf(table, 'from'))!, 'that is not a date')
    return { overtime: [], closures: [] }
  }
  const last = to ?? first
  const whole = [between(first.time, last.time + (last.hasTime ? 0 : MINUTES_PER_DAY))]
  const spans = ((from ?? to) ? [] : spansOf(table, row, context)).map((span) => {
    const [begins, ends] = [span.from, span.to].map((text) => parseTimeOfDay(text)!)
    return between(first.time + begins, first.time + ends + (ends > begins ? 0 : MINUTES_PER_DAY))
  })
  const hours = spans.length > 0 ? spans : whole
  const hasTimes = spans.length > 0 || last.hasTime

  const changeColumn = columnOf(table, 'change')
  const word = textAt(table, row, changeColumn) ?? ''
  const isShut =
    says('closed', word) ||
    columnsOf(table, 'from', 'hours').some((column) => says('closed', textOf(cellAt(table, row, column))))
  const kind = isShut ? 'closures' : says('overtime', word) ? 'overtime' : table.kind
  if (word && kind === table.kind && kind !== 'closures' && !says('overtime', word))
    findings.inCell(table, row, changeColumn!, 'that is neither "overtime" nor "closed"')
  if (kind === 'closures' || (kind === 'hours' && !hasTimes)) return { overtime: [], closures: hours }
  if (!hasTimes) findings.inRow(table, row, 'overtime needs the times of day at which it begins and ends')
  if (kind === 'hours') findings.notice('The hours given for a date replace those of its weekday.', table)
  return { overtime: hours, closures: kind === 'hours' && spans.length > 0 ? whole : [] }
}

function between(from: number, to: number): DatedHours {
  return { from: formatWallClock(from), to: formatWallClock(to) }
}

export function holidaysOf(table: Table, { timeline, findings }: Context): string[] {
  const dayReader = (column: Column | undefined): Reader =>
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
