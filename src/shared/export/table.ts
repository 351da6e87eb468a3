import { formatNumber } from '../model/format'
import { formatWallClock, MS_PER_MINUTE } from '../model/wall-clock'

/** A string is text whatever it looks like, and a date is a wall-clock time in UTC. */
export type Value = string | number | Date | undefined

export interface Column<Row> {
  header: string
  value(row: Row): Value
}

/** What a sheet, a CSV file and a printed list have in common. */
export interface Table {
  headers: string[]
  rows: TableRow[]
}

export interface TableRow {
  values: Value[]
  late?: boolean
  /** The first row of a machine or of an AGV trip. */
  opensGroup?: boolean
}

export function tableOf<Row>(
  columns: Column<Row>[],
  rows: Row[],
  marks: (row: Row) => Omit<TableRow, 'values'> = () => ({}),
): Table {
  return {
    headers: columns.map(({ header }) => header),
    rows: rows.map((row) => ({ values: columns.map((column) => column.value(row)), ...marks(row) })),
  }
}

/** Whether a column holds only numbers and dates, which are set flush right. */
export function isNumeric({ rows }: Table, column: number): boolean {
  const values = rows.map((row) => row.values[column]).filter((value) => value !== undefined)
  return values.length > 0 && values.every((value) => typeof value !== 'string')
}

export function formatValue(value: Value): string {
  if (value instanceof Date) return formatWallClock(value.getTime() / MS_PER_MINUTE)
  return typeof value === 'number' ? formatNumber(value) : (value ?? '')
}

/** Drops the noise that sums of fractions leave, as in 0.30000000000000004. */
export function withoutNoise(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(13))
}
