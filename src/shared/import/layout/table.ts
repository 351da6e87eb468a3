import type { SheetMapping } from '../mapping/mapping'
import type { RowPlace } from '../options'
import type { Decimal, Per, Repeats, Role, SheetKind, Unit } from '../mapping/roles'
import { columnLetters, textOf, type Cell, type Grid, type Sheet } from '../files/sheet'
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
  lists?: boolean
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
  /** What rows with the same id are, where there may be such. */
  repeats?: Repeats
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

/** The texts of a column, each once, in the order of the rows. */
export function textsOf(table: Table, column: Column | undefined): string[] {
  const texts = new Set(table.rows.map((row) => textOf(cellAt(table, row, column))))
  texts.delete('')
  return [...texts]
}

/** The rows by their text in a column. An empty cell continues the row above. */
export function rowsBy(table: Table, column: Column | undefined, rows = table.rows): Map<string, number[]> {
  const groups = new Map<string, number[]>()
  let text = ''
  for (const row of rows) {
    text = textOf(cellAt(table, row, column)) || text
    if (!groups.get(text)?.push(row)) groups.set(text, [row])
  }
  return groups
}

/** The column that names a row's job, or its product on a sheet of routings. */
export function keyColumnOf(table: Table): Column | undefined {
  const ofJobs: Role[] = columnOf(table, 'step') ? ['order', 'id'] : ['id']
  const roles: Role[] = table.kind === 'jobs' ? ofJobs : ['id', 'product', 'family', 'tool']
  return roles.map((role) => columnOf(table, role)).find(Boolean)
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
