import type { SheetMapping } from '../mapping/mapping'
import type { RowPlace } from '../options'
import type { Decimal, Per, Role, SheetKind, Unit } from '../mapping/roles'
import { columnLetters, type Cell, type Grid, type Sheet } from '../files/sheet'
import type { Header } from '../words/headers'

const SAMPLE_SIZE = 200

export interface Column {
  index: number
  /** Unique in its table: the name by which a mapping knows the column. */
  header: string
  /** The header as it is written; empty where there is none. */
  text: string
  words: Header
  /** A header above it that spans several columns. */
  group?: Header
  role: Role
  /** The role comes from a mapping, so nothing is guessed or asked about it. */
  settled: boolean
  unit?: Unit
  per?: Per
  decimal?: Decimal
}

/** A sheet, turned so that records run down it, with a role for each column. */
export interface Table {
  sheet: Sheet
  kind: SheetKind
  /** What a mapping says about it. */
  mapping?: SheetMapping
  grid: Grid
  transposed: boolean
  /** From 0; -1 where there is no header. */
  headerRow: number
  columns: Column[]
  /** The rows that hold records. */
  rows: number[]
}

export function columnOf({ columns }: Table, role: Role): Column | undefined {
  return columns.find((column) => column.role === role)
}

export function columnsOf({ columns }: Table, ...roles: Role[]): Column[] {
  return columns.filter(({ role }) => roles.includes(role))
}

export function cellAt({ grid }: Table, row: number, column: Column | undefined): Cell {
  return column && grid[row]?.[column.index]
}

/** The filled cells of a column, from rows spread over the whole table. */
export function sampleOf(table: Table, column: Column): Cell[] {
  const filledIn = (rows: number[]): Cell[] =>
    rows.map((row) => cellAt(table, row, column)).filter((cell) => cell !== undefined)
  const spread = filledIn(thinned(table.rows))
  return spread.length * 10 > SAMPLE_SIZE ? spread : thinned(filledIn(table.rows))
}

function thinned<Item>(items: Item[]): Item[] {
  if (items.length <= SAMPLE_SIZE) return items
  return Array.from({ length: SAMPLE_SIZE }, (_, at) => items[Math.floor((at * items.length) / SAMPLE_SIZE)])
}

/** `E4`, as the spreadsheet shows it. */
export function addressOf({ transposed }: Pick<Table, 'transposed'>, row: number, column: number): string {
  return transposed ? `${columnLetters(row)}${column + 1}` : `${columnLetters(column)}${row + 1}`
}

/** `row 4`, or `column D` in a transposed table. */
export function rowName({ transposed }: Pick<Table, 'transposed'>, row: number): string {
  return transposed ? `column ${columnLetters(row)}` : `row ${row + 1}`
}

export function rowsIn(table: Table, places: RowPlace[] = []): Set<number> {
  return new Set(places.filter(({ sheet }) => sheet === table.sheet.name).map(({ row }) => row))
}
