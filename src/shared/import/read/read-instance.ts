import { toPlanTime } from '../../model/clock-time'
import { formatNumber } from '../../model/format'
import { InputError } from '../../model/input-error'
import type { Instance } from '../../model/instance'
import { LIMITS } from '../../model/limits'
import { validateInstance } from '../../model/validate'
import { headersOf, type Findings } from '../findings'
import type { PreviewOptions } from '../options'
import { columnOf, columnsOf, type Table } from '../layout/table'
import { flagOf } from '../values/marks'
import { withChangeovers } from './changeovers'
import { tablesOf, type Context } from './context'
import { applyDefaultUnits } from './default-units'
import { withDowntime } from './downtime'
import { settleMachines, timeJobs } from './job-times'
import { noteBlanks, readJobs } from './jobs'
import { momentReader } from './moments'
import { withPins } from './pins'
import { readMachineSheets } from './roster'
import { readRoutings } from './routings'
import { groupRows } from './row-groups'
import { settingCount, settingDuration, settingText } from './setting-values'
import { findSettings } from './settings'
import { createTimeline } from './timeline'
import { readCalendar } from './working-hours'

export interface Outcome {
  context: Context
  loadMax?: number
  machineCount?: number
  /** Only where nothing stands in the way. */
  instance?: Instance
}

/** Reads the tables' values. It goes on after a problem, so that all are listed together. */
export function readInstance(tables: Table[], options: PreviewOptions, findings: Findings): Outcome {
  const { mapping = {} } = options
  const settings = findSettings(tables, findings)
  applyDefaultUnits(tables, settings, findings)
  const periodLength =
    options.periodLength ?? mapping.periodLength ?? settingDuration(settings.periodLength, findings)
  const loadMax = options.loadMax ?? mapping.loadMax ?? settingCount(settings.loadMax, findings)
  const overruled = (['periodLength', 'loadMax'] as const).filter(
    (name) => settings[name] && mapping[name] !== undefined && options[name] === undefined,
  )
  if (overruled.length > 0)
    findings.notice(
      `Set by you, in place of the file's: ${headersOf(overruled.map((name) => settings[name]!.column))}.`,
    )
  if (loadMax !== undefined && periodLength === undefined)
    findings.notice("The AGV's capacity has no effect without a period length.")
  const context: Context = {
    tables,
    mapping,
    findings,
    periodLength,
    zeroIsTime: mapping.zeroIsTime ?? flagOf(settingText(settings.zeroIsTime)) === true,
    timeline: createTimeline(tables, settings.start, options, findings),
  }

  const machineCount = options.machines ?? mapping.machines ?? settingCount(settings.machines, findings)
  const outcome = { context, loadMax, machineCount }
  const shop = readShop(context, machineCount)
  const { now, horizon } = settings
  const clockTime = shop && {
    name: settingText(settings.name),
    periodLength,
    loadMax,
    horizon:
      horizon && (horizon.column.unit ?? 'periods') === 'periods'
        ? settingCount(horizon, findings)
        : undefined,
    now: now && momentReader(now.table, now.column, 'start', context)(now.row),
    calendar: readCalendar(context),
    ...shop,
  }
  if (!clockTime || findings.problemCount > 0) return outcome
  try {
    return { ...outcome, instance: validateInstance(toPlanTime({ clockTime })) }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    for (const problem of error.problems) findings.inFile(problem)
    return outcome
  }
}

function readShop(
  context: Context,
  machineCount: number | undefined,
): Pick<Instance, 'jobs' | 'machines' | 'changeovers'> | undefined {
  const { findings, tables } = context
  const empty = tables.find(({ kind, rows }) => kind === 'jobs' && rows.length === 0)
  if (empty) findings.inTable(empty, 'there is no job under the header')
  const [table] = tablesOf(context, 'jobs', ['id'])
  if (!table) return undefined
  const groups = groupRows(table, findings)
  if (groups.size > LIMITS.jobs) {
    findings.inFile(`There are ${formatNumber(groups.size)} jobs; the limit is ${formatNumber(LIMITS.jobs)}.`)
    return undefined
  }

  const roster = readMachineSheets(context)
  const routings = columnOf(table, 'machine-time') ? undefined : readRoutings(table, roster, context)
  if (columnOf(table, 'machine-time') && tables.some(({ kind }) => kind === 'routing'))
    findings.notice('The routings are not used, as the jobs have times of their own.')
  const hasRates = [...roster.listed.values()].some(({ piecesPerHour }) => piecesPerHour)
  if (columnsOf(table, 'time', 'machine-time').length === 0 && !routings && !hasRates) {
    findings.inTable(table, "no column is known to hold the jobs' times", {
      hint: 'Name one "Processing time", or give each machine a column.',
    })
    return undefined
  }
  const drafts = readJobs(table, groups, roster, routings, context)
  noteBlanks(table, drafts, context)
  const machines = settleMachines(roster, machineCount, context)
  if (machines.length === 0) return undefined
  const jobs = withPins(timeJobs(table, drafts, machines, roster, context), machines, roster, context)
  return withChangeovers({ jobs, machines: withDowntime(machines, roster, context) }, roster, context)
}
