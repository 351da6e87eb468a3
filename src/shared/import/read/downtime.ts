import type { Interval, Machine } from '../../model/instance'
import { MINUTES_PER_DAY } from '../../model/wall-clock'
import { looksLike } from '../layout/column-evidence'
import { cellAt, columnOf } from '../layout/table'
import { forSheet } from '../questions/choices'
import { lookOf } from '../values/marks'
import { durationReader } from './cell-readers'
import { tablesOf, type Context } from './context'
import { momentReader } from './moments'
import { machinesIn } from './named-machines'
import type { Roster } from './roster'

/** A job waits for downtime, and pauses over a break. */
export function withDowntime(machines: Machine[], roster: Roster, context: Context): Machine[] {
  const [downtime, breaks] = (['downtime', 'breaks'] as const).map((kind) =>
    windowsOf(kind, machines, roster, context),
  )
  return machines.map((machine) => ({
    ...machine,
    downtime: downtime.get(machine.id),
    breaks: breaks.get(machine.id),
  }))
}

function windowsOf(
  kind: 'downtime' | 'breaks',
  machines: Machine[],
  roster: Roster,
  context: Context,
): Map<string, Interval[]> {
  const { findings } = context
  const windows = new Map(machines.map(({ id }): [string, Interval[]] => [id, []]))
  for (const table of tablesOf(context, kind, ['machine'], ['from', 'day'])) {
    const [machineColumn, day, toColumn] = (['machine', 'day', 'to'] as const).map((role) =>
      columnOf(table, role),
    )
    const fromColumn = columnOf(table, 'from') ?? day!
    if (kind === 'breaks' && !day && looksLike(table, fromColumn, 'duration')) {
      findings.inTable(table, 'a daily break is read only as the gap between two rows of working hours', {
        choices: [forSheet(table, 'Plan without these breaks', { kind: 'ignore' })],
      })
    }
    const fromAt = momentReader(table, fromColumn, 'start', context, { day })
    const lengthColumn = columnOf(table, 'time')
    // A day alone is down from its beginning to its end.
    const endColumn = toColumn ?? (fromColumn === day && !lengthColumn ? day : undefined)
    const toAt = momentReader(table, endColumn, 'end', context, { day })
    const lengthAt = durationReader(table, lengthColumn, findings)
    for (const row of table.rows) {
      const ids = machinesIn(table, row, machineColumn!, [...windows.keys()], roster, context)
      const from = fromAt(row)
      const length = lengthAt(row)
      let to = toAt(row) ?? (from === undefined || length === undefined ? undefined : from + length)
      if (from === undefined || to === undefined) {
        findings.inRow(table, row, 'downtime needs a beginning, and an end or a duration')
        continue
      }
      if (day && to <= from && lookOf(cellAt(table, row, toColumn)) !== 'date') to += MINUTES_PER_DAY
      if (to <= from)
        findings.inCell(table, row, endColumn ?? fromColumn, 'downtime must end after it begins')
      for (const id of ids) windows.get(id)!.push({ from, to })
    }
  }
  return windows
}
