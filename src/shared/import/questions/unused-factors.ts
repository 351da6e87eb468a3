/** Columns that may stretch or shorten the times. Whether these hold them already, only the planner knows. */
import { textOf } from '../files/sheet'
import { holdsFlags, numbersOf, shareOf } from '../layout/column-evidence'
import { columnsOf, type Column, type Table } from '../layout/table'
import { RATES } from '../mapping/roles'
import { mentions } from '../words/headers'
import type { Suspect } from './suspicion'

const timesIn = (tables: Table[]): Column[] =>
  tables.flatMap((table) =>
    table.kind === 'jobs' || table.kind === 'routing'
      ? columnsOf(table, 'time', 'machine-time', 'stage-time')
      : [],
  )
const holdsAmounts = (table: Table, column: Column): boolean =>
  shareOf(table, column, (cell) => /^[\d.,]+ ?%?$/.test(textOf(cell))) > 0.5
const isRate = ({ unit }: Column): boolean => unit !== undefined && unit in RATES
const isPerPiece = (time: Column): boolean => isRate(time) || (time.per ?? 'lot') !== 'lot'

/** A rate counts pieces, and so does a time that says so. A cycle may make several. */
export function mayCountCavities(column: Column, tables: Table[]): boolean {
  return (
    mentions(column.text, 'cavities') &&
    timesIn(tables).some((time) => isPerPiece(time) && !isRate(time) && !mentions(time.text, 'piece'))
  )
}

export const aCavityCount: Suspect = (table, column, { tables }) =>
  mayCountCavities(column, tables) &&
  numbersOf(table, column).some((value) => value > 1) && {
    cause: 'does one cycle make so many pieces?',
    readings: { 'Divide the quantity by it': { role: 'cavities' } },
  }

export const aFactor: Suspect = (table, column, { tables }): ReturnType<Suspect> => {
  if (!holdsAmounts(table, column)) return false
  const { text } = column
  const times = timesIn(tables)
  if (mentions(text, 'scrap') && !mentions(text, 'piece', 'money') && !/qty|quantity/i.test(text))
    return (
      times.some(isPerPiece) &&
      shareOf(table, column, (cell) => /[1-9]/.test(textOf(cell))) > 0 && {
        cause: 'is this a share of scrap, to be made on top of the quantity?',
        readings: { 'Make so much more': { role: 'scrap' } },
      }
    )
  if (mentions(text, 'efficiency'))
    return { cause: 'does it slow the job?', readings: { 'Divide its time by it': { role: 'efficiency' } } }
  return (
    mentions(text, 'passes') &&
    !holdsFlags(table, column) && {
      cause: 'is the time for one of these?',
      readings: { 'Multiply the time by it': { role: 'passes' } },
    }
  )
}
