/** What an unused column on the other sheets may be. */
import { textOf } from '../files/sheet'
import { quoted } from '../findings'
import { isCapacity, isMoney, isUptime } from '../layout/claims'
import { holdsFlags, holdsNumbers, looksLike, numbersOf, shareOf } from '../layout/column-evidence'
import { columnOf, columnsOf, textsOf, type Column, type Table } from '../layout/table'
import { PROGRESS_ROLES } from '../mapping/roles'
import { MINUTES_PER } from '../values/durations'
import { holdsConcept, mentions } from '../words/headers'
import { keysOf } from '../words/lexicon'
import type { Suspect, Suspicion } from './suspicion'
import { aCavityCount, mayCountCavities } from './unused-factors'
import { WEIGHTY } from './unused-sheets'

const MOST_AT_ONCE = 12

/** Hours a day or a few jobs at once, and not the tonnes of a press or the litres of a tank. */
function isOfWork(table: Table, column: Column): boolean {
  if (column.unit ?? isCapacity(column)) return true
  const numbers = numbersOf(table, column)
  return (
    !/[([]/.test(column.text) &&
    numbers.some((value) => value > 1) &&
    numbers.every((value) => Number.isInteger(value) && value <= MOST_AT_ONCE)
  )
}

/** The jobs' column, such as "Tonnage required", in which some job asks for more than a machine's "Tonnage". */
function demandOn(table: Table, column: Column, tables: Table[]): Column | undefined {
  const jobs = tables.find(({ kind }) => kind === 'jobs')
  if (!jobs || columnsOf(jobs, 'machine', 'machine-time', 'machine-flag', 'stage-time').length > 0)
    return undefined
  const keys = keysOf(column.words.name).filter((key) => key.length > 3)
  const least = Math.min(...numbersOf(table, column))
  return columnsOf(jobs, 'extra').find(
    (own) =>
      keysOf(own.words.name).some((key) => keys.includes(key)) &&
      numbersOf(jobs, own).some((value) => value > least),
  )
}

export const ofMachines: Suspect = (table, column, { tables }) => {
  const { words, text } = column
  if (words.fits.hours && !holdsConcept(text, 'speed'))
    return { cause: 'it looks like working hours, which need times of day such as 06:00-14:00', readings: {} }
  const isShare = isUptime(table, column)
  if (!(isShare || holdsNumbers(table, column)) || isMoney(text)) return false
  if (isShare && (words.fits.uptime ?? words.fits.available ?? !mentions(text, 'other'))) {
    const isMoment =
      words.fits.available &&
      !looksLike(table, column, 'duration') &&
      textsOf(table, column).every((value) => /^\d+$/.test(value))
    return {
      cause: 'it looks like a share of the time. Does it slow the machine?',
      readings: {
        'Divide its times by it': { role: 'uptime' },
        ...(isMoment && { 'It is the minute from which the machine is free': { role: 'available' } }),
      },
    }
  }
  const demand = demandOn(table, column, tables)
  if (demand)
    return {
      cause: `with ${quoted(demand.header)}, it may rule machines out. To plan so, list each job's allowed machines`,
      readings: {},
    }
  if (holdsConcept(text, 'setup'))
    return { cause: 'it looks like a setup', readings: { "Add it to each job's time": { role: 'setup' } } }
  if (
    words.fits.available !== undefined ||
    (mentions(text, 'capacity') && isOfWork(table, column)) ||
    (column.unit !== undefined && column.unit in MINUTES_PER && !words.isOther)
  ) {
    const readings: Suspicion['readings'] =
      isCapacity(column) || column.unit ? {} : { 'So many machines alike': { role: 'count' } }
    return {
      cause: 'it looks like a capacity, which Loadmax takes from working hours and counts of machines',
      readings,
    }
  }
  return false
}

export const ofRules: Suspect = (table, column, context): ReturnType<Suspect> => {
  if (table.kind === 'tools' && mentions(column.text, 'cavities')) return aCavityCount(table, column, context)
  if (table.kind === 'details') {
    const { fits } = column.words
    const isWeighty = [...WEIGHTY, ...PROGRESS_ROLES, 'before' as const].some((concept) => fits[concept])
    return (
      (isWeighty || mayCountCavities(column, context.tables) || (column.unit ?? '') in MINUTES_PER) && {
        cause: 'it may bear on the plan. To use it, move it into the job list',
        readings: {},
      }
    )
  }
  if (table.kind === 'tools')
    return (
      looksLike(table, column, 'number') &&
      !columnOf(table, 'count') &&
      !column.words.isOther && {
        cause: 'it may say how many there are',
        readings: { 'It is the count': { role: 'count' } },
      }
    )
  if (table.kind === 'hours' && holdsFlags(table, column) && column.words.hasMachineWord)
    return {
      cause: 'it may say which shifts a machine works',
      readings: { 'It does': { role: 'machine-flag' } },
    }
  const isBreak = table.kind === 'hours' && mentions(column.text, 'pause')
  if (isBreak) return { cause: 'a break is read only as the gap between two rows of hours', readings: {} }
  const namesMachines =
    shareOf(table, column, (cell) => mentions(textOf(cell), 'machine') && /\d$/.test(textOf(cell))) > 0.5
  const mayNameMachines =
    ['hours', 'overtime', 'closures', 'changeovers'].includes(table.kind) && !columnOf(table, 'machine')
  return (
    mayNameMachines &&
    namesMachines && {
      cause: 'it seems to name machines',
      readings: { 'Each row holds for those': { role: 'machine' } },
    }
  )
}
