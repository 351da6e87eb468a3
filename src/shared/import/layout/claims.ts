/** How well a column fits a role, by its header and its values together. */
import { textOf } from '../files/sheet'
import { RATES, type Role } from '../mapping/roles'
import { areTimeLists } from '../values/lists'
import { flagOf, says, type Look } from '../values/marks'
import { statusUnder } from '../values/statuses'
import { parseSpans } from '../values/week'
import { FIT, holdsConcept, mentions } from '../words/headers'
import { HINTS, keysOf } from '../words/lexicon'
import { settingNamed } from '../words/setting-names'
import {
  holdsFlags,
  holdsNumbers,
  holdsTimes,
  looksLike,
  numbersOf,
  shareOf,
  stemOfName,
} from './column-evidence'
import { fitOf } from './header-row'
import { cellAt, sampleOf, type Column, type Table } from './table'

/** Changes the fit of a header by what the column holds; true leaves it, and false or 0 rules the role out. */
type Test = (table: Table, column: Column, fit: number) => number | boolean

const FAINT = 0.9
const MOMENTS: Look[] = ['number', 'date', 'duration']
const AMOUNTS: Look[] = ['number', 'duration']
/** What most values must be before a header that is not sure gets the role. */
const LOOKS: Partial<Record<Role, Look[]>> = {
  due: MOMENTS,
  release: MOMENTS,
  available: MOMENTS,
  weight: ['number'],
  quantity: ['number'],
  speed: ['number'],
  count: ['number'],
  time: AMOUNTS,
  setup: AMOUNTS,
  wait: AMOUNTS,
  'wait-after': AMOUNTS,
  machine: ['text'],
  group: ['text'],
  tool: ['text'],
  'actual-end': ['date'],
  'quantity-done': ['number'],
  'quantity-left': ['number'],

  'time-left': AMOUNTS,
}

const isPercent = (table: Table, column: Column): boolean =>
  column.unit === 'percent' || shareOf(table, column, (cell) => textOf(cell).endsWith('%')) > 0.5
const countsPieces: Test = (table, column, fit) =>
  fit === FIT.sure ||
  (!column.unit &&
    !isPercent(table, column) &&
    !holdsFlags(table, column) &&
    table.columns.some(({ words }) => words.fits.quantity))
const isOneSetup: Test = (table, column, fit) =>
  table.kind !== 'machines' &&
  (table.kind === 'changeovers' ||
    ((fit > FIT.contained || !column.words.mentionsEnd) &&
      holdsNumbers(table, column) &&
      !holdsConcept(column.text, 'family') &&
      !isMoney(column.text)))

const hasSteps: Test = ({ kind, columns }) =>
  kind === 'links' ||
  columns.some(
    ({ role, words: { fits } }) =>
      role === 'machine-name' || (fits.step ?? fits.after ?? fits.before ?? fits.machine),
  )

const TESTS: Partial<Record<Role, Test>> = {
  id: idFit,
  time: (table, column) => table.kind !== 'jobs' || !looksLike(table, column, 'date'),
  speed: (_, { unit }, fit) => fit === FIT.sure || unit !== 'hours',
  setup: isOneSetup,
  weight: (table, column) => !isMass(table, column),
  // On the sheet of machines, "Work centre" is the machine only where nothing else is.
  machine(table, column, fit) {
    if (table.kind !== 'machines') return !isMachineTime(table, column)
    if (column.words.fits.count && looksLike(table, column, 'number') && column !== table.columns[0])
      return false
    return column.words.fits.group ? fit - 1.5 : true
  },
  group: (table, column) => table.columns.some((other) => other !== column && namesMachines(table, other)),
  count: (table, column) =>
    numbersOf(table, column).every(Number.isInteger) &&
    !column.words.fits.id &&
    !(table.kind === 'machines' && column.words.fits.available),
  available: (table, column) => !isUptime(table, column) && !isCapacity(column),
  uptime: () => false,
  'initial-family': (table, column) => !(column.words.fits.setup && holdsNumbers(table, column)),
  step: (table, column, fit) =>
    !column.words.fits.order && (looksLike(table, column, 'number') ? fit + 0.5 : true),
  tool: (table, column) => table.kind === 'tools' || namesTools(table, column),
  wait: hasSteps,
  'wait-after': hasSteps,
  after: (table, column) => !looksLike(table, column, 'date'),
  status: (table, column, fit) =>
    fit === FIT.sure ||
    shareOf(table, column, (cell) => statusUnder(column.text, textOf(cell)) !== undefined) > 0.8,
  'actual-start': (table, column) => !holdsFlags(table, column) || looksLike(table, column, 'number'),
  'quantity-done': countsPieces,
  'quantity-left': countsPieces,
  'share-done': (table, column, fit) => fit === FIT.sure || isPercent(table, column),
  'time-left': (table, column, fit) =>
    (fit === FIT.sure && !/day/i.test(column.unit ?? '')) || ['minutes', 'hours'].includes(column.unit ?? ''),
  change: (table, column) =>
    shareOf(table, column, (cell) => says('overtime', textOf(cell)) || says('closed', textOf(cell))) > 0.5,
  hours: (table, column) =>
    table.kind !== 'machines' || shareOf(table, column, (cell) => Boolean(parseSpans(cell))) > 0.5,
  'shift-names': (table, column, fit) => looksLike(table, column, 'text') && fit - 0.5,
  day: (table, column) => table.kind !== 'machines' || looksLike(table, column, 'text'),
  from: (table, column, fit) =>
    table.kind !== 'machines' || (hasShiftColumns(table) && looksLike(table, column, 'duration') && fit + 1),
  to: (table, column) =>
    table.kind !== 'machines' || (hasShiftColumns(table) && looksLike(table, column, 'duration')),
}

