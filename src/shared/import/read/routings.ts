import { quoted } from '../findings'
import type { Role } from '../mapping/roles'
import { columnOf, type Column, type Table } from '../layout/table'
import { nameFinder } from '../../model/names'
import { textAt } from './cell-readers'
import { tablesOf, type Context } from './context'
import { limitedTo, timesReader, type Offer } from './offers'
import type { Roster } from './roster'
import { groupRows, keyColumnOf } from './row-groups'

export interface Route {
  offers: Offer[]
  family?: string
  isFaulty: boolean
}

export interface Routings {
  /** The column of the job list that names a job's routing. */
  key: Column
  find(name: string): Route | undefined
}

export function readRoutings(jobs: Table, roster: Roster, context: Context): Routings | undefined {
  const { findings } = context
  const tables = tablesOf(context, 'routing', ['product', 'id', 'family'], ['time', 'machine-time'])
  if (tables.length === 0) return undefined
  const routes = new Map<string, Route>()
  for (const table of tables) {
    const timesAt = timesReader(table, roster, context)
    const groups = groupRows(table, findings)
    for (const [name, rows] of groups) {
      const route = routes.get(name) ?? { offers: [], isFaulty: false }
      for (const row of rows) {
        const { offers, allowed, isFaulty } = timesAt(row)
        const fresh = limitedTo(offers, allowed)
        const twice = fresh.find(({ machine }) => route.offers.some((offer) => offer.machine === machine))
        if (twice)
          findings.inRow(
            table,
            row,
            `${quoted(name)} has a time for ${twice.machine ?? 'every machine'} already`,
          )
        else route.offers.push(...fresh)
        route.isFaulty ||= isFaulty
        route.family ??= textAt(table, row, columnOf(table, 'family'))
      }
      routes.set(name, route)
    }
  }

  const findName = nameFinder(routes.keys())
  const key = keyIn(jobs, keyColumnOf(tables[0])!.role, findName)
  if (key) return { key, find: (name) => routes.get(findName(name) ?? '') }
  findings.inTable(jobs, `no column names the products of the sheet ${quoted(tables[0].sheet.name)}`)
  return undefined
}

/** The column in which most jobs find a routing; at a tie, the one with the routing's own role. */
function keyIn(jobs: Table, role: Role, findName: (name: string) => string | undefined): Column | undefined {
  const same = columnOf(jobs, role)
  if (same?.settled) return same
  const rows = jobs.rows.slice(0, 200)
  const hitsOf = (column: Column): number =>
    rows.filter((row) => findName(textAt(jobs, row, column) ?? '')).length + (column === same ? 0.5 : 0)
  const [best] = jobs.columns
    .filter((column) => ['id', 'product', 'family', 'extra'].includes(column.role))
    .sort((a, b) => hitsOf(b) - hitsOf(a))
  return hitsOf(best) > 0 ? best : undefined
}
