/** Columns of times side by side are machines to choose from, or stages that follow each other. */
import { sum } from '../../model/sums'
import { headersOf, type Findings } from '../findings'
import { filled, textOf } from '../files/sheet'
import { forColumns, together } from '../questions/choices'
import { areTimeLists, isRoute, splitRoute, splitTimes } from '../values/lists'
import { isBarred } from '../values/marks'
import { FIT, holdsConcept, mentions, readHeader } from '../words/headers'
import { HINTS, keysOf } from '../words/lexicon'
import {
  holdsFlags,
  holdsNumbers,
  holdsTimes,
  isEmpty,
  isOpen,
  looksLike,
  roughNumber,
  shareOf,
  stemOfName,
} from './column-evidence'
import { cellAt, columnOf, columnsOf, sampleOf, type Column, type Table } from './table'

const isNumberedStep = ({ words: { name } }: Column): boolean =>
  /\d/.test(name) && (holdsConcept(name, 'step') || /^o ?\d+\b/i.test(name))

/** `Op 1 machine, Op 1 time, Op 2 machine, …`, and `Stage 1, Stage 2, …`. It comes before any header gets a role. */
export function findNumberedColumns(table: Table): void {
  const open = table.columns.filter(isOpen)
  const bare = ({ words }: Column): ReturnType<typeof readHeader> =>
    readHeader(
      keysOf(words.name)
        .filter(
          (key) =>
            !/^(\d+|o|st|nd|rd|th)$/.test(key) && !mentions(key, 'alternative') && !holdsConcept(key, 'step'),
        )
        .join(' '),
    )
  const isBlank = (column: Column): boolean =>
    bare(column).name === '' && (isNumberedStep(column) || column.unit !== undefined)
  const times = open.filter((column) => {
    const { time = 0, 'piece-time': pieceTime } = bare(column).fits
    return (time > FIT.contained || pieceTime || isBlank(column)) && holdsTimes(table, column)
  })
  const names = open.filter(
    (column) =>
      !times.includes(column) && ((bare(column).fits.machine ?? 0) > FIT.contained || isBlank(column)),
  )
  if (columnOf(table, 'machine-name') ?? columnOf(table, 'stage-time')) return
  const areAlike = (columns: Column[]): boolean =>
    new Set(columns.map((column) => bare(column).name)).size === 1
  if (times.length > 1 && names.length === times.length && areAlike(names) && areAlike(times)) {
    const areSteps = [...names, ...times].some(isNumberedStep)
    for (const column of names) column.role = 'machine-name'
    for (const column of times) column.role = areSteps ? 'stage-time' : 'machine-time'
    return
  }
  const numbered = open.filter(
    (column) =>
      isNumberedStep(column) && holdsNumbers(table, column) && !holdsConcept(column.text, 'setup', 'wait'),
  )
  if (numbered.length > 1) for (const column of numbered) column.role = 'machine-time'
}

/** "Prep time" and "Curing time" beside "Pack time" are no setup and no wait. It also comes before any role. */
export function findWorkColumns(table: Table): void {
  const isWork = (column: Column): boolean => {
    const { time: _time, setup, 'wait-after': _wait, ...others } = column.words.fits
    const isOfTime = Object.keys(others).length === 0 && (!column.words.isOther || setup !== undefined)
    return (
      isOpen(column) &&
      isOfTime &&
      mentions(column.text, 'process') &&
      holdsNumbers(table, column) &&
      !holdsFlags(table, column)
    )
  }
  const work = table.columns.filter(isWork)
  const hasOneTime = table.columns.some(
    (column) => !work.includes(column) && (column.words.fits.time === FIT.sure || column.words.fits.machine),
  )
  if (!hasOneTime && work.filter(({ words }) => !words.fits.setup).length > 1)
    for (const column of work) column.role = 'machine-time'
}

/** A column such as "Route" with `Saw > Mill > Wash` says in which order a job visits its machines. */
export function findRouteColumn(table: Table): void {
  const [time, timed] = [columnOf(table, 'time'), columnsOf(table, 'machine-time')]
  const times = time && areTimeLists(sampleOf(table, time)) ? [time] : timed
  const isList = (column: Column): boolean =>
    looksLike(table, column, 'text') &&
    shareOf(
      table,
      column,
      (cell) =>
        isRoute(textOf(cell)) || (mentions(column.text, 'sequence') && splitRoute(textOf(cell)).length > 1),
    ) > 0.5
  const route = table.columns.find(
    (column) =>
      !column.settled &&
      ['extra', 'machine', 'step', 'product'].includes(column.role) &&
      !isEmpty(table, column) &&
      isList(column),
  )
  if (!route || times.length === 0 || times.some(({ settled }) => settled)) return
  route.role = 'machine-name'
  for (const column of times) column.role = 'stage-time'
}

