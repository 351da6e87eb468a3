import { formatList, formatNumber } from '../../model/format'
import { LIMITS } from '../../model/limits'
import { headersOf, quoted, type Findings } from '../findings'
import { ROLE_NAMES, SHEET_KIND_NAMES } from '../mapping/labels'
import type { PreviewOptions } from '../options'
import { isRepeatable, ROLES_OF, type Role } from '../mapping/roles'
import { textOf, type Sheet } from '../files/sheet'
import { cellAt, columnOf, columnsOf, rowName, rowsIn, type Column, type Table } from './table'
import { nameFinder } from '../../model/names'
import { isEmpty, isOpen, looksLike } from './column-evidence'
import { nameColumns } from './column-roles'
import { cutTable } from './cut-table'
import { claimListedMachines, findMachineColumns } from './machine-columns'
import { dropNonRecords } from './record-rows'
import { checkRowLengths } from './row-lengths'
import { planSheets } from './plan-sheets'
import { kindNamed } from './sheet-kinds'
import { splitSideTables } from './side-tables'

const MOST_COLUMNS = 500

/** Turns sheets into tables: what each holds, where its records are, and what each column is. */
export function layOut(sheets: Sheet[], options: PreviewOptions, findings: Findings): Table[] {
  const { mapping = {}, leftOut, kept } = options
  const tables = planSheets(
    sheets.flatMap(splitSideTables),
    mapping.sheets ?? [],
    options.sheet,
    findings,
  ).map(cutTable)
  const withTimes = tables.filter(({ kind }) => kind === 'jobs' || kind === 'routing')

  for (const table of tables) {
    const rows = rowsIn(table, leftOut)
    table.rows = table.rows.filter((row) => !rows.has(row))
    if (rows.size > 0)
      findings.notice(`Left out by you: ${formatList([...rows].map((row) => rowName(table, row)))}.`, table)
    checkMapping(table, findings)
  }
  const name = (table: Table): void => {
    nameColumns(table, findings)
    dropNonRecords(table, rowsIn(table, kept), findings)
  }
  tables.filter((table) => ROLES_OF[table.kind].length > 0 && !withTimes.includes(table)).forEach(name)

  const machines = tables
    .filter(({ kind }) => kind === 'machines')
    .flatMap((table) => table.rows.map((row) => textOf(cellAt(table, row, columnOf(table, 'machine')))))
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
    claimListedMachines(table, machines)
    name(table)
    const isOfJobs = table.kind === 'jobs'
    findMachineColumns(table, { hasRoutings: isOfJobs && hasRoutings, hasMachineCount }, findings)
    checkRowLengths(table, findings)
    dropIdleRoles(table, findings)
    if (isOfJobs && columnOf(table, 'id') && !columnOf(table, 'due')) askForDueDate(table, findings)
  }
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
  if (columnsOf(table, 'time', 'machine-time').every(({ unit, per }) => unit && per)) drop('time-unit')
  // A lot's time usually has its setup in it, which a time per piece cannot.
  const isPerPiece = columnsOf(table, 'time', 'machine-time').some(
    ({ per, unit }) => (per ?? 'lot') !== 'lot' || unit === 'pieces-per-hour',
  )
  if (!isPerPiece) drop('setup')
  const setup = columnOf(table, 'setup')
  if (setup) findings.notice(`${quoted(setup.header)} is added once to each job's time.`, table)
}

/** A list with no due date is odd enough to ask about each column that could be it. */
function askForDueDate(table: Table, findings: Findings): void {
  const asked = new Set(findings.problems.map(({ column }) => column))
  const couldBeDue = (column: Column): boolean =>
    looksLike(table, column, 'date') ||
    (looksLike(table, column, 'number', 'duration') && (!column.words.isOther || column.words.mentionsEnd))
  const suspects = table.columns.filter((column) => isOpen(column) && column.text && couldBeDue(column))
  if (suspects.length === 0) findings.notice('There is no due date, so no job can be late.')
  for (const column of suspects.filter(({ index }) => !asked.has(index))) {
    findings.inColumn(table, column, 'no column is known to be the due date, and this one could be', [
      { label: 'It is the due date', column: { role: 'due' } },
      { label: 'Do not read it', column: { role: 'extra' } },
    ])
  }
}

/** Says what the plan does not use. */
export function noteUnread(tables: Table[], findings: Findings): void {
  const ignored = tables.filter(({ kind, rows }) => kind === 'ignore' && rows.length > 0)
  if (ignored.length > 0)
    findings.notice(`Sheets not read: ${formatList(ignored.map(({ sheet }) => quoted(sheet.name)))}.`)
  for (const table of tables.filter(({ kind }) => ROLES_OF[kind].length > 0)) {
    const { kind, sheet, mapping } = table
    if (kind !== 'jobs' && !mapping?.kind && kindNamed(sheet.name) !== kind)
      findings.notice(
        `${quoted(sheet.name)} is read as ${SHEET_KIND_NAMES[kind].toLowerCase()}, by its headers.`,
      )
    const own = columnsOf(table, 'extra').filter((column) => !isEmpty(table, column))
    const fate = table.kind === 'jobs' ? 'Not used for planning' : 'Not read'
    if (own.length > 0) findings.notice(`${fate}: ${headersOf(own)}.`, table)
  }
}
