export interface Column<Row> {
  /** Also names the slot that draws the cell instead of `text`. */
  key: string
  label: string
  /** The least width in pixels. The table measures the text, so few columns need one. */
  width?: number
  /** The pixels that its slot draws beside the text, such as an icon. */
  ornament?: number
  /** Left out until the planner chooses it. */
  isOptional?: boolean
  numeric?: boolean
  text: (row: Row) => string
  /** Makes the column sortable. */
  sortBy?: (row: Row) => number | string | null | undefined
}

export interface Sort {
  key: string
  direction: 'ascending' | 'descending'
}

const words = new Intl.Collator('en', { numeric: true })

/** J2 comes before J10, and rows without a value come last in both directions. */
export function sortRows<Row>(
  rows: readonly Row[],
  columns: Column<Row>[],
  sort: Sort | null,
): readonly Row[] {
  const sortBy = columns.find(({ key }) => key === sort?.key)?.sortBy
  if (!sortBy) return rows
  const sign = sort?.direction === 'descending' ? -1 : 1
  return rows
    .map((row) => ({ row, value: sortBy(row) ?? null }))
    .sort(({ value: a }, { value: b }) => {
      if (a === null || b === null) return Number(a === null) - Number(b === null)
      return sign * (typeof a === 'number' && typeof b === 'number' ? a - b : words.compare(`${a}`, `${b}`))
    })
    .map(({ row }) => row)
}

/** Ascending, then descending, then the rows' own order. */
export function nextSort(sort: Sort | null, key: string): Sort | null {
  if (sort?.key !== key) return { key, direction: 'ascending' }
  return sort.direction === 'ascending' ? { key, direction: 'descending' } : null
}
