import { quoted, type Findings } from '../findings'
import { DECIMALS, RATES, type Decimal } from '../mapping/roles'
import { textOf, type Cell } from '../files/sheet'
import { cellAt, columnsOf, type Column, type Table } from '../layout/table'
import { forColumns } from '../questions/choices'
import { MINUTES_PER, parseClockDuration, parseWordedDuration } from '../values/durations'
import { isNothing } from '../values/marks'
import { decimalEvidence, parseNumber, tidy, type DecimalEvidence } from '../values/numbers'
import { HINTS, keysOf } from '../words/lexicon'

/** Gives undefined for an empty cell. For a faulty one it records the problem and gives NaN. */
export type Reader = (row: number) => number | undefined

const NUMERIC_ROLES = [
  'weight',
  'priority',
  'release',
  'due',
  'time',
  'machine-time',
  'stage-time',
  'setup',
  'quantity',
  'to-family',
] as const

export function textAt(table: Table, row: number, column: Column | undefined): string | undefined {
  const cell = cellAt(table, row, column)
  return isNothing(cell) ? undefined : textOf(cell)
}

/** The one value that some rows give. They may repeat it or leave it out, but not contradict it. */
export function agreed<Value>(
  table: Table,
  rows: number[],
  column: Column | undefined,
  read: (row: number) => Value | undefined,
  onClash: (row: number, earlier: number) => void,
): Value | undefined {
  let first: { row: number; value: Value } | undefined
  for (const row of column ? rows : []) {
    if (first && cellAt(table, row, column) === cellAt(table, first.row, column)) continue
    const value = read(row)
    if (value === undefined || Number.isNaN(value)) continue
    first ??= { row, value }
    if (value !== first.value) onClash(row, first.row)
  }
  return first?.value
}

/** Reads a column with `parse`, which gives a number or the cause of its failure. */
export function readerOf(
  table: Table,
  column: Column | undefined,
  findings: Findings,
  parse: (cell: Exclude<Cell, undefined>, row: number) => number | string | undefined,
): Reader {
  return (row) => {
    const cell = cellAt(table, row, column)
    if (!column || cell === undefined || isNothing(cell)) return undefined
    const value = typeof cell === 'object' && cell.kind === 'error' ? cell.cause : parse(cell, row)
    if (typeof value !== 'string') return value
    findings.inCell(table, row, column, value)
    return NaN
  }
}

/** Numbers from 0, perhaps with a currency, a count of pieces or a percent sign. */
export function amountReader(table: Table, column: Column | undefined, findings: Findings): Reader {
  const decimal = column ? decimalOf(table, column, findings) : 'point'
  return readerOf(table, column, findings, (cell) => {
    const value = amountOf(cell, decimal)
    if (value === undefined) return 'that is not a number'
    const isPercent = column?.unit === 'percent' && !textOf(cell).endsWith('%')
    return value < 0 ? 'it cannot be negative' : isPercent ? tidy(value / 100) : value
  })
}

/** Whole numbers from 1. */
export function countReader(table: Table, column: Column | undefined, findings: Findings): Reader {
  const read = amountReader(table, column, findings)
  return (row) => {
    const count = read(row)
    if (count === undefined || Number.isNaN(count) || (Number.isInteger(count) && count >= 1)) return count
    findings.inCell(table, row, column!, 'it must be a whole number from 1')
    return NaN
  }
}

/** Minutes from 0. */
export function durationReader(table: Table, column: Column | undefined, findings: Findings): Reader {
  const decimal = column ? decimalOf(table, column, findings) : 'point'
  return readerOf(table, column, findings, (cell) => {
    const minutes = minutesOf(cell, column!, decimal)
    if (minutes === undefined) {
      return typeof cell === 'object' && cell.kind === 'date'
        ? 'that is a date, not a duration'
        : 'that is not a number or a duration'
    }
    return minutes < 0 ? 'a time cannot be negative' : minutes
  })
}

