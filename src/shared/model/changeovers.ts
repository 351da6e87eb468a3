import type { Changeover, Instance } from './instance'

export type ChangeoverTime = (
  machine: string | undefined,
  from: string | undefined,
  to: string | undefined,
) => number

/** Minutes by machine, then by the family before, then by the family after. */
type Table = Map<string | undefined, Map<string, Map<string, number>>>

/** A thousand families make a million rows, so a list is indexed only once. */
const tables = new WeakMap<Changeover[], Table>()

/** Rule 9: a row that names the machine wins over one that names none; no row or no family takes 0. */
export function changeoverTimes({ changeovers = [] }: Instance): ChangeoverTime {
  if (changeovers.length === 0) return () => 0
  if (!tables.has(changeovers)) tables.set(changeovers, tableOf(changeovers))
  const table = tables.get(changeovers)!
  const general = table.get(undefined)
  return (machine, from, to) =>
    from === undefined || to === undefined
      ? 0
      : (table.get(machine)?.get(from)?.get(to) ?? general?.get(from)?.get(to) ?? 0)
}

function tableOf(changeovers: Changeover[]): Table {
  const table: Table = new Map()
  for (const { machine, from, to, minutes } of changeovers) {
    const own = table.get(machine) ?? table.set(machine, new Map()).get(machine)!
    const row = own.get(from) ?? own.set(from, new Map()).get(from)!
    if (!row.has(to)) row.set(to, minutes)
  }
  return table
}
