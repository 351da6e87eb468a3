/** The machines that a rule holds for, once all are known. */
import { quoted } from '../findings'
import type { Column, Table } from '../layout/table'
import { says } from '../values/marks'
import { keysOf } from '../words/lexicon'
import { textAt } from './cell-readers'
import type { Context } from './context'
import { splitKnown } from './name-lists'
import type { Roster } from './roster'

export function isWildcard(name: string): boolean {
  return name === '*' || says('all', name)
}

export function standsForAll(text: string, roster: Roster): boolean {
  return isWildcard(text) && !roster.named(text)
}

/** The plan's machines that a cell names: one, a work centre, a list, or "all". */
export function machinesIn(
  table: Table,
  row: number,
  column: Column,
  ids: string[],
  roster: Roster,
  { findings }: Context,
): string[] {
  const text = textAt(table, row, column) ?? ''
  if (standsForAll(text, roster)) return ids
  const names = splitKnown(text, (name) => roster.named(name))
  const unknown = names.find((name) => !roster.named(name))
  if (names.length === 0 || unknown) {
    findings.inCell(
      table,
      row,
      column,
      unknown ? `the plan has no machine ${quoted(unknown)}` : 'it must name a machine',
    )
  }
  return ids.filter((id) => names.some((name) => roster.named(name)?.includes(id)))
}

/** "Setup Drill 2" */
export function machineOfSheet({ sheet }: Table, ids: string[]): string | undefined {
  const keys = keysOf(sheet.partOf === undefined ? sheet.name : (sheet.title ?? ''))
  const named = ids.filter(
    (id) => /\p{L}/u.test(id) && ` ${keys.join(' ')} `.includes(` ${keysOf(id).join(' ')} `),
  )
  return keys.length > 1 ? named.sort((a, b) => b.length - a.length)[0] : undefined
}
