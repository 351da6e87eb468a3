/** A bare number is minutes, unless something makes that doubtful. */
import { quoted } from '../findings'
import { looksLike, medianOf } from '../layout/column-evidence'
import { columnOf, type Column, type Table } from '../layout/table'
import { PER_NAMES, UNIT_NAMES } from '../mapping/labels'
import { measureOf } from '../mapping/roles'
import type { Context } from '../read/context'
import { timeColumnsOf } from '../read/time-cells'
import { MINUTES_PER } from '../values/durations'
import { splitUnit, type Measure } from '../words/header-units'
import { forColumns } from './choices'
import { meaningsOf } from './legend'

/** A bare time below this is as likely hours as minutes. */
const FEW = 24

export function askAboutUnits(table: Table, { tables, findings }: Context): void {
  const isBare = (column: Column): boolean =>
    measureOf(table.kind, column.role) !== undefined && !column.unit && looksLike(table, column, 'number')
  const ask = (columns: Column[], cause: string, measures: Measure[]): void => {
    const choices = measures.map(({ unit = 'minutes', per }) =>
      forColumns(table, `In ${UNIT_NAMES[unit]}${per ? `, ${PER_NAMES[per]}` : ''}`, columns, { unit, per }),
    )
    if (!findings.isAsked(table, columns[0]))
      findings.inColumn(table, columns[0], `${cause}. What are its numbers?`, choices)
  }
  const times = timeColumnsOf(table)
  const bareTimes = times.filter(isBare)
  const hasQuantity = columnOf(table, 'quantity') !== undefined
  const isUnknown = table.mapping?.guided && bareTimes.length > 0 && !bareTimes[0].per
  if (isUnknown && (hasQuantity || medianOf(table, bareTimes[0]) < FEW)) {
    const perPiece: Measure[] = hasQuantity ? [{ per: 'piece' }, { unit: 'seconds', per: 'piece' }] : []
    return ask(bareTimes, 'the header names no unit that is known', [{}, { unit: 'hours' }, ...perPiece])
  }

  const areHours =
    times.some(({ unit, per = 'lot' }) => unit === 'hours' && per === 'lot') && !columnOf(table, 'time-unit')
  for (const column of table.columns.filter(isBare)) {
    const meaning = meaningsOf(column, tables).find((text) => (splitUnit(text).unit ?? '') in MINUTES_PER)
    const { unit = 'minutes', per } = splitUnit(meaning ?? '')
    if (unit !== 'minutes' || (per && per !== 'lot' && !column.per))
      ask([column], `the header names no unit, and the file says ${quoted(meaning!)}`, [{ unit, per }, {}])
    else if (
      areHours &&
      ['setup', 'wait', 'wait-after'].includes(column.role) &&
      medianOf(table, column) < FEW
    )
      ask([column], 'the header names no unit, and the times are in hours', [{ unit: 'hours' }, {}])
  }
}