export function claimOf(table: Table, column: Column, role: Role): number {
  const { words, text } = column
  const fit = fitOf(words, table.kind, role) || impliedFit(table, column, role)
  if (fit === 0 || (settingNamed(text)?.sure && role !== 'count')) return 0
  const sample = sampleOf(table, column)
  if (sample.length === 0) return fit === FIT.sure && role !== 'uptime' ? 0.5 : 0
  const looks = LOOKS[role]
  if (
    looks &&
    fit < FIT.sure &&
    !looksLike(table, column, ...looks) &&
    !(role === 'time' && areTimeLists(sample))
  )
    return 0
  // "Released: yes" is a state. A machine that is not available must be reported.
  const isState = sample.every((cell) => /^\p{L}{2,}$|^x$/iu.test(textOf(cell)) && flagOf(cell) !== undefined)
  if (looks && isState && !words.hasMachineWord && (role !== 'available' || sample.every(flagOf))) return 0
  const verdict = TESTS[role]?.(table, column, fit) ?? true
  return verdict === true ? fit : Number(verdict)
}

export function isMoney(header: string): boolean {
  return /[€$£¥]/.test(header) || mentions(header, 'money')
}

/** What a header does not name, and its values do: a rate is a time, and the names under "Oven" are machines. */
function impliedFit(table: Table, column: Column, role: Role): number {
  const { words, unit } = column
  const isOneMachine = words.hasMachineWord && stemOfName(words.machine) !== undefined
  if (role === 'time')
    return (words.fits.speed && unit && RATES[unit] && !isOneMachine) || isMachineTime(table, column)
      ? FAINT
      : 0
  const namesKind = words.hasMachineWord && !isOneMachine && !words.isOther && keysOf(words.name).length === 1
  return role === 'machine' && namesKind && !holdsFlags(table, column) && !holdsTimes(table, column)
    ? FAINT
    : 0
}

/** SAP heads the machine's time with "Machine", and gives its unit beside it. */
function isMachineTime(table: Table, column: Column): boolean {
  const hasUnit = table.columns.some(({ index, role }) => index === column.index + 1 && role === 'time-unit')
  return column.words.fits.machine !== undefined && hasUnit && holdsNumbers(table, column)
}

/** Shares such as 0.62, 85% or 85 are no minutes from which machines are free. */
export function isUptime(table: Table, column: Column): boolean {
  const numbers = numbersOf(table, column)
  if (isPercent(table, column)) return true
  if (numbers.length === 0 || column.unit || !looksLike(table, column, 'number')) return false
  const areShares = numbers.every((value) => value > 0 && value <= 1)
  return (
    areShares ||
    (column.words.fits.uptime !== undefined && numbers.every((value) => value >= 40 && value <= 100))
  )
}

/** "Available hours" and "Availability (h/day)" say how long, and not from when. */
export function isCapacity({ text, words }: Column): boolean {
  const isMoment =
    holdsConcept(words.name, 'from') || mentions(words.name, 'filler') || /[([]\p{L}+\.?[)\]]/u.test(text)
  return /\//.test(text) || mentions(text, 'per') || (words.unit !== undefined && !isMoment)
}

/** "Operators: 2" says how many, and "Mould: 4711" which. */
export function mayCountTools(table: Table, column: Column): boolean {
  return (
    looksLike(table, column, 'number') &&
    numbersOf(table, column).every((value) => value < 100) &&
    !mentions(column.text, 'filler')
  )
}

function namesTools(table: Table, column: Column): boolean {
  const cells = sampleOf(table, column)
  // Where few jobs need a tool, the dashes of the others look like flags.
  const areFlags = holdsFlags(table, column) && cells.some(flagOf)
  // "Forma" is a mould in Polish and Czech, and a shape in the Romance languages. Moulds have numbers.
  const areShapes = keysOf(column.text).join() === 'forma' && !cells.some((cell) => /\d/.test(textOf(cell)))
  return !(areFlags || areShapes || mayCountTools(table, column) || mayLookAfter(column))
}

/** "Operator" may say who looks after a job, and "Operator needed" says that it cannot run without. */
export function mayLookAfter({ text }: Column): boolean {
  return mentions(text, 'person') && !mentions(text, 'needed')
}

/** A weight with `kg` in the next column is what the goods weigh. */
function isMass(table: Table, column: Column): boolean {
  const next = table.columns.find(({ index }) => index === column.index + 1)
  const units = next ? sampleOf(table, next).map(textOf) : []
  return units.length > 0 && units.every((unit) => HINTS.is('mass', unit.toLowerCase()))
}

/** Of "Order" and "Lot", the id is the one that tells the rows apart, unless rows are one a machine or step. */
function idFit(table: Table, column: Column, fit: number): number {
  const texts = sampleOf(table, column).map(textOf)
  const mayRepeat = table.columns.some(
    (other) => other !== column && (other.words.fits.machine ?? other.words.fits.step),
  )
  if (new Set(texts).size <= 0.9 * texts.length && !mayRepeat) return Math.max(0.75, fit - 1.25)
  const isCounter = table.rows
    .slice(0, 5)
    .every((row, at) => textOf(cellAt(table, row, column)) === String(at + 1))
  return fit - (isCounter ? 0.25 : 0) - (column.words.fits.step ? 0.1 : 0)
}

function namesMachines(table: Table, column: Column): boolean {
  const { machine, id, group } = column.words.fits
  return Boolean(machine ?? id) && !group && (looksLike(table, column, 'text') || !column.words.fits.count)
}

function hasShiftColumns({ columns }: Table): boolean {
  return columns.some(({ words }) => words.fits.from) && columns.some(({ words }) => words.fits.to)
}
