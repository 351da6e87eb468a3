import { textOf } from '../files/sheet'
import type { Findings } from '../findings'
import { cellAt, keyColumnOf, rowName, type Table } from '../layout/table'

/** The rows of each job, order or product, by its id. Where an id has several, the later ones may leave it out. */
export function groupRows(table: Table, findings: Findings): Map<string, number[]> {
  const key = keyColumnOf(table)!
  const mayRepeat = table.repeats === 'alternatives' || table.repeats === 'steps'
  const groups = new Map<string, number[]>()
  const counts = new Map<string, number>()
  let last: number[] | undefined
  for (const row of table.rows) {
    const cell = cellAt(table, row, key)
    const id = textOf(cell)
    const earlier = id === '' && mayRepeat ? last : groups.get(id)
    if (typeof cell === 'object' && cell.kind === 'error') findings.inCell(table, row, key, cell.cause)
    else if (earlier && mayRepeat) (last = earlier).push(row)
    else if (earlier && table.repeats === 'jobs') {
      counts.set(id, (counts.get(id) ?? 1) + 1)
      groups.set(`${id} (${counts.get(id)})`, [row])
    } else if (earlier) findings.inCell(table, row, key, `${rowName(table, earlier[0])} has the same id`)
    else if (id === '')
      findings.inCell(table, row, key, `the ${table.transposed ? 'column' : 'row'} needs an id`)
    else groups.set(id, (last = [row]))
  }
  return groups
}
