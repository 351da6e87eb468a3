import { MS_PER_MINUTE, type WallClock } from '../model/wall-clock'

/** A string is text whatever it looks like, and a date is a wall-clock time in UTC. */
export type Value = string | number | Date | undefined

export interface Heading {
  header: string
  /**
   * How people read its values: `due` shows a midnight as the day that ends, `duration` is minutes that print as
   * hours, `own` is the planner's and keeps its digits, and `tick` is an empty box.
   */
  kind?: 'due' | 'duration' | 'own' | 'tick'
}

export interface Column<Row> extends Heading {
  value(row: Row): Value
}

/** What a sheet, a CSV file and a printed list have in common. */
export interface Table {
  headings: Heading[]
  rows: TableRow[]
}

export interface TableRow {
  values: Value[]
  late?: boolean
  /** The first row of a machine, a day or an AGV trip. */
  opensGroup?: boolean
}

export function tableOf<Row>(
  columns: Column<Row>[],
  rows: Row[],
  marks: (row: Row, index: number) => Omit<TableRow, 'values'> = () => ({}),
): Table {
  return {
    headings: columns.map(({ header, kind }) => ({ header, kind })),
    rows: rows.map((row, index) => ({
      values: columns.map((column) => column.value(row)),
      ...marks(row, index),
    })),
  }
}

/** The column, unless no row has a value for it. */
export function ifUsed<Row>(column: Column<Row>, rows: Row[]): Column<Row>[] {
  return rows.some((row) => column.value(row) !== undefined) ? [column] : []
}

/** For a file, in which a duration is a bare number. */
export function headerWithUnit({ header, kind }: Heading): string {
  return kind === 'duration' ? `${header} (min)` : header
}

/** Whether a column holds only numbers and dates, which are set flush right. */
export function isNumeric({ rows }: Table, column: number): boolean {
  const values = rows.map((row) => row.values[column]).filter((value) => value !== undefined)
  return values.length > 0 && values.every((value) => typeof value !== 'string')
}

export function wallClockOf(date: Date): WallClock {
  return date.getTime() / MS_PER_MINUTE
}

/** Drops the noise that sums of fractions leave, as in 0.30000000000000004. */
export function withoutNoise(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(13))
}
