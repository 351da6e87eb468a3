import { nameFinder } from '../../model/names'
import { quoted } from '../findings'
import { columnOf, columnsOf, keyColumnOf, type Column, type Table } from '../layout/table'
import type { Role } from '../mapping/roles'
import { forSheet } from '../questions/choices'
import { textAt } from './cell-readers'
import { tablesOf, type Context } from './context'
import { limitedTo } from './offers'
import { groupRows } from './row-groups'
import { stepsReader, type Shop, type Step } from './steps'

export interface Routings {
  /** The column of the job list that names a job's routing. */
  key: Column
  find(name: string): Step[] | undefined
}

export function readRoutings(jobs: Table, shop: Shop, context: Context): Routings | undefined {
  const { findings } = context
  // Where the jobs have a column for each machine, a routing can add only a tool, a family or a setup.
  const additions: Role[] = columnOf(jobs, 'setup') ? ['tool', 'family'] : ['tool', 'family', 'setup']
  const addsOnly = (table: Table): boolean =>
    columnsOf(table, ...additions).some((column) => column !== keyColumnOf(table)) &&
    columnsOf(table, 'machine', 'time', 'machine-time', 'stage-time').length === 0
  const tables = columnOf(jobs, 'machine-time')
    ? context.tables.filter((table) => table.kind === 'routing' && addsOnly(table))
    : tablesOf(
        context,
        'routing',
        ['product', 'id', 'family', 'tool'],
        ['time', 'machine-time', 'stage-time', 'machine-flag', 'machine', ...additions],
      )
  if (tables.length === 0) return undefined
  const routes = new Map<string, Step[]>()
  for (const table of tables) {
    const stepsOf = stepsReader(table, shop, context)
    for (const [name, rows] of groupRows(table, findings)) {
      const route = routes.get(name) ?? []
      for (const step of stepsOf(name, rows)) {
        const at = route.findIndex((earlier) => earlier.name === step.name)
        const twice = route[at]?.offers.find(({ machine }) =>
          step.offers.some((offer) => offer.machine === machine),
        )
        if (twice)
          findings.inRow(
            table,
            step.rows[0],
            `${quoted(name)} has a time for ${twice.machine ?? 'every machine'} already`,
          )
        else if (at < 0) route.push(step)
        else route[at] = merged(route[at], step)
      }
      routes.set(name, route)
    }
  }

  const findName = nameFinder(routes.keys())
  const key = keyIn(jobs, keyColumnOf(tables[0])!.role, findName)
  if (key) return { key, find: (name) => routes.get(findName(name) ?? '') }
  findings.inTable(jobs, `no column names the products of the sheet ${quoted(tables[0].sheet.name)}`, {
    choices: [forSheet(tables[0], 'Do not read that sheet', { kind: 'ignore' })],
  })
  return undefined
}

/** A job's steps, with what its routing adds to them. Times of its own win. */
export function routed(own: Step[], route: Step[], isByStep: boolean): Step[] {
  if (isByStep) {
    const find = nameFinder(route.map(({ name }) => name))
    return own.flatMap((step) =>
      routed(
        [step],
        route.filter(({ name }) => name === (find(step.name) ?? '')),
        false,
      ),
    )
  }
  const [step] = own
  if (own.length > 1 || route.length === 0 || (step.offers.length > 0 && route.length > 1)) return own
  if (route.length === 1)
    return [
      merged(
        step,
        step.offers.length > 0
          ? { ...route[0], offers: [], allowed: route[0].offers.length > 0 ? undefined : route[0].allowed }
          : route[0],
      ),
    ]
  return route.map((other, at) => {
    const links = step.links.filter(({ column }) => at === (column.role === 'after' ? 0 : route.length - 1))
    return {
      ...merged({ ...step, allowed: undefined, setup: at === 0 ? step.setup : 0, links }, other),
      name: other.name,
    }
  })
}

/** One step that two sheets speak of. Machines that either rules out are ruled out. */
function merged(step: Step, other: Step): Step {
  const limits = [step, other].flatMap(({ offers, allowed }) =>
    offers.length === 0 && allowed ? [allowed] : [],
  )
  const allowed = limits.length > 0 ? limits.reduce((a, b) => a.filter((id) => b.includes(id))) : undefined
  return {
    name: step.name || other.name,
    rows: step.rows,
    offers: limitedTo([...step.offers, ...other.offers], allowed),
    allowed,
    barred: [...step.barred, ...other.barred],
    factors: { ...other.factors, ...step.factors },
    setup: step.setup + other.setup,
    family: step.family ?? other.family,
    tools: [...step.tools, ...other.tools],
    waitBefore: step.waitBefore ?? other.waitBefore,
    waitAfter: step.waitAfter ?? other.waitAfter,
    links: [...step.links, ...other.links],
    isFaulty: step.isFaulty || other.isFaulty,
  }
}

/** The column in which most jobs find a routing; at a tie, the one with the routing's own role. */
function keyIn(jobs: Table, role: Role, findName: (name: string) => string | undefined): Column | undefined {
  const same = columnOf(jobs, role)
  if (same?.settled) return same
  const rows = jobs.rows.slice(0, 200)
  const hitsOf = (column: Column): number =>
    rows.filter((row) => findName(textAt(jobs, row, column) ?? '')).length + (column === same ? 0.5 : 0)
  const [best] = jobs.columns
    .filter((column) => ['id', 'order', 'product', 'family', 'tool', 'extra'].includes(column.role))
    .sort((a, b) => hitsOf(b) - hitsOf(a))
  return hitsOf(best) > 0 ? best : undefined
}
