import { quoted, type Findings } from '../findings'
import { isEmpty, isOpen } from '../layout/column-evidence'
import type { Mapping } from '../mapping/mapping'
import { columnOf, type Table } from '../layout/table'
import { ROLE_NAMES } from '../mapping/labels'
import type { Role, SheetKind } from '../mapping/roles'
import { forColumns, forSheet } from '../questions/choices'
import type { Timeline } from './timeline'

/** What the readers of all sheets share. */
export interface Context {
  tables: Table[]
  mapping: Mapping
  timeline: Timeline
  periodLength?: number
  zeroIsTime: boolean
  /** Whether a family that no changeover names is known to need none. */
  hasPlainFamilies: boolean
  findings: Findings
}

/** The tables of a kind that have records. One that lacks a needed column is a problem. */
export function tablesOf({ tables, findings }: Context, kind: SheetKind, ...needs: Role[][]): Table[] {
  return tables.filter((table) => {
    if (table.kind !== kind || table.rows.length === 0) return false
    const missing = needs.filter((roles) => !roles.some((role) => columnOf(table, role)))
    for (const [role] of missing) {
      findings.inTable(table, `no column has the role "${ROLE_NAMES[role]}"`, {
        choices: [
          ...table.columns
            .filter((column) => isOpen(column) && !isEmpty(table, column))
            .slice(0, 4)
            .map((column) => forColumns(table, `It is ${quoted(column.header)}`, column, { role })),
          forSheet(table, 'Do not read the sheet', { kind: 'ignore' }),
        ],
      })
    }
    return missing.length === 0
  })
}
