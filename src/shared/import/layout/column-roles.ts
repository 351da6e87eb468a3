import { quoted, type Findings } from '../findings'
import { ROLE_NAMES } from '../mapping/labels'
import { isRepeatable, ROLES_OF, type Role } from '../mapping/roles'
import { textOf } from '../files/sheet'
import { forColumns, together, unused } from '../questions/choices'
import { claimOf } from './claims'
import { cellAt, columnOf, sampleOf, type Column, type Table } from './table'
import { weekdayNamed } from '../values/dates'
import { FIT } from '../words/headers'
import { isEmpty, isOpen, looksLike } from './column-evidence'
import { matrixLabels, nameMatrixColumns } from './changeover-matrix'
import { findUnitColumn, pairTimesOfDay } from './companion-columns'

/** Two columns that fit one of these equally well are a question. */
const WEIGHTY: Role[] = ['due', 'release', 'weight', 'time']

/** Gives roles to the columns whose headers name one. Machines' columns come later. */
export function nameColumns(table: Table, findings: Findings): void {
  const { kind, columns } = table
  if (kind === 'changeovers' && matrixLabels(table.grid, table.headerRow) > 0) return nameMatrixColumns(table)
  for (const column of strayColumns(table).filter(isOpen)) column.settled = true
  if (kind === 'jobs' || kind === 'routing') findUnitColumn(table)
  if (kind === 'jobs') pairTimesOfDay(table)
  if (kind === 'hours' || kind === 'machines')
    for (const column of columns) if (isOpen(column) && weekdayNamed(column.text)) column.role = 'weekday'

  const roles: readonly Role[] = ROLES_OF[kind]
  const claims = roles.flatMap((role) =>
    columns.filter(isOpen).map((column) => ({ role, column, fit: claimOf(table, column, role) })),
  )
  for (const { role, column, fit } of claims.filter((claim) => claim.fit > 0).sort((a, b) => b.fit - a.fit)) {
    // A second setup may be another machine's, or a part of the first.
    const mayRepeat = isRepeatable(kind, role) && fit >= FIT.contained && role !== 'setup'
    if (!isOpen(column) || (columnOf(table, role) && !mayRepeat)) continue
    const rivals = claims.filter(
      (other) => other.role === role && other.fit === fit && other.column !== column && isOpen(other.column),
    )
    // "Hitachi time" beside "Schmoll time" are machines.
    if ((role === 'time' || role === 'setup') && rivals.length > 0 && fit <= FIT.contained) continue
    column.role = role
    if (kind !== 'jobs' || !WEIGHTY.includes(role)) continue
    if (isLoneLetter(table, column)) {
      const name = ROLE_NAMES[role].toLowerCase()
      findings.inColumn(table, column, `a lone letter can stand for the ${name}, or name a machine`, [
        forColumns(table, `It is the ${name}`, column, { role }),
        forColumns(table, 'It is a machine', column, { role: 'machine-time' }),
        unused(table, column),
      ])
    } else if (fit < FIT.sure)
      findings.notice(`${quoted(column.header)} is read as the ${ROLE_NAMES[role].toLowerCase()}.`)
    for (const { column: rival } of rivals.filter((other) => differ(table, column, other.column))) {
      findings.inColumn(
        table,
        rival,
        `it could be the ${ROLE_NAMES[role].toLowerCase()}, and so could ${quoted(column.header)}`,
        [
          together(forColumns(table, `Use ${quoted(column.header)}`, column, { role }), unused(table, rival)),
          together(forColumns(table, `Use ${quoted(rival.header)}`, rival, { role }), unused(table, column)),
        ],
      )
    }
  }
  fillByPlace(table, findings)
}

/** The textbooks' `p`, `w` and `d` vouch for each other, and dates vouch for themselves. */
function isLoneLetter(table: Table, column: Column): boolean {
  const isNotation = ({ text }: Column): boolean => /^[dprw](_?i?j)?$/i.test(text)
  return (
    column.text.length === 1 &&
    table.columns.filter(isNotation).length < 2 &&
    !looksLike(table, column, 'date')
  )
}

function differ(table: Table, a: Column, b: Column): boolean {
  return table.rows.some((row) => textOf(cellAt(table, row, a)) !== textOf(cellAt(table, row, b)))
}

/** A list needs its key; where no header names it, it is the first column that can be it. */
function fillByPlace(table: Table, findings: Findings): void {
  const open = table.columns.filter((column) => isOpen(column) && !isEmpty(table, column))
  const fill = (role: Role, column: Column | undefined): void => {
    if (column && !columnOf(table, role)) column.role = role
  }
  // Turned, a matrix of machines by products has its products under the corner "Machine".
  if (table.kind === 'routing' && table.transposed && !columnOf(table, 'id'))
    fill(
      'product',
      table.columns.find(({ role, settled }) => role === 'machine' && !settled),
    )
  if (table.kind === 'machines') fill('machine', open[0])
  if (table.kind === 'tools') fill('tool', open[0])
  if (table.kind === 'closures' && !columnOf(table, 'from'))
    fill(
      'day',
      open.find((column) => looksLike(table, column, 'date')),
    )
  if (table.kind === 'holidays')
    fill(
      'holiday',
      open.find((column) => looksLike(table, column, 'date')),
    )
  if (table.kind === 'changeovers')
    fill(
      'time',
      open.find((column) => looksLike(table, column, 'number', 'duration')),
    )
  if (table.kind !== 'jobs' || columnOf(table, 'id') || !(columnOf(table, 'due') ?? columnOf(table, 'step')))
    return
  const [first] = table.columns.filter((column) => !isEmpty(table, column))
  const ids = first ? sampleOf(table, first).map(textOf) : []
  const canBeId =
    first &&
    !first.settled &&
    ['extra', 'product'].includes(first.role) &&
    (!first.words.hasMachineWord || first.words.fits.machine)
  if (
    canBeId &&
    (new Set(ids).size === ids.length || (columnOf(table, 'machine') ?? columnOf(table, 'step')))
  ) {
    first.role = 'id'
    findings.notice(`${quoted(first.header)} is read as the job's id.`)
  }
}

/** Beyond an empty column, one with few values is a note beside the table, whatever its first cell says. */
function strayColumns(table: Table): Column[] {
  const { columns, rows } = table
  const gap = columns.findLastIndex((column, at) => at > 0 && column.index > columns[at - 1].index + 1)
  const isSparse = (column: Column): boolean =>
    rows.filter((row) => cellAt(table, row, column) !== undefined).length * 4 < rows.length
  const beyond = gap > 2 && table.kind === 'jobs' ? columns.slice(gap) : []
  return beyond.every((column) => isSparse(column) && !column.words.fits['pin-machine']) ? beyond : []
}
