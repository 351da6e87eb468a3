import type { Problem } from '../findings'
import type { PreviewOptions } from '../options'
import { measureOf } from '../mapping/roles'
import { filled, textOf } from '../files/sheet'
import { cellAt, rowsIn, sampleOf, type Column, type Table } from '../layout/table'
import { lookOf } from '../values/marks'

/** As many cells as a plain table draws without delay. */
const FIRST_CELLS = 2500
const MOST_MARKED_ROWS = 150
const MOST_COLUMNS = 250

export interface ColumnPreview extends Pick<
  Column,
  'index' | 'header' | 'role' | 'unit' | 'per' | 'decimal'
> {
  /** What its values are, where they say so themselves and need no unit. */
  holds?: 'date' | 'duration'
  /** It has typed numbers with a point or a comma in them. */
  hasMarks: boolean
}

export interface RowPreview {
  row: number
  state: 'record' | 'passed-over' | 'left-out'
  cells: string[]
}

export interface SheetPreview extends Pick<Table, 'kind' | 'transposed' | 'headerRow'> {
  name: string
  /** The sheet that an edit goes to: another than `name` for a table cut out of a sheet. */
  source: string
  columns: ColumnPreview[]
  /** The first rows, and those with a problem or a change. */
  rows: RowPreview[]
  recordCount: number
  shownRecordCount: number
}

export function sheetPreview(
  table: Table,
  problems: Problem[],
  { edits = [], leftOut, kept }: PreviewOptions,
): SheetPreview {
  const { sheet, kind, transposed, headerRow, grid } = table
  const { name, partOf: source = name } = sheet
  const out = rowsIn(table, leftOut)
  const marked = new Set([
    ...edits.filter((edit) => edit.sheet === source).map(({ row, column }) => (transposed ? column : row)),
    ...problems.flatMap((problem) => (problem.sheet === name ? (problem.row ?? []) : [])),
    ...out,
    ...rowsIn(table, kept),
  ])
  const records = new Set(table.rows)
  const shown = table.columns.slice(0, MOST_COLUMNS)
  const all = grid.flatMap((cells, row) =>
    row > headerRow && (filled(cells).length > 0 || marked.has(row)) ? row : [],
  )
  const firstRows = Math.ceil(FIRST_CELLS / shown.length)
  const later = all.slice(firstRows).filter((row) => marked.has(row) || !records.has(row))
  const rows = [...all.slice(0, firstRows), ...later.slice(0, MOST_MARKED_ROWS)].map((row): RowPreview => ({
    row,
    state: records.has(row) ? 'record' : out.has(row) ? 'left-out' : 'passed-over',
    cells: shown.map((column) => textOf(cellAt(table, row, column))),
  }))
  const columns = shown.map((column) => columnPreview(table, column))
  const shownRecordCount = rows.filter(({ state }) => state === 'record').length
  return {
    name,
    source,
    kind,
    transposed,
    headerRow,
    columns,
    rows,
    recordCount: records.size,
    shownRecordCount,
  }
}

function columnPreview(table: Table, column: Column): ColumnPreview {
  const { index, header, role, unit, per, decimal } = column
  const sample = role === 'extra' ? [] : sampleOf(table, column)
  const looks = sample.map(lookOf).filter((look) => look !== 'nothing')
  const holds = (['date', 'duration'] as const).find(
    (look) => looks.length > 0 && looks.every((seen) => seen === look),
  )
  const isNumeric =
    measureOf(table.kind, role) !== undefined || ['weight', 'priority', 'quantity'].includes(role)
  const hasMarks =
    isNumeric && sample.some((cell) => typeof cell === 'string' && /^-?\d{1,3}[.,]\d{3}$/.test(cell))
  return { index, header, role, unit, per, decimal, holds, hasMarks }
}
