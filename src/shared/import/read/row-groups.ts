import type { Findings } from '../findings'
import { textOf } from '../files/sheet'
import { cellAt, columnOf, rowName, type Column, type Table } from '../layout/table'
import { textAt } from './cell-readers'

/** The rows of each job or product, by its id. Only where rows are one a machine can there be several. */
export function groupRows(table: Table, findings: Findings): Map<string, number[]> {
  const key = keyColumnOf(table)!
  const mayRepeat =
    hasRowPerMachine(table) || (table.kind === 'routing' && columnOf(table, 'machine') !== undefined)
  const groups = new Map<string, number[]>()
  let last: number[] | undefined
  for (const row of table.rows) {
    const cell = cellAt(table, row, key)
    const id = textOf(cell)
    const earlier = id === '' && mayRepeat ? last : groups.get(id)
    if (typeof cell === 'object' && cell.kind === 'error') findings.inCell(table, row, key, cell.cause)
    else if (earlier && mayRepeat) (last = earlier).push(row)
    else if (earlier) findings.inCell(table, row, key, `${rowName(table, earlier[0])} has the same id`)
    else if (id === '')
      findings.inCell(table, row, key, `the ${table.transposed ? 'column' : 'row'} needs an id`)
    else groups.set(id, (last = [row]))
  }
  checkSingleStep(table, groups.values(), findings)
  return groups
}

export function keyColumnOf(table: Table): Column | undefined {
  const roles = table.kind === 'jobs' ? (['id'] as const) : (['id', 'product', 'family'] as const)
  return roles.map((role) => columnOf(table, role)).find(Boolean)
}

/** Whether a job or product has a row for each of its machines. Later rows may leave its id out. */
export function hasRowPerMachine(table: Table): boolean {
  if (!columnOf(table, 'machine') || !columnOf(table, 'time')) return false
  const key = keyColumnOf(table)
  const keys = new Set(table.rows.map((row) => textOf(cellAt(table, row, key))))
  const isList = (row: number): boolean =>
    /[,;|]/.test(textOf(cellAt(table, row, columnOf(table, 'machine'))))
  return keys.size - Number(keys.has('')) < table.rows.length && !table.rows.some(isList)
}

/** Rows that differ in their operation follow one another, and are no choice of machines. */
function checkSingleStep(table: Table, groups: Iterable<number[]>, findings: Findings): void {
  const step = table.columns.find(
    ({ words, role, settled }) => words.fits.step && role === 'extra' && !settled,
  )
  const hasSteps = (rows: number[]): boolean =>
    new Set(rows.flatMap((row) => textAt(table, row, step) ?? [])).size > 1
  if (!step || ![...groups].some(hasSteps)) return
  findings.inColumn(table, step, 'a job has several operations, and Loadmax plans one operation a job', [
    { label: 'They are alternatives', column: { role: 'extra' } },
  ])
}
