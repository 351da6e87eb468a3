import { formatList } from '../../model/format'
import { nameFinder } from '../../model/names'
import { quoted } from '../findings'
import { columnOf, rowsBy, type Column, type Table } from '../layout/table'
import type { Role } from '../mapping/roles'
import { agreed, type Reader } from './cell-readers'
import type { Context } from './context'

/** The sheet that has a role's column for the jobs: their own, or else one of details. */
export function sheetWith(jobs: Table, tables: Table[], ...roles: Role[]): Table {
  const sheets = [jobs, ...tables.filter(({ kind }) => kind === 'details')]
  return sheets.find((table) => roles.some((role) => columnOf(table, role))) ?? jobs
}

/** Reads a job's value from a sheet of details, by its id. */
export function detailReader(
  table: Table,
  column: Column,
  read: Reader,
  ids: string[],
  { findings }: Context,
): (id: string) => number | undefined {
  const rows = rowsBy(table, columnOf(table, 'id'))
  const find = nameFinder(rows.keys())
  const missing = ids.filter((id) => find(id) === undefined)
  if (missing.length === ids.length) findings.inTable(table, 'no row has the id of a job')
  else if (missing.length > 0)
    findings.notice(`There is no row, and so no ${quoted(column.header)}, for ${formatList(missing)}.`, table)
  return (id) => {
    const name = find(id)
    return agreed(table, name === undefined ? [] : rows.get(name)!, column, read, (row) =>
      findings.inCell(table, row, column, `job ${id} has another value in an earlier row`),
    )
  }
}
