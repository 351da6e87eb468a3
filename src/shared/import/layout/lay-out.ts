import { formatList, formatNumber } from '../../model/format'
import { LIMITS } from '../../model/limits'
import { headersOf, quoted, type Findings } from '../findings'
import { ROLE_NAMES } from '../mapping/labels'
import type { PreviewOptions } from '../options'
import { isRepeatable, RATES, ROLES_OF, type Role } from '../mapping/roles'
import type { Sheet } from '../files/sheet'
import { FIT, mentions } from '../words/headers'
import { findBarredMachines, findOtherMachines, findOwnSetups, findSizeColumn } from './companion-columns'
import { asDetails, asRouting, findGroupColumn, findRoutingKey, findToolColumn } from './joined-sheets'
import { settleRepeats } from './repeated-rows'
import { askAboutStages, findNumberedColumns, findRouteColumn, findWorkColumns } from './stage-columns'
import { nameMatrixTimes, nameSequenceColumns } from './step-matrices'
import { columnOf, columnsOf, rowName, rowsIn, textsOf, type Table } from './table'
import { nameFinder } from '../../model/names'
import { nameColumns } from './column-roles'
import { cutTable } from './cut-table'
import { claimListedMachines, findMachineColumns } from './machine-columns'
import { dropNonRecords } from './record-rows'
import { checkRowLengths } from './row-lengths'
import { planSheets } from './plan-sheets'
import { splitSideTables } from './side-tables'

const MOST_COLUMNS = 500

/** Turns sheets into tables: what each holds, where its records are, and what each column is. */
export function layOut(sheets: Sheet[], options: PreviewOptions, findings: Findings): Table[] {
  const { mapping = {}, leftOut, kept } = options
  const cut = planSheets(sheets.flatMap(splitSideTables), mapping.sheets ?? [], options.sheet, findings).map(
    cutTable,
  )
  const jobs = cut.find(({ kind }) => kind === 'jobs')
  const tables = cut.map((table) => (jobs ? asRouting(asDetails(table, jobs), jobs) : table))
  const withTimes = tables.filter(({ kind }) => kind === 'jobs' || kind === 'routing')

  for (const table of tables) {
    const rows = rowsIn(table, leftOut)
    table.rows = table.rows.filter((row) => !rows.has(row))
    if (rows.size > 0)
      findings.notice(`Left out by you: ${formatList([...rows].map((row) => rowName(table, row)))}.`, table)
    checkMapping(table, findings)
  }
  const name = (table: Table): void => {
    if (table.kind === 'sequence') nameSequenceColumns(table)
    nameColumns(table, findings)
    if (table.kind === 'routing' && jobs) findRoutingKey(table, jobs)
    dropNonRecords(table, rowsIn(table, kept), findings)
  }
  tables.filter((table) => ROLES_OF[table.kind].length > 0 && !withTimes.includes(table)).forEach(name)

  const machineSheets = tables.filter(({ kind }) => kind === 'machines')
  const machines = machineSheets.flatMap((table) =>
    columnsOf(table, 'machine', 'group').flatMap((column) => textsOf(table, column)),
  )
  const hasOwnTime = jobs?.columns.some(({ words }) => words.fits.time === FIT.sure) ?? false
  const sequence = tables.find(({ kind }) => kind === 'sequence')
  const hasMachineCount = (options.machines ?? mapping.machines) !== undefined
  const hasRoutings = withTimes.some(({ kind }) => kind === 'routing')
  for (const table of withTimes) {
    if (table.columns.length > MOST_COLUMNS) {
      findings.inTable(
        table,
        `there are ${formatNumber(table.columns.length)} columns; the limit is ${LIMITS.machines} machines, in at most ${MOST_COLUMNS} columns`,
      )
      table.kind = 'ignore'
      continue
    }
    const isOfJobs = table.kind === 'jobs'
    if (sequence && !(isOfJobs && hasRoutings)) nameMatrixTimes(table, sequence)
    findBarredMachines(table)
    findNumberedColumns(table)
    claimListedMachines(table, machines)
    if (!columnOf(table, 'stage-time')) findWorkColumns(table)
    name(table)
    findToolColumn(table, tables)
    if (!columnOf(table, 'stage-time') && !columnOf(table, 'machine-name'))
      findMachineColumns(
        table,
        {
          hasOtherTimes: isOfJobs ? hasRoutings : hasOwnTime,
          hasMachineCount,
          areListed: machines.length > 0,
        },
        findings,
      )
    findOtherMachines(table)
    findRouteColumn(table)
    findOwnSetups(table)
    checkRowLengths(table, findings)
    const hasTimes = columnsOf(table, 'time', 'machine-time', 'stage-time').length > 0
    const hasRates = machineSheets.some((other) =>
      columnsOf(other, 'speed').some(({ unit }) => unit && RATES[unit]),
    )
    settleRepeats(table, hasTimes || hasRoutings || hasRates, findings)
    askAboutStages(table, machines, hasMachineCount, findings)
    dropIdleRoles(table, findings)
  }
  for (const table of machineSheets) findGroupColumn(table, withTimes)
  if (jobs) findSizeColumn(jobs, tables, findings)
  return tables
}

function checkMapping(table: Table, findings: Findings): void {
  const find = nameFinder(table.columns.map(({ header }) => header))
  const missing =
    table.mapping?.columns?.filter(({ header, role }) => role !== 'extra' && !find(header)) ?? []
  if (missing.length > 0) findings.notice(`In the mapping and not in the file: ${headersOf(missing)}.`, table)

  const roles: readonly Role[] = [...ROLES_OF[table.kind], 'extra']
  for (const column of table.columns) {
    const name = quoted(ROLE_NAMES[column.role])
    if (!roles.includes(column.role)) findings.inColumn(table, column, `this kind of sheet has no ${name}`)
    else if (columnOf(table, column.role) !== column && !isRepeatable(table.kind, column.role)) {
      findings.inColumn(table, column, `another column is ${name} already`)
    }
  }
}

function dropIdleRoles(table: Table, findings: Findings): void {
  const drop = (role: Role): void =>
    columnsOf(table, role).forEach((column) => column.settled || (column.role = 'extra'))
  if (columnOf(table, 'weight')) drop('priority')
  const times = columnsOf(table, 'time', 'machine-time', 'stage-time')
  if (columnsOf(table, 'setup').every(({ unit }) => unit) && times.every(({ unit, per }) => unit && per))
    drop('time-unit')
  if (times.length === 1 && mentions(times[0].text, 'inclusive')) drop('setup')
  const hasSteps =
    table.repeats === 'steps' || columnsOf(table, 'stage-time', 'after', 'before', 'order').length > 0
  if (!hasSteps) (['wait', 'wait-after'] as const).forEach(drop)
  // With no other quantity, what is open is what is to be made.
  const left = columnOf(table, 'quantity-left')
  if (left && !left.settled && columnsOf(table, 'quantity', 'quantity-done').length === 0)
    left.role = 'quantity'
  const setups = columnsOf(table, 'setup')
  if (setups.length > 0) findings.notice(`Added once to each job's time: ${headersOf(setups)}.`, table)
}
