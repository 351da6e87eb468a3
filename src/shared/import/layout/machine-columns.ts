import { headersOf, quoted, type Findings } from '../findings'
import type { Role } from '../roles'
import { textOf } from '../sheet'
import { cellAt, columnOf, columnsOf, sampleOf, type Column, type Table } from '../table'
import { flagOf, isBarred, lookOf } from '../values/marks'
import { parseNumber } from '../values/numbers'
import { FIT } from '../words/headers'
import { HINTS, keysOf } from '../words/lexicon'
import { looseName, nameFinder } from '../words/names'
import { settingNamed } from '../words/setting-names'
import { isOpen } from './column-roles'

/** Takes the columns that are named after a listed machine, before any header is read as something else. */
export function claimListedMachines(table: Table, listed: string[]): void {
  const find = nameFinder(listed)
  const claimed = new Set<string>()
  for (const column of table.columns.toReversed()) {
    const { text, words } = column
    const machine = [text.replace(/ \(min\)$/, ''), words.name, words.machine].map(find).find(Boolean)
    if (!machine || !text || (claimed.has(machine) && !words.hasMachineWord)) continue
    claimed.add(machine)
    column.words = { ...words, machine }
    if (isOpen(column)) column.role = 'machine-time'
  }
}

/**
 * Decides which of the remaining columns are machines. A number column needs evidence for that; one with a
 * little is a question, and one with none is the planner's own.
 */
export function findMachineColumns(table: Table, hasOtherSource: boolean, findings: Findings): void {
  const time = columnOf(table, 'time')
  const listed = columnsOf(table, 'machine-time', 'machine-flag')
  const open = table.columns.filter((column) => isOpen(column) && couldBeMachine(table, column))
  const named = open.filter((column) => isNamedAsMachine(column, [...listed, ...open]))
  const sure = [...listed, ...named]
  const series = open.filter((column) => !named.includes(column) && inSeries(column, open))

  const holdsFlags = (column: Column): boolean =>
    shareOf(table, column, (cell) => flagOf(cell) !== undefined) >= 0.8
  const witnesses = [sure, series, open].find((columns) => columns.length > 0) ?? []
  const areFlags =
    witnesses.every(holdsFlags) &&
    Boolean(
      time ??
      (hasOtherSource ||
        witnesses.some((column) => shareOf(table, column, (cell) => cell === 0 || cell === '0') > 0)),
    )
  const role: Role = areFlags ? 'machine-flag' : 'machine-time'
  const fitsRole = (column: Column): boolean =>
    areFlags ? holdsFlags(column) : shareOf(table, column, isTime) >= 0.5
  const take = (columns: Column[]): void =>
    columns.forEach((column) => column.settled || (column.role = role))
  const ask = (column: Column): void =>
    findings.inColumn(table, column, 'is it a machine? Nothing in the file says', [
      { label: 'It is a machine', column: { role } },
      { label: 'Do not read it', column: { role: 'extra' } },
    ])
  take([...listed, ...named.filter((column) => fitsRole(column) || inSeries(column, sure))])

  let rest = open.filter((column) => isOpen(column) && fitsRole(column) && sampleOf(table, column).length > 0)
  if (columnOf(table, role)) {
    const machines = columnsOf(table, role)
    // A column that the sheet of machines leaves out is none, unless it continues their series.
    if (listed.some(({ settled }) => !settled)) rest = rest.filter((column) => inSeries(column, listed))
    const block = blockAround(table, machines, rest)
    const isUniform = machines.length > 1 && machines.every((column) => inSeries(column, machines))
    const isTimed = (column: Column): boolean => column.unit !== undefined && column.unit === machines[0].unit
    const likely = block.filter(
      (column) => series.includes(column) || inSeries(column, machines) || (!isUniform && isTimed(column)),
    )
    take(likely)
    if (likely.length > 0) findings.notice(`Read as machines too: ${headersOf(likely)}.`, table)
    const isInside = ({ index }: Column): boolean =>
      index > machines[0].index && index < machines.at(-1)!.index
    const isSuspect = (column: Column): boolean =>
      !isUniform ||
      isInside(column) ||
      isTimed(column) ||
      column.words.hasMachineWord ||
      (!areFlags && hasGaps(table, column))
    block.filter((column) => isOpen(column) && isSuspect(column)).forEach(ask)
  } else if (areFlags || !(time ?? hasOtherSource)) {
    const timed = rest.filter(({ unit, words }) => unit ?? words.fits.time)
    const [likely = []] = [series.filter(fitsRole), timed, rest].filter((columns) => columns.length > 1)
    const isClear = likely !== rest || areAlike(table, rest, areFlags)
    if (likely.length > 0 && isClear) {
      take(likely)
      findings.notice(`Read as machines, though no header says so: ${headersOf(likely)}.`, table)
    }
    if (likely.length > 0 || !areFlags)
      (isClear && likely.length > 0
        ? blockAround(table, likely, rest).filter(
            (column) => !series.length && isOpen(column) && hasGaps(table, column),
          )
        : rest
      ).forEach(ask)
  } else if (time) series.filter(fitsRole).forEach(ask)
  dropOutranked(table, findings)
}

