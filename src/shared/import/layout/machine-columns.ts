import { headersOf, quoted, type Findings } from '../findings'
import { textOf } from '../files/sheet'
import { forColumns, unused } from '../questions/choices'
import { cellAt, columnOf, columnsOf, keyColumnOf, sampleOf, type Column, type Table } from './table'
import { flagOf, isBarred } from '../values/marks'
import { FIT, holdsConcept, mentions } from '../words/headers'
import { HINTS, keysOf } from '../words/lexicon'
import { nameFinder } from '../../model/names'
import { settingNamed } from '../words/setting-names'
import {
  areNeighbours,
  areOfOneSize,
  hasGaps,
  holdsFlags,
  holdsTimes,
  isEmpty,
  isOpen,
  seriesTest,
  shareOf,
  stemOfName,
} from './column-evidence'

/** What else the file or the user says about times and machines. */
export interface OtherSources {
  hasOtherTimes: boolean
  hasMachineCount: boolean
  /** A sheet lists the machines. */
  areListed: boolean
}

/** Columns with some evidence of being machines are taken with a notice; those with a little are asked about. */
interface Verdict {
  likely: Column[]
  doubtful: Column[]
}

/** Takes the columns that are named after a listed machine, before any header is read as something else. */
export function claimListedMachines(table: Table, listed: string[]): void {
  const find = nameFinder(listed)
  const claimed = new Set<string>()
  for (const column of table.columns.toReversed()) {
    const { text, words } = column
    const machine = [text.replace(/ \(min\)$/, ''), words.name, words.machine].map(find).find(Boolean)
    if (!machine || (claimed.has(machine) && !words.hasMachineWord)) continue
    claimed.add(machine)
    column.words = { ...words, machine }
    if (isOpen(column)) column.role = 'machine-time'
  }
}

/** Decides which of the columns with no role are machines, and whether they hold times or flags. */
export function findMachineColumns(table: Table, sources: OtherSources, findings: Findings): void {
  const known = columnsOf(table, 'machine-time', 'machine-flag')
  const hasTimes = columnOf(table, 'time') !== undefined || sources.hasOtherTimes
  const candidates = table.columns.filter(
    (column) => isOpen(column) && couldBeMachine(table, column) && !(hasTimes && isAside(table, column)),
  )
  const named = namedMachines(table, candidates, known)
  const sure = [...known, ...named]
  const flagged = candidates.filter((column) => holdsFlags(table, column) && !isEmpty(table, column))
  const areFlags = sure.length > 0 ? holdFlags(table, sure, hasTimes) : hasTimes && flagged.length > 1
  const role = areFlags ? 'machine-flag' : 'machine-time'
  const fits = (column: Column): boolean => (areFlags ? holdsFlags : holdsTimes)(table, column)
  const continuesSure = seriesTest(sure)
  for (const column of sure)
    if (!column.settled && (known.includes(column) || fits(column) || continuesSure(column)))
      column.role = role

  const machines = columnsOf(table, 'machine-time', 'machine-flag')
  const inSeries = seriesTest([...machines, ...candidates.filter((column) => isOpen(column) && fits(column))])
  const rest = candidates.filter(
    (column) => isOpen(column) && (inSeries(column) || (fits(column) && !isEmpty(table, column))),
  )
  const { likely, doubtful } =
    machines.length > 0
      ? besideMachines(table, machines, rest, sources.areListed && known.some(({ settled }) => !settled))
      : areFlags
        ? flagsAlone(table, sources.hasMachineCount ? [] : rest)
        : timesAlone(table, hasTimes || sources.hasMachineCount ? [] : rest)

  for (const column of likely) column.role = role
  if (likely.length > 0)
    findings.notice(`Read as machines, though no header says so: ${headersOf(likely)}.`, table)
  // Until the id and some times are known, those are asked for first.
  const isAsked =
    table.kind === 'routing' || (columnOf(table, 'id') && (areFlags || machines.length + likely.length > 0))
  for (const column of isAsked ? doubtful : []) {
    findings.inColumn(table, column, 'nothing says whether it is a machine', [
      forColumns(table, 'It is a machine', column, { role }),
      unused(table, column),
    ])
  }
  dropOutranked(table, findings)
}

