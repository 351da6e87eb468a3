import { quoted, type Findings } from '../findings'
import { ROLE_NAMES } from '../labels'
import { isRepeatable, ROLES_OF, type Role } from '../roles'
import { textOf } from '../sheet'
import { cellAt, columnOf, sampleOf, type Column, type Table } from '../table'
import { weekdayNamed } from '../values/dates'
import { flagOf, lookOf, type Look } from '../values/marks'
import { FIT } from '../words/headers'
import { keysOf } from '../words/lexicon'
import { settingNamed } from '../words/setting-names'
import { isEmpty, isOpen, looksLike } from './column-evidence'
import { fitOf, matrixLabels } from './header-row'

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
  if (kind === 'changeovers' && matrixLabels(table.grid, { transposed: false, row: table.headerRow }) > 0)
    return nameMatrix(table)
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
  // "Released: yes" is a state, and "Rate (€/h)" a cost.
  if (looks && sample.every((cell) => /^\p{L}{2,}$|^x$/iu.test(textOf(cell)) && flagOf(cell) !== undefined))
    return 0
  if (role === 'speed' && fit < FIT.sure && column.unit === 'hours') return 0
  if (role === 'time' && table.kind === 'jobs' && looksLike(table, column, 'date')) return 0
  if (role !== 'id') return fit
  // Of "Order" and "Lot", the id is the one that tells the rows apart, unless rows are one a machine.
  const hasMachineRows = table.columns.some(({ words }) => words.fits.machine)
  const isUnique = new Set(sample.map(textOf)).size > 0.9 * sample.length
  return isUnique || hasMachineRows ? fit : fit - 1.25 + Number(fit === FIT.contained)
}

function differ(table: Table, a: Column, b: Column): boolean {
  return table.rows.some((row) => textOf(cellAt(table, row, a)) !== textOf(cellAt(table, row, b)))
}

/** "Due date" followed by "Due time" or "Uhrzeit". */
function pairTimesOfDay(table: Table): void {
  for (const [at, column] of table.columns.entries()) {
    const before: Column | undefined = table.columns[at - 1]
    const role = (['due', 'release'] as const).find((concept) => before?.words.fits[concept])
    if (!role || !before || !isOpen(column) || columnOf(table, `${role}-time`)) continue
    const isNamed =
      column.words.fits[role] ?? /^(time|timeofday|uhrzeit|heure|hora)$/.test(keysOf(column.text).join(''))
    const isOnlyTime =
      column.words.fits.time &&
      table.columns.every(
        (other) => other === column || !(other.words.fits.time ?? other.words.hasMachineWord),
      )
    const hasBareDays = sampleOf(table, before).every((cell) => !textOf(cell).includes(':'))
    if (
      isNamed &&
      !isOnlyTime &&
      hasBareDays &&
      looksLike(table, before, 'date') &&
      looksLike(table, column, 'duration')
    ) {
      column.role = `${role}-time`
    }
  }
}

/** A list needs its key; where no header names it, it is the first column that can be it. */
function fillByPlace(table: Table, findings: Findings): void {
  const open = table.columns.filter((column) => isOpen(column) && !isEmpty(table, column))
  const fill = (role: Role, column: Column | undefined): void => {
    if (column && !columnOf(table, role)) column.role = role
  }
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

function nameMatrix(table: Table): void {
  const labels = new Set(table.columns.map(({ text }) => text.toLowerCase()))
  const holdsLabels = (column: Column): boolean =>
    sampleOf(table, column).some((cell) => labels.has(textOf(cell).toLowerCase()))
  const corner = table.columns.find(holdsLabels) ?? table.columns[0]
  for (const column of table.columns.filter(isOpen)) {
    // The corner says "To \ From" where the rows are what comes next.
    if (column === corner)
      column.role = corner.words.fits.to && /^(to|nach|vers|hacia)\b/i.test(corner.text) ? 'to' : 'from'
    else if (column.words.fits.machine === FIT.sure) column.role = 'machine'
    else if (column.index > corner.index && column.text) column.role = 'to-family'
    if (column.role === 'to-family') column.unit ??= corner.unit
  }
}
