import type { Changeover, Instance } from '../../model/instance'
import { cellAt, columnOf, columnsOf, type Table } from '../layout/table'
import { isBarred } from '../values/marks'
import { durationReader, textAt } from './cell-readers'
import { tablesOf, type Context } from './context'
import { matchFamilies, type ChangeoverRow } from './families'
import { isWildcard, machineOfSheet, machinesIn, standsForAll } from './named-machines'
import type { Roster } from './roster'

type Shop = Pick<Instance, 'jobs' | 'machines' | 'changeovers'>

/** Reads lists and matrices, and gives each job the family by which they know it. */
export function withChangeovers(shop: Shop, roster: Roster, context: Context): Shop {
  const tables = tablesOf(context, 'changeovers', ['from', 'to'], ['to', 'to-family'], ['time', 'to-family'])
  const ids = shop.machines.map(({ id }) => id)
  const rows = tables.flatMap((table) => changeoversOf(table, ids, roster, context))
  if (rows.length === 0) return shop
  const { jobs, machines, changeovers } = matchFamilies({ ...shop, changeovers: rows }, tables[0], context)
  const used = [...jobs.map(({ family }) => family), ...machines.map(({ initialFamily }) => initialFamily)]
  const stated = changeovers.filter(({ isFiller }) => !isFiller).map(({ isFiller: _, ...row }) => row)
  return { jobs, machines, changeovers: expandWildcards(stated, used) }
}

function changeoversOf(table: Table, machines: string[], roster: Roster, context: Context): ChangeoverRow[] {
  const { findings } = context
  const [from, to, machineColumn] = (['from', 'to', 'machine'] as const).map((role) => columnOf(table, role))
  const cells = columnsOf(table, 'time', 'to-family').map((column) => ({
    column,
    read: durationReader(table, column, findings),
  }))
  const ofSheet = machineOfSheet(table, machines)
  if (ofSheet && !machineColumn) findings.notice(`Its changeovers hold for ${ofSheet} alone.`, table)
  const seen = new Map<string, number>()

  return table.rows.flatMap((row) => {
    const named = textAt(table, row, machineColumn)
    const isForAll = named === undefined || standsForAll(named, roster)
    const ids = isForAll
      ? [machineColumn ? undefined : ofSheet]
      : machinesIn(table, row, machineColumn!, machines, roster, context)
    return cells.flatMap(({ column, read }) => {
      const label = column.role === 'to-family' ? column.text : undefined
      const [before, after] = [from ? textAt(table, row, from) : label, to ? textAt(table, row, to) : label]
      const minutes = isBarred(cellAt(table, row, column)) && before === after ? undefined : read(row)
      if (minutes === undefined || Number.isNaN(minutes)) return []
      if (before === undefined || after === undefined) {
        findings.inCell(
          table,
          row,
          (before === undefined ? from : to) ?? column,
          'a changeover needs the families before and after it',
        )
        return []
      }
      return ids.map((machine): ChangeoverRow => {
        const key = JSON.stringify([machine, before, after])
        if ((seen.get(key) ?? minutes) !== minutes)
          findings.inCell(
            table,
            row,
            column,
            `from ${before} to ${after} is also given as ${seen.get(key)} minutes`,
          )
        seen.set(key, minutes)
        const isFiller = label !== undefined && minutes === 0 && machine === undefined
        return { from: before, to: after, minutes, ...(machine && { machine }), isFiller }
      })
    })
  })
}

/** "Any" stands for every other family that has no row of its own. */
function expandWildcards(rows: Changeover[], used: (string | undefined)[]): Changeover[] {
  const families = [...new Set(used.filter((name) => name !== undefined))]
  const isOpen = (name: string): boolean => isWildcard(name) && !families.includes(name)
  const openness = ({ from, to }: Changeover): number => Number(isOpen(from)) + Number(isOpen(to))
  if (rows.every((row) => openness(row) === 0)) return rows
  const expanded = new Map<string, Changeover>()
  for (const row of rows.toSorted((a, b) => openness(a) - openness(b))) {
    for (const from of isOpen(row.from) ? families : [row.from]) {
      for (const to of isOpen(row.to) ? families : [row.to]) {
        const key = JSON.stringify([row.machine, from, to])
        if (!expanded.has(key) && (from !== to || openness(row) === 0))
          expanded.set(key, { ...row, from, to })
      }
    }
  }
  return [...expanded.values()]
}
