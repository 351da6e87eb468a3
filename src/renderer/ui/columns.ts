/** The usual kinds of column. A key is the label in lower case, with hyphens for spaces. */
import { formatNumber, formatOwnValue } from '@shared/model/format'
import type { Job } from '@shared/model/instance'
import type { Column } from './table'

export function textColumn<Row>(label: string, text: (row: Row) => string): Column<Row> {
  return { key: keyOf(label), label, text, sortBy: (row) => text(row) || null }
}

/** An undefined value leaves its cell empty. */
export function numberColumn<Row>(
  label: string,
  value: (row: Row) => number | undefined,
  format: (value: number, row: Row) => string = formatNumber,
): Column<Row> {
  const text = (row: Row): string => {
    const number = value(row)
    return number === undefined ? '' : format(number, row)
  }
  return { key: keyOf(label), label, numeric: true, text, sortBy: value }
}

/** One of the planner's own columns. It is set flush right if all `jobs` have numbers in it. */
export function ownColumn<Row>(
  header: string,
  jobs: Job[],
  jobOf: (row: Row) => Job | undefined,
): Column<Row> {
  const value = (row: Row): string | number | undefined => jobOf(row)?.extra?.[header]
  return {
    key: `own-${header}`,
    label: header,
    numeric: jobs.every(({ extra }) => typeof extra?.[header] !== 'string'),
    text: (row) => formatOwnValue(value(row)),
    sortBy: value,
  }
}

function keyOf(label: string): string {
  return label.toLowerCase().replaceAll(' ', '-')
}
