import type { Findings } from '../findings'
import { textOf } from '../sheet'
import { cellAt, columnOf, rowName, type Table } from '../table'
import { hasRowPerMachine, keyColumnOf } from './offers'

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
  return groups
}