/** Where the times are elsewhere: scratch work beyond an empty column, and "Machine cadence" or "Press force". */
function isAside(table: Table, column: Column): boolean {
  const { columns } = table
  const { machine, hasMachineWord } = column.words
  if (hasMachineWord) {
    const isAlone = !columns.some(
      (other) => other !== column && isOpen(other) && other.words.hasMachineWord && holdsTimes(table, other),
    )
    const isProperty = isAlone || holdsConcept(machine, 'machine', 'speed')
    return isProperty && keysOf(machine).length > 1 && !stemOfName(machine) && !holdsFlags(table, column)
  }
  const lastRead = columns.findLast(({ role }) => role !== 'extra')
  const between = columns.filter(({ index }) => lastRead && index > lastRead.index && index <= column.index)
  return lastRead !== undefined && between.length < column.index - lastRead.index
}

function couldBeMachine(table: Table, column: Column): boolean {
  const { words, text, group } = column
  const { time = 0, 'piece-time': _piece, from: _from, to: _to, 'wait-after': _wait, ...others } = words.fits
  if (
    words.isOther ||
    group?.isOther ||
    mentions(text, 'rush') ||
    time > FIT.contained ||
    others.machine ||
    settingNamed(text)?.sure
  )
    return false
  const isNamed = words.hasMachineWord && !(others.speed && !stemOfName(words.machine))
  if (Object.keys(others).length > 0 && !isNamed && text.length > 1) return false
  return (
    text !== '' ||
    table.rows.filter((row) => cellAt(table, row, column) !== undefined).length * 2 > table.rows.length
  )
}

/** `Drill 1`, `Laser`, or anything under a header such as "Processing time". Beside `Drill 1` and `Drill 2`, not "Drill pattern". */
function namedMachines(table: Table, candidates: Column[], known: Column[]): Column[] {
  const withWord = [...known, ...candidates.filter(({ words }) => words.hasMachineWord)]
  const inSeries = seriesTest(withWord)
  const hasSeries = withWord.some(inSeries)
  const isOtherNoun = (key: string): boolean =>
    /^\p{L}{4,}$/u.test(key) && HINTS.within([key]).every(({ meaning }) => meaning !== 'machine')
  return candidates.filter((column) => {
    const {
      group,
      text,
      words: { machine, hasMachineWord },
    } = column
    if (group?.fits.time ?? group?.fits.machine ?? group?.fits['piece-time']) return text !== ''
    if (!hasMachineWord) return false
    if (isEmpty(table, column)) return inSeries(column)
    const isProperty =
      holdsConcept(machine, 'machine') &&
      withWord.filter(({ words }) => holdsConcept(words.machine, 'machine')).length === 1
    return /\d/.test(machine) || !(hasSeries || isProperty) || !keysOf(machine).some(isOtherNoun)
  })
}

/** With no time anywhere else, a few ones may be minutes. */
function holdFlags(table: Table, columns: Column[], hasTimes: boolean): boolean {
  const count = columns.reduce((sum, column) => sum + sampleOf(table, column).length, 0)
  return columns.every((column) => holdsFlags(table, column)) && count > (hasTimes ? 0 : 5)
}

/** Only a column among the machines, or in an unbroken run beside them, can be one more. */
function besideMachines(table: Table, machines: Column[], candidates: Column[], areListed: boolean): Verdict {
  const { columns } = table
  const [first, last] = [columns.indexOf(machines[0]), columns.indexOf(machines.at(-1)!)]
  const joins = (at: number, from: number): boolean =>
    candidates.includes(columns[at]) && Math.abs(columns[at].index - columns[from].index) === 1
  let [left, right] = [first, last]
  while (joins(left - 1, left)) left--
  while (joins(right + 1, right)) right++
  const block = columns.slice(left, right + 1).filter((column) => candidates.includes(column))

  const continuesMachines = seriesTest(machines)
  // What a sheet of machines leaves out is no machine, unless it continues their series.
  if (areListed) return { likely: candidates.filter(continuesMachines), doubtful: [] }
  const areOneSeries = machines.every(continuesMachines)
  const inSeries = seriesTest(block)
  const sharesUnit = ({ unit }: Column): boolean => unit !== undefined && unit === machines[0].unit
  const isInside = (column: Column): boolean =>
    columns.indexOf(column) > first && columns.indexOf(column) < last
  const isLikely = (column: Column): boolean =>
    continuesMachines(column) ||
    (inSeries(column) &&
      (machines[0].role === 'machine-flag' || areOfOneSize(table, [machines[0], column]))) ||
    (!areOneSeries && sharesUnit(column))
  const isDoubtful = (column: Column): boolean =>
    !areOneSeries ||
    inSeries(column) ||
    isInside(column) ||
    sharesUnit(column) ||
    column.words.hasMachineWord ||
    (machines[0].role === 'machine-time' && hasGaps(table, column))
  return {
    likely: block.filter(isLikely),
    doubtful: block.filter((column) => !isLikely(column) && isDoubtful(column)),
  }
}

