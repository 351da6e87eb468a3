import { quoted, type Findings } from '../findings'
import { ROLE_NAMES } from '../mapping/labels'
import { isRepeatable, ROLES_OF, type Role } from '../mapping/roles'
import { textOf } from '../files/sheet'
import { cellAt, columnOf, sampleOf, type Column, type Table } from './table'
import { weekdayNamed } from '../values/dates'
import { flagOf, type Look } from '../values/marks'
import { FIT } from '../words/headers'
import { settingNamed } from '../words/setting-names'
import { isEmpty, isOpen, looksLike } from './column-evidence'
import { matrixLabels, nameMatrixColumns } from './changeover-matrix'
import { findUnitColumn, pairTimesOfDay } from './companion-columns'
import { fitOf } from './header-row'

/** Two columns that fit one of these equally well are a question. */
const WEIGHTY: Role[] = ['due', 'release', 'weight', 'time']
const MOMENTS: Look[] = ['number', 'date', 'duration']
/** What most values must be before a header that is not sure gets the role. */
const LOOKS: Partial<Record<Role, Look[]>> = {
  due: MOMENTS,
  release: MOMENTS,
  available: MOMENTS,
  weight: ['number'],
  quantity: ['number'],
  speed: ['number'],
  time: ['number', 'duration'],
  setup: ['number', 'duration'],
  machine: ['text'],
}

/** Gives roles to the columns whose headers name one. Machines' columns come later. */
export function nameColumns(table: Table, findings: Findings): void {
  const { kind, columns } = table
  if (kind === 'changeovers' && matrixLabels(table.grid, table.headerRow) > 0) return nameMatrixColumns(table)
  for (const column of strayColumns(table).filter(isOpen)) column.settled = true
  if (kind === 'jobs' || kind === 'routing') findUnitColumn(table)
  if (kind === 'jobs') pairTimesOfDay(table)
  if (kind === 'hours')
    for (const column of columns) if (isOpen(column) && weekdayNamed(column.text)) column.role = 'weekday'

  const roles: readonly Role[] = ROLES_OF[kind]
  const claims = roles.flatMap((role) =>
    columns.filter(isOpen).map((column) => ({ role, column, fit: claimOf(table, column, role) })),
  )
  for (const { role, column, fit } of claims.filter((claim) => claim.fit > 0).sort((a, b) => b.fit - a.fit)) {
    if (!isOpen(column) || (columnOf(table, role) && !(isRepeatable(kind, role) && fit >= FIT.contained)))
      continue
    const rivals = claims.filter(
      (other) => other.role === role && other.fit === fit && other.column !== column && isOpen(other.column),
    )
    // "Hitachi time" beside "Schmoll time" are machines.
    if (role === 'time' && rivals.length > 0 && fit <= FIT.contained) continue
    column.role = role
    if (kind !== 'jobs' || !WEIGHTY.includes(role)) continue
    if (fit < FIT.sure)
      findings.notice(`${quoted(column.header)} is read as the ${ROLE_NAMES[role].toLowerCase()}.`)
    for (const { column: rival } of rivals.filter((other) => differ(table, column, other.column))) {
      findings.inColumn(
        table,
        rival,
        `it could be the ${ROLE_NAMES[role].toLowerCase()}, and so could ${quoted(column.header)}`,
        [
          { label: `Use ${quoted(rival.header)}`, column: { role } },
          { label: `Use ${quoted(column.header)}`, column: { role: 'extra' } },
        ],
      )
    }
  }
  fillByPlace(table, findings)
}

function claimOf(table: Table, column: Column, role: Role): number {
  const fit = fitOf(column.words, table.kind, role)
  if (fit === 0 || settingNamed(column.text)?.sure) return 0
  const sample = sampleOf(table, column)
  if (sample.length === 0) return fit === FIT.sure ? 0.5 : 0
  const looks = LOOKS[role]
  if (looks && fit < FIT.sure && !looksLike(table, column, ...looks)) return 0
  // "Released: yes" is a state, and "Rate (€/h)" a cost. A machine that is not available must be reported.
  const isState = sample.every((cell) => /^\p{L}{2,}$|^x$/iu.test(textOf(cell)) && flagOf(cell) !== undefined)
  if (looks && isState && !column.words.hasMachineWord && (role !== 'available' || sample.every(flagOf)))
    return 0
  if (role === 'speed' && fit < FIT.sure && column.unit === 'hours') return 0
  if (role === 'time' && table.kind === 'jobs' && looksLike(table, column, 'date')) return 0
  if (role !== 'id') return fit
  // Of "Order" and "Lot", the id is the one that tells the rows apart, unless rows are one a machine.
  const hasMachineRows = table.columns.some(({ words }) => words.fits.machine)
  const isUnique = new Set(sample.map(textOf)).size > 0.9 * sample.length
  if (!isUnique && !hasMachineRows) return Math.max(0.75, fit - 1.25)
  return isCounter(table, column) ? fit - 0.25 : fit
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
  if (table.kind !== 'jobs' || columnOf(table, 'id') || !columnOf(table, 'due')) return
  const [first] = table.columns.filter((column) => !isEmpty(table, column))
  const ids = first ? sampleOf(table, first).map(textOf) : []
  const canBeId =
    first && !first.settled && ['extra', 'product'].includes(first.role) && !first.words.hasMachineWord
  if (canBeId && (new Set(ids).size === ids.length || columnOf(table, 'machine'))) {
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

/** 1, 2, 3, … */
function isCounter(table: Table, column: Column): boolean {
  return table.rows.slice(0, 5).every((row, at) => textOf(cellAt(table, row, column)) === String(at + 1))
}
