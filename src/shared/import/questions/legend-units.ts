import { nameFinder } from '../../model/names'
import { filled, textOf } from '../files/sheet'
import { quoted } from '../findings'
import { looksLike } from '../layout/column-evidence'
import type { Table } from '../layout/table'
import { PER_NAMES, UNIT_NAMES } from '../mapping/labels'
import { measureOf } from '../mapping/roles'
import type { Context } from '../read/context'
import { MINUTES_PER } from '../values/durations'
import { splitUnit } from '../words/header-units'
import { forColumns } from './choices'

/** A sheet that explains the headers may give a unit that a header leaves out: "Duration: hours per piece". */
export function askAboutLegendUnits(table: Table, { tables, findings }: Context): void {
  const bare = table.columns.filter(
    (column) => measureOf(table.kind, column.role) && !column.unit && looksLike(table, column, 'number'),
  )
  const find = nameFinder(bare.map(({ header }) => header))
  const lines = tables
    .filter(({ kind }) => kind === 'ignore')
    .flatMap(({ grid }) => grid.slice(0, 100).map((cells) => filled(cells).map(textOf)))
  for (const [header = '', ...meanings] of bare.length > 0 ? lines.filter(Boolean) : []) {
    const column = bare.find((candidate) => candidate.header === find(header))
    const { unit = 'minutes', per } =
      meanings.map(splitUnit).find((label) => (label.unit ?? '') in MINUTES_PER) ?? {}
    const isPerPiece = per !== undefined && per !== 'lot' && !column?.per
    if (!column || findings.isAsked(table, column) || (unit === 'minutes' && !isPerPiece)) continue
    findings.inColumn(
      table,
      column,
      `the header names no unit, and the file says ${quoted(meanings.join(', '))}. What are its numbers?`,
      [
        forColumns(table, `${UNIT_NAMES[unit]}${isPerPiece ? ` ${PER_NAMES[per]}` : ''}`, column, {
          unit,
          per,
        }),
        forColumns(table, `${UNIT_NAMES.minutes} ${PER_NAMES.lot}`, column, { unit: 'minutes' }),
      ],
    )
  }
}
