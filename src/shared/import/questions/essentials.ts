/** The few things that a list needs, asked one at a time, with the likely columns proposed from their values. */
import { textOf } from '../files/sheet'
import { headersOf, quoted, type Choice, type Findings } from '../findings'
import {
  areNeighbours,
  areOfOneSize,
  holdsFlags,
  holdsNumbers,
  holdsTimes,
  isConstant,
  isEmpty,
  isOpen,
  looksLike,
  medianOf,
  seriesTest,
} from '../layout/column-evidence'
import { sampleOf, textsOf, type Column, type Table } from '../layout/table'
import type { Role } from '../mapping/roles'
import { mentions } from '../words/headers'
import { forColumns, forSheet, together, unused } from './choices'

const MOST_PROPOSED = 5

/** A list with unknown headers gets one question at a time. */
export function isWaiting(jobs: Table | undefined, { problems }: Findings): boolean {
  return jobs?.mapping?.guided === true && problems.some(({ choices }) => choices)
}

export function askForId(table: Table, findings: Findings): void {
  const distinctness = (column: Column): number => textsOf(table, column).length / table.rows.length
  // Where a job has several rows, its id repeats, and numbers that are all different are times or dates.
  const rank = (column: Column): number =>
    distinctness(column) + Number(looksLike(table, column, 'text')) + Number(column === table.columns[0])
  const candidates = table.columns.filter(
    (column) => !column.settled && !isEmpty(table, column) && !looksLike(table, column, 'date', 'duration'),
  )
  findings.inTable(table, 'which column holds the job id?', {
    choices: propose(
      table,
      candidates.sort((a, b) => rank(b) - rank(a)),
      'id',
    ).map((choice) => guided(table, choice)),
  })
}

export function askForTimes(table: Table, findings: Findings): void {
  const numeric = openColumns(table).filter(
    (column) => holdsTimes(table, column) && !holdsFlags(table, column),
  )
  // The largest numbers are more often the due dates.
  const largest = Math.max(...numeric.map((column) => medianOf(table, column)))
  const rank = (column: Column): number =>
    4 * Number(column.words.isOther) +
    2 * Number(!column.unit) +
    Number(medianOf(table, column) === largest) -
    textsOf(table, column).length / table.rows.length / 2
  const unknown = numeric.filter(({ words }) => !words.isOther)
  const series = unknown.filter(seriesTest(unknown))
  const alike = unknown.filter((column) =>
    unknown.some(
      (other) =>
        other !== column &&
        Math.abs(other.index - column.index) === 1 &&
        areOfOneSize(table, [column, other]),
    ),
  )
  const block = series.length > 1 ? series : alike.length > 1 && areNeighbours(alike) ? alike : []
  const several =
    block.length === 0
      ? []
      : [
          forColumns(table, `${headersOf(block)}: machines to choose from`, block, { role: 'machine-time' }),
          forColumns(table, `${headersOf(block)}: stages, one after another`, block, { role: 'stage-time' }),
        ]
  const single = propose(
    table,
    numeric.sort((a, b) => rank(a) - rank(b)),
    'time',
  )
  findings.inTable(table, "no column is known to hold the jobs' times. Which does?", {
    choices: (series.length > 1 ? [...several, ...single] : [...single, ...several]).map((choice) =>
      guided(table, choice),
    ),
    hint: numeric.length === 0 ? 'Name one "Processing time", or give each machine a column.' : undefined,
  })
}

export function askForMachines(table: Table, findings: Findings): void {
  if (isWaiting(table, findings)) return
  const candidates = table.mapping?.guided ? machineCandidates(table) : []
  findings.inFile(
    `The list names no machine${candidates.length > 0 ? ' that is known' : ''}. How many identical machines are there?`,
    {
      asks: 'machines',
      choices:
        candidates.length > 0
          ? candidates.map((column) =>
              forColumns(table, `${quoted(column.header)} names the machines`, column, { role: 'machine' }),
            )
          : undefined,
      hint: 'Say so with --machines.',
    },
  )
}

/** Texts that come again and again. */
function machineCandidates(table: Table): Column[] {
  return openColumns(table)
    .filter(
      (column) =>
        looksLike(table, column, 'text') &&
        !column.words.isOther &&
        textsOf(table, column).length < table.rows.length,
    )
    .slice(0, MOST_PROPOSED)
}

export function askForQuantity(table: Table, findings: Findings): void {
  const candidates = openColumns(table).filter((column) => looksLike(table, column, 'number'))
  findings.inTable(table, 'the times are per piece, and no column has the role "Quantity"', {
    choices: propose(table, candidates, 'quantity'),
  })
}

/** A list with no due date is odd enough to ask about the columns that could be it. */
export function askForDueDate(table: Table, findings: Findings): void {
  const couldBeDue = (column: Column): boolean => {
    const { isOther, mentionsEnd } = column.words
    if (looksLike(table, column, 'date')) return !isOther || mentionsEnd || !mentions(column.text, 'other')
    return (
      holdsNumbers(table, column) &&
      (!isOther || mentionsEnd) &&
      !isConstant(table, column) &&
      !holdsFlags(table, column)
    )
  }
  const rank = (column: Column): number =>
    looksLike(table, column, 'date') ? Infinity : medianOf(table, column)
  const suspects = openColumns(table).filter(
    (column) =>
      (column.text || table.headerRow < 0) && !findings.isAsked(table, column) && couldBeDue(column),
  )
  if (suspects.length === 0 || table.mapping?.hasDue === false)
    return findings.notice('There is no due date, so no job can be late.')
  // Of two dates, the later column is more often the due one.
  const ranked = suspects.toReversed().sort((a, b) => rank(b) - rank(a) || 0)
  const none = table.mapping?.guided
    ? forSheet(table, 'There is none', { hasDue: false })
    : { ...unused(table, suspects), label: 'There is none' }
  findings.inColumn(
    table,
    ranked[0],
    `no column is known to be the due date. Is it ${suspects.length > 1 ? `one of ${headersOf(ranked)}` : 'this one'}?`,
    [...propose(table, ranked, 'due'), none],
  )
}

function openColumns(table: Table): Column[] {
  return table.columns.filter((column) => isOpen(column) && !isEmpty(table, column))
}

function propose(table: Table, columns: Column[], role: Role): Choice[] {
  return columns.slice(0, MOST_PROPOSED).map((column) => {
    const examples = [...new Set(sampleOf(table, column).map(textOf))].slice(0, 3).join(', ')
    return forColumns(table, `${quoted(column.header)} (${examples.slice(0, 40)})`, column, { role })
  })
}

function guided(table: Table, choice: Choice): Choice {
  return together(choice, forSheet(table, '', { guided: true }))
}