/** No header names a machine and nothing else gives times: a series, shared units or a block of like numbers do. */
function timesAlone(table: Table, candidates: Column[]): Verdict {
  const series = candidates.filter(seriesTest(candidates))
  if (series.length > 1)
    return withLikely(
      series,
      besideMachines(
        table,
        series,
        candidates.filter((column) => !series.includes(column)),
        false,
      ),
    )
  // Among unknown headers, "Kesto (min)" and "Asetus (min)" may be anything.
  const isKnown = (column: Column | undefined): boolean => Object.keys(column?.words.fits ?? {}).length > 0
  const isKnownList =
    table.kind === 'routing'
      ? isKnown(keyColumnOf(table)) || table.columns.length === candidates.length + 1
      : isKnown(columnOf(table, 'due'))
  const timed = candidates.filter(({ unit, words }) => unit ?? words.fits.time)
  if (timed.length > 1 && (isKnownList || (isKnown(keyColumnOf(table)) && areOfOneSize(table, timed))))
    return { likely: timed, doubtful: [] }
  const isBlock =
    candidates.length > 1 && areNeighbours(candidates) && candidates.every(({ text }) => text !== '')
  return isKnownList && isBlock && areOfOneSize(table, candidates)
    ? { likely: candidates, doubtful: [] }
    : { likely: [], doubtful: candidates }
}

/** Flags of machines stand side by side and leave each job a machine, which "Rush" and "Export" do not. */
function flagsAlone(table: Table, candidates: Column[]): Verdict {
  const served = table.rows.filter((row) => candidates.some((column) => flagOf(cellAt(table, row, column))))
  if (candidates.length === 0 || served.length < 0.9 * table.rows.length) return { likely: [], doubtful: [] }
  return areNeighbours(candidates)
    ? { likely: candidates, doubtful: [] }
    : { likely: [], doubtful: candidates }
}

function withLikely(columns: Column[], { likely, doubtful }: Verdict): Verdict {
  return { likely: [...columns, ...likely], doubtful }
}

/** With a column for each machine, a general time or last week's machine is only for the planner to see. */
function dropOutranked(table: Table, findings: Findings): void {
  const timed = columnsOf(table, 'machine-time')
  const [time, machine] = [columnOf(table, 'time'), columnOf(table, 'machine')]
  const drop = (column: Column): void => {
    column.role = 'extra'
    findings.notice(`${quoted(column.header)} is not used, as each machine has a column of its own.`, table)
  }
  if (time && !time.settled && timed.length > 0) {
    const mayBeFactors = (column: Column): boolean =>
      !column.unit &&
      shareOf(table, column, (cell) => isBarred(cell) || /^[0-2]([.,]\d+)?$/.test(textOf(cell))) === 1
    if (timed.every(mayBeFactors)) {
      findings.inColumn(table, time, "the machines' own numbers are neither 0 and 1 nor clearly times", [
        forColumns(table, 'They are the times', time, { role: 'extra' }),
      ])
    }
    drop(time)
  }
  const hasColumns = timed.length > 0 || columnOf(table, 'machine-flag') !== undefined
  if (
    machine &&
    !machine.settled &&
    hasColumns &&
    !sampleOf(table, machine).some((cell) => /[,;/|]/.test(textOf(cell)))
  ) {
    const isActual =
      columnsOf(table, 'status', 'actual-start').length > 0 && !columnOf(table, 'actual-machine')
    if (isActual) machine.role = 'actual-machine'
    else drop(machine)
  }
}