function couldBeMachine(table: Table, column: Column): boolean {
  const { words, text } = column
  const isSomethingElse = Object.keys(words.fits).some(
    (concept) => concept !== 'time' && concept !== 'piece-time' && concept !== 'from' && concept !== 'to',
  )
  if (words.isOther || settingNamed(text)?.sure || (words.fits.time ?? 0) > FIT.contained) return false
  if (isSomethingElse && !words.hasMachineWord && !/^\p{L}$/u.test(text)) return false
  if (words.fits.machine ?? column.group?.isOther) return false
  return text !== '' || sampleOf(table, column).length * 2 > Math.min(200, table.rows.length)
}

/** `Drill 1`, `Laser`, or anything under a header such as "Processing time". */
function isNamedAsMachine(column: Column, others: Column[]): boolean {
  const { fits } = column.group ?? {}
  if (fits?.time ?? fits?.machine ?? fits?.['piece-time']) return column.text !== ''
  if (!column.words.hasMachineWord) return false
  const isWordy = keysOf(column.words.machine).some(
    (key) => /^\p{L}{4,}$/u.test(key) && HINTS.within([key]).every(({ meaning }) => meaning !== 'machine'),
  )
  return (
    !isWordy ||
    /\d/.test(column.words.machine) ||
    !others.some((other) => other.words.hasMachineWord && inSeries(other, others))
  )
}

/** `HX-1` beside `HX-2`, or `A` beside `B`. */
function inSeries(column: Column, columns: Column[]): boolean {
  const stemOf = ({ words: { machine } }: Column): string | undefined => {
    const stem = machine.replace(/\d+|(?<=^|[\s_-])(\p{L}|I{2,3}|IV)$/gu, '#')
    return stem === machine ? undefined : looseName(stem)
  }
  const stem = stemOf(column)
  return stem !== undefined && columns.some((other) => other !== column && stemOf(other) === stem)
}

/** The candidates that stand among the machines, or in an unbroken run beside them. */
function blockAround({ columns }: Table, machines: Column[], candidates: Column[]): Column[] {
  let [left, right] = [columns.indexOf(machines[0]), columns.indexOf(machines.at(-1)!)]
  const joins = (at: number, from: number): boolean =>
    candidates.includes(columns[at]) && Math.abs(columns[at].index - columns[from].index) === 1
  while (joins(left - 1, left)) left--
  while (joins(right + 1, right)) right++
  return columns.slice(left, right + 1).filter((column) => candidates.includes(column))
}

/** Times on machines stand side by side and are of one size, which a price or a weight among them is not. */
function areAlike(table: Table, columns: Column[], areFlags: boolean): boolean {
  const isKnownList = table.kind === 'routing' || columnOf(table, 'due') !== undefined
  const areNeighbours = columns.at(-1)!.index - columns[0].index === columns.length - 1
  if (!isKnownList || !areNeighbours || columns.some(({ text }) => text === '')) return false
  if (areFlags)
    return (
      table.rows.filter((row) => columns.some((column) => flagOf(cellAt(table, row, column)))).length >=
      0.9 * table.rows.length
    )
  const medians = columns.map((column) => {
    const values = sampleOf(table, column).map(
      (cell) => parseNumber(textOf(cell).replace(/[,:]/, '.'), 'point') ?? 0,
    )
    const positive = values.filter((value) => value > 0).sort((a, b) => a - b)
    return positive[positive.length >> 1]
  })
  return Math.max(...medians) <= 3 * Math.min(...medians)
}

/** With a time for each machine, a general time or last week's machine is only for the planner to see. */
function dropOutranked(table: Table, findings: Findings): void {
  const hasTimes = columnOf(table, 'machine-time') !== undefined
  const isOutranked = (column: Column): boolean =>
    column.role === 'time'
      ? hasTimes
      : (hasTimes || columnOf(table, 'machine-flag') !== undefined) &&
        sampleOf(table, column).every((cell) => !/[,;/|]/.test(textOf(cell)))
  for (const column of columnsOf(table, 'time', 'machine').filter(
    (candidate) => !candidate.settled && isOutranked(candidate),
  )) {
    const areSmall = columnsOf(table, 'machine-time').every(
      (machine) =>
        shareOf(table, machine, (cell) => isBarred(cell) || /^[0-2]([.,]\d+)?$/.test(textOf(cell))) === 1,
    )
    if (column.role === 'time' && areSmall && !columnOf(table, 'machine-time')?.unit) {
      findings.inColumn(
        table,
        column,
        'the machines have numbers of their own, which are neither 0 and 1 nor clearly times',
        [{ label: 'They are the times', column: { role: 'extra' } }],
      )
    }
    column.role = 'extra'
    findings.notice(`${quoted(column.header)} is not read, as each machine has a column of its own.`, table)
  }
}

function isTime(cell: Parameters<typeof lookOf>[0]): boolean {
  return isBarred(cell) || ['number', 'duration'].includes(lookOf(cell))
}

function hasGaps(table: Table, column: Column): boolean {
  const gaps = table.rows.filter((row) => isBarred(cellAt(table, row, column))).length
  return gaps > 0 && gaps * 2 < table.rows.length
}

/** Of the filled cells; 1 for an empty column. */
function shareOf(
  table: Table,
  column: Column,
  test: (cell: Parameters<typeof lookOf>[0]) => boolean,
): number {
  const sample = sampleOf(table, column)
  return sample.length === 0 ? 1 : sample.filter(test).length / sample.length
}