export function askAboutStages(
  table: Table,
  listed: string[],
  hasMachineCount: boolean,
  findings: Findings,
): void {
  const time = columnOf(table, 'time')
  if (time && !time.settled && mayListStages(table, time, hasMachineCount || listed.length > 0)) {
    const names = columnsOf(table, 'machine')
    findings.inColumn(
      table,
      time,
      'its cells list several times. Are they of machines to choose from, or of steps that follow each other?',
      [
        forColumns(table, 'Machines to choose from', time, { role: 'time' }),
        together(
          forColumns(table, 'Steps, one after another', time, { role: 'stage-time' }),
          forColumns(table, '', names, { role: 'machine-name' }),
        ),
      ],
    )
  }
  const columns = columnsOf(table, 'machine-time')
  const hasSteps =
    columnOf(table, 'after') !== undefined ||
    (table.repeats === 'steps' && columnOf(table, 'step') !== undefined)
  if (
    columns.length < 2 ||
    hasSteps ||
    columns.some(({ settled }) => settled) ||
    !mayBeStages(table, columns, listed)
  )
    return
  const paired = forColumns(table, '', columnsOf(table, 'machine-name'), { role: 'machine-name' })
  findings.inTable(
    table,
    `are ${headersOf(columns)} stages that each job passes through, or machines to choose from?`,
    {
      choices: [
        together(forColumns(table, 'Stages, one after another', columns, { role: 'stage-time' }), paired),
        together(forColumns(table, 'Machines to choose from', columns, { role: 'machine-time' }), paired),
      ],
    },
  )
}

/** Whether the names are of different kinds of work, such as washing and drying, or a saw and a lathe. */
export function areKindsOfWork(names: string[], ...hints: ('process' | 'machine')[]): boolean {
  const kinds = names.flatMap((name) => {
    const keys = keysOf(name)
    const found = HINTS.within(keys).find(
      ({ meaning, from }) => hints.some((hint) => hint === meaning) && !readHeader(keys[from]).fits.machine,
    )
    return found
      ? keys[found.from]
      : (hints.includes('process') && keys.find((key) => /^\p{L}{3,}(ing|agem?|ado|ung)$/u.test(key))) || []
  })
  return new Set(kinds).size > 1
}

function mayListStages(table: Table, time: Column, areMachinesKnown: boolean): boolean {
  const sample = sampleOf(table, time)
  if (!areTimeLists(sample)) return false
  const names = columnOf(table, 'machine')
  const named = sample.flatMap((cell) => splitTimes(cell)?.flatMap(({ machine }) => machine ?? []) ?? [])
  if (named.length > 0)
    return sample.some((cell) => isRoute(textOf(cell))) || areKindsOfWork(named, 'process', 'machine')
  return names ? keysOf(names.text).length === 1 : !areMachinesKnown
}

function mayBeStages(table: Table, columns: Column[], listed: string[]): boolean {
  const names = columns.map(({ words }) => words.machine)
  const titles = [
    table.sheet.name,
    ...table.grid.slice(0, Math.max(0, table.headerRow)).flatMap(filled).map(textOf),
  ]
  const pairs = columnsOf(table, 'machine-name')
  if (pairs.length > 0) return !pairs.some(({ text }) => mentions(text, 'alternative'))
  if (columns.some(isNumberedStep) || areKindsOfWork(names, 'process')) return true
  // A job skips a stage less often than a machine cannot run it.
  const isFull = columns.every((column) => table.rows.every((row) => !isBarred(cellAt(table, row, column))))
  if (isFull && table.kind === 'jobs' && titles.some((title) => mentions(title, 'sequence'))) return true
  if (!isFull || listed.length > 0 || new Set(names.map((name) => stemOfName(name) ?? name)).size < 2)
    return false
  const areNamedAsWork =
    columns.every(({ words }) => words.fits.time) || areKindsOfWork(names, 'process', 'machine')
  return (
    names.some((name) => mentions(name, 'process')) ||
    (areNamedAsWork && !areClose(table, columns)) ||
    areUnrelated(table, columns) ||
    hasTotal(table, columns)
  )
}

/** Machines that can do the same job take much the same time over it, job after job. Stages do not. */
function areClose(table: Table, columns: Column[]): boolean {
  return table.rows.slice(0, 50).every((row) => {
    const times = columns.map((column) => roughNumber(cellAt(table, row, column)) ?? NaN)
    return Math.max(...times) <= 1.5 * Math.min(...times)
  })
}

/** One machine is slower than another by a steady factor. One stage is longer than another by any. */
function areUnrelated(table: Table, columns: Column[]): boolean {
  const rows = table.rows.slice(0, 50)
  return (
    rows.length > 3 &&
    columns.slice(1).some((column, at) => {
      const ratios = rows.map(
        (row) =>
          (roughNumber(cellAt(table, row, column)) ?? 1) /
          (roughNumber(cellAt(table, row, columns[at])) ?? 1),
      )
      const [least, most] = [Math.min(...ratios), Math.max(...ratios)]
      return (least > 1 || most < 1) && most > 1.5 * least
    })
  )
}

/** Nobody adds up the times of machines of which one is chosen. */
function hasTotal(table: Table, columns: Column[]): boolean {
  const valueAt = (row: number, column: Column): number => roughNumber(cellAt(table, row, column)) ?? 0
  return table.columns.some(
    (total) =>
      !columns.includes(total) &&
      table.rows
        .slice(0, 20)
        .every(
          (row) => Math.abs(valueAt(row, total) - sum(columns.map((column) => valueAt(row, column)))) < 0.01,
        ),
  )
}
