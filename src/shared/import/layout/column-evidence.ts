import { textOf, type Cell } from '../files/sheet'
import { cellAt, sampleOf, type Column, type Table } from './table'
import { flagOf, isBarred, isNothing, lookOf, type Look } from '../values/marks'
import { parseNumber } from '../values/numbers'
import { looseName } from '../../model/names'

/** No role is given to it yet, and no mapping has spoken. */
export function isOpen({ role, settled }: Column): boolean {
  return role === 'extra' && !settled
}

export function isEmpty(table: Table, column: Column): boolean {
  return sampleOf(table, column).length === 0
}

/** Whether most of a column's values look so. An empty column does not. */
export function looksLike(table: Table, column: Column, ...looks: Look[]): boolean {
  const seen = sampleOf(table, column)
    .map(lookOf)
    .filter((look) => look !== 'nothing')
  return seen.filter((look) => looks.includes(look)).length * 2 > seen.length
}

/** Of the filled cells; 1 for an empty column. */
export function shareOf(table: Table, column: Column, test: (cell: Cell) => boolean): number {
  const sample = sampleOf(table, column)
  return sample.length === 0 ? 1 : sample.filter(test).length / sample.length
}

export function holdsFlags(table: Table, column: Column): boolean {
  return !column.unit && shareOf(table, column, (cell) => flagOf(cell) !== undefined) >= 0.8
}

export function holdsTimes(table: Table, column: Column): boolean {
  return (
    shareOf(table, column, (cell) => isBarred(cell) || ['number', 'duration'].includes(lookOf(cell))) >= 0.5
  )
}

/** The column's bare numbers, roughly: a comma counts as a point. */
export function numbersOf(table: Table, column: Column): number[] {
  return sampleOf(table, column).flatMap((cell) => roughNumber(cell) ?? [])
}

/** Of the numbers above 0; NaN where there are none. */
export function medianOf(table: Table, column: Column): number {
  const positive = numbersOf(table, column)
    .filter((value) => value > 0)
    .sort((a, b) => a - b)
  return positive[positive.length >> 1] ?? NaN
}

export function roughNumber(cell: Cell): number | undefined {
  if (typeof cell === 'object' && cell.kind === 'formatted') return cell.value
  return parseNumber(textOf(cell).replace(/[,:]/, '.'), 'point')
}

/** One value all the way down, as a plant's number has. */
export function isConstant(table: Table, column: Column): boolean {
  const sample = sampleOf(table, column)
  return sample.length > 2 && new Set(sample.map(textOf)).size === 1
}

export function holdsNumbers(table: Table, column: Column): boolean {
  return looksLike(table, column, 'number', 'duration')
}

/** The share of a column's texts that are among some names. */
export function shareAmong(table: Table, column: Column, find: (name: string) => unknown): number {
  const sample = sampleOf(table, column).filter((cell) => !isNothing(cell))
  return sample.length === 0 ? 0 : sample.filter((cell) => find(textOf(cell))).length / sample.length
}

/** Empty here and there, as a machine's column is for the jobs that it cannot run. */
export function hasGaps(table: Table, column: Column): boolean {
  const gaps = table.rows.filter((row) => isBarred(cellAt(table, row, column))).length
  return gaps > 0 && gaps * 2 < table.rows.length
}

export function areNeighbours(columns: Column[]): boolean {
  return columns.at(-1)!.index - columns[0].index === columns.length - 1
}

/** Times on machines are of one size, which a price or a weight among them is not. */
export function areOfOneSize(table: Table, columns: Column[]): boolean {
  const medians = columns.map((column) => medianOf(table, column))
  return Math.max(...medians) <= 3 * Math.min(...medians)
}

/** Tells whether a column continues a series of these: `HX-3` beside `HX-1`, or `B` beside `A`. */
export function seriesTest(columns: Column[]): (column: Column) => boolean {
  const sizes = new Map<string | undefined, number>()
  for (const stem of columns.map(stemOf)) sizes.set(stem, (sizes.get(stem) ?? 0) + 1)
  return (column) =>
    stemOf(column) !== undefined && (sizes.get(stemOf(column)) ?? 0) > Number(columns.includes(column))
}

function stemOf({ words: { machine } }: Column): string | undefined {
  return stemOfName(machine)
}

/** What the names of a series share; undefined for a name with no number or letter to count by. */
export function stemOfName(name: string): string | undefined {
  const stem = name.replace(/\d+|(?<=^|[\s_-])(\p{L}|I{2,3}|IV)$/gu, '#')
  return stem === name ? undefined : looseName(stem)
}
