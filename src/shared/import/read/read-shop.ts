import { formatList, formatNumber } from '../../model/format'
import type { Instance } from '../../model/instance'
import { LIMITS } from '../../model/limits'
import { columnOf, type Table } from '../layout/table'
import type { Status } from '../mapping/roles'
import type { PreviewOptions, Report } from '../options'
import { askForId, askForTimes } from '../questions/essentials'
import { textAt } from './cell-readers'
import { withChangeovers } from './changeovers'
import type { Context } from './context'
import { withDowntime } from './downtime'
import { timeJobs } from './job-times'
import { noteBlanks, readOrders, type JobEntry } from './jobs'
import { linkJobs } from './links'
import { readMachineSheets } from './machine-sheets'
import { settleMachines, type MachineCount } from './machines'
import { withPins } from './pins'
import { withProgress } from './progress'
import { askForNow, readReports, readStatuses } from './reports'
import type { ListedMachine } from './roster'
import { readRoutings } from './routings'
import { groupRows } from './row-groups'
import { timeColumnsOf } from './time-cells'
import { readToolSheets } from './tools'
import { readCalendar } from './working-hours'

interface Given {
  machines?: MachineCount
  now?: number
  options: PreviewOptions
}

/** What the jobs' times were worked out from. */
export interface Workings {
  entries: JobEntry[]
  listed: Map<string, ListedMachine>
}

interface ShopReading {
  /** In clock minutes. */
  shop: Pick<Instance, 'jobs' | 'machines' | 'changeovers' | 'tools' | 'calendar'>
  reports?: Map<string, Report>
  workings: Workings
}

/** Undefined while the jobs, their times or the machines are unknown. */
export function readShop(
  { machines: count, now, options }: Given,
  context: Context,
): ShopReading | undefined {
  const { findings, tables } = context
  const listed = tables.find(({ kind }) => kind === 'jobs')
  if (!listed || !hasJobs(listed, context)) return undefined
  const statuses = readStatuses(listed, now !== undefined, context)
  const table = withoutCancelled(listed, statuses, context)
  const groups = groupRows(table, findings)
  if (isTooMany(groups.size, context)) return undefined

  const roster = readMachineSheets(context)
  const shop = { roster, toolbox: readToolSheets(context) }
  const routings = readRoutings(table, shop, context)
  const hasRates = [...roster.listed.values()].some(({ minutesPerPiece }) => minutesPerPiece)
  const hasTimes = tables.some(
    (other) => (other === listed || other.kind === 'routing') && timeColumnsOf(other).length > 0,
  )
  if (!hasTimes && !hasRates) askForTimes(table, findings)
  if (!hasRates && (!hasTimes || (!routings && timeColumnsOf(table).length === 0))) return undefined

  const orders = readOrders(table, groups, shop, routings, context)
  const entries = orders.flat()
  if (isTooMany(entries.length, context)) return undefined
  noteBlanks(table, groups, context)
  linkJobs(table, orders, context)
  const machines = settleMachines(table, entries, roster, count, context)
  if (machines.length === 0) return undefined
  const ids = machines.map(({ id }) => id)
  const calendar = readCalendar(ids, roster, context)
  const timed = withPins(timeJobs(table, entries, ids, roster, context), entries, machines, roster, context)

  const reports = readReports(table, entries, { statuses, roster, now }, context)
  if (reports && now === undefined && options.now === undefined) askForNow(table, reports, options, context)
  const jobs = reports
    ? withProgress({ jobs: timed, machines, calendar, now }, entries, reports, { table, options }, context)
    : timed
  const rules = withChangeovers({ jobs, machines: withDowntime(machines, roster, context) }, roster, context)
  return {
    shop: { ...rules, tools: shop.toolbox.tools(), calendar },
    reports,
    workings: { entries, listed: roster.listed },
  }
}

function hasJobs(table: Table, { findings }: Context): boolean {
  if (table.rows.length === 0) findings.inTable(table, 'there is no job under the header')
  else if (!columnOf(table, 'id')) askForId(table, findings)
  return table.rows.length > 0 && columnOf(table, 'id') !== undefined
}

function isTooMany(jobs: number, { findings }: Context): boolean {
  if (jobs > LIMITS.jobs)
    findings.inFile(`There are ${formatNumber(jobs)} jobs; the limit is ${formatNumber(LIMITS.jobs)}.`)
  return jobs > LIMITS.jobs
}

function withoutCancelled(
  table: Table,
  statuses: Map<string, Status | undefined>,
  { findings }: Context,
): Table {
  const [status, id] = [columnOf(table, 'status'), columnOf(table, 'id')]
  const cancelled = new Set(
    table.rows.filter((row) => statuses.get(textAt(table, row, status) ?? '') === 'cancelled'),
  )
  if (cancelled.size === 0) return table
  findings.notice(
    `Left out by their status: ${formatList([...cancelled].map((row) => textAt(table, row, id) ?? ''))}.`,
  )
  return { ...table, rows: table.rows.filter((row) => !cancelled.has(row)) }
}