/** A bare number is in the column's unit; `1:30` and `45 min` speak for themselves. */
export function minutesOf(cell: Cell, { unit }: Pick<Column, 'unit'>, decimal: Decimal): number | undefined {
  // Typed as minutes and seconds, 45:30 is taken by Excel for hours and minutes.
  if (typeof cell === 'object' && cell.kind === 'time')
    return unit === 'minutes-seconds' && cell.minutes % 1 === 0 && cell.minutes >= 60
      ? tidy(cell.minutes / 60)
      : cell.minutes
  const worded =
    typeof cell === 'object' && cell.kind === 'formatted'
      ? parseWordedDuration(cell.text, 'point')
      : undefined
  const bare = worded === undefined ? bareNumberOf(cell, decimal) : undefined
  if (bare === undefined) {
    return (
      worded ??
      (typeof cell === 'string'
        ? (parseClockDuration(cell, unit) ?? parseWordedDuration(cell, decimal))
        : undefined)
    )
  }
  const rate = unit && RATES[unit]
  if (rate) return bare && rate / bare
  const size = MINUTES_PER[unit ?? 'minutes'] ?? 1
  // Seconds are rarely a round number of minutes, and a quantity would magnify the rounding.
  return size > 1 ? tidy(bare * size) : bare / Math.round(1 / size)
}

export function bareNumberOf(cell: Cell, decimal: Decimal): number | undefined {
  if (typeof cell === 'string') return parseNumber(cell, decimal)
  return typeof cell === 'object' ? (cell.kind === 'formatted' ? cell.value : undefined) : cell
}

export function amountOf(cell: Cell, decimal: Decimal): number | undefined {
  const bare = bareNumberOf(cell, decimal)
  if (bare !== undefined || typeof cell !== 'string') return bare
  const [, number = '', suffix = ''] = /^[€$£]? ?(.*?) ?([€$£%×]|\p{L}+\.?)?$/u.exec(cell) ?? []
  const [word] = keysOf(suffix)
  if (
    word &&
    word !== 'x' &&
    !HINTS.is('piece', word) &&
    !HINTS.is('lot', word.replace(/[se]$/, '')) &&
    !HINTS.is('lot', word)
  )
    return undefined
  const value = parseNumber(number, decimal)
  return value !== undefined && suffix === '%' ? tidy(value / 100) : value
}

/** Decided by the column's own values first, then by the other columns; asked where they leave it open. */
export function decimalOf(table: Table, column: Column, findings: Findings): Decimal {
  if (column.decimal) return column.decimal
  const { proven, suggested, doubtful } = evidenceOf(table, column)
  if (proven ?? doubtful === undefined) return proven ?? 'point'

  const others = new Set(
    columnsOf(table, ...NUMERIC_ROLES)
      .map((other) => evidenceOf(table, other).proven)
      .filter(Boolean),
  )
  const ofSheet =
    others.size === 1
      ? [...others][0]
      : others.size === 0 && table.sheet.separator === ','
        ? 'point'
        : undefined
  const decimal = ofSheet && suggested && ofSheet !== suggested ? undefined : (ofSheet ?? suggested)
  const row = table.rows[doubtful!]
  const text = textOf(cellAt(table, row, column))
  const readAs = (mark: Decimal): string => String(parseNumber(/[\d.,]+/.exec(text)![0], mark))
  if (decimal)
    findings.notice(`In ${quoted(column.header)}, ${quoted(text)} is read as ${readAs(decimal)}.`, table)
  else {
    findings.inCell(table, row, column, `that can be ${readAs('point')} or ${readAs('comma')}`, {
      choices: DECIMALS.map((mark) => forColumns(table, `It is ${readAs(mark)}`, column, { decimal: mark })),
    })
  }
  return decimal ?? 'point'
}

const evidences = new WeakMap<Column, DecimalEvidence>()

function evidenceOf(table: Table, column: Column): DecimalEvidence {
  if (!evidences.has(column)) {
    const cells = table.rows.map((row) => cellAt(table, row, column))
    evidences.set(column, decimalEvidence(cells))
  }
  return evidences.get(column)!
}
