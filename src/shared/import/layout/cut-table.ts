import { columnLetters, filled, textOf, transpose, type Cell, type Grid } from '../files/sheet'
import type { Column, Table } from './table'
import { lookOf } from '../values/marks'
import { measureOfText, type Measure } from '../words/header-units'
import { FIT, plainHeader, readHeader } from '../words/headers'
import { nameFinder } from '../../model/names'
import { findHeader, headersIn } from './header-row'
import type { SheetPlan } from './sheet-plan'

/** Finds a sheet's header, columns and rows. Only the roles that the mapping gives are set. */
export function cutTable({ sheet, kind, mapping, place }: SheetPlan): Table {
  const isPlain = kind === 'settings' || kind === 'ignore'
  const { transposed, row: headerRow } = isPlain
    ? { transposed: false, row: -1 }
    : (place ?? findHeader(sheet.grid, kind, mapping))
  const grid = transposed ? transpose(sheet.grid) : sheet.grid
  const { names, groups, units, lastRow } = headerLines(
    grid,
    headerRow,
    kind === 'jobs' || kind === 'routing',
  )

  const rows: number[] = []
  const used = new Set<number>()
  grid.forEach((cells, row) => {
    if (row < headerRow) return
    if (row > lastRow && cells?.some((cell) => cell !== undefined)) rows.push(row)
    cells?.forEach((cell, index) => cell !== undefined && used.add(index))
  })

  const isName = letterTest(names.map((name) => letterOf(textOf(name))))
  const taken = new Map<string, number>()
  const columns = [...used]
    .sort((a, b) => a - b)
    .map((index): Column => {
      const text = textOf(names[index]).replace(/\s+/g, ' ')
      const name = text || (transposed ? `Row ${index + 1}` : `Column ${columnLetters(index)}`)
      taken.set(name, (taken.get(name) ?? 0) + 1)
      const header = taken.get(name) === 1 ? name : `${name} (${taken.get(name)})`
      const letter = letterOf(text)
      const words = isName(letter)
        ? { ...plainHeader(letter), ...measureOfText(text.slice(1)) }
        : readHeader(text)
      const group = groups[index] === undefined ? undefined : readHeader(textOf(groups[index]))
      const [unit, per] = [
        words.unit ?? units[index]?.unit ?? group?.unit,
        words.per ?? units[index]?.per ?? group?.per,
      ]
      return { index, header, text, words, group, role: 'extra', settled: false, unit, per }
    })

  const find = nameFinder(columns.map(({ header }) => header))
  for (const { header, role, unit, per, decimal, lists } of mapping?.columns ?? []) {
    const column = columns.find((candidate) => candidate.header === find(header))
    if (column)
      Object.assign(column, role && { role, settled: true }, unit && { unit }, per && { per }, {
        decimal,
        lists,
      })
  }
  return { sheet, kind, mapping, grid, transposed, headerRow, columns, rows }
}

/** `D` of `D` and of `D (min)`; empty for a longer header. */
function letterOf(header: string): string {
  return /^([a-z]) ?([([].*)?$/i.exec(header)?.[1] ?? ''
}

/** Beside `A` and `B`, or `C` and `E`, a `D` is one more name. Beside `p` and `w` it is the textbooks' due date. */
function letterTest(headers: string[]): (text: string) => boolean {
  const letters = headers.filter(Boolean)
  const isCapital = (text: string): boolean => text < 'a'
  const names = letters.filter((letter) => !/[dijnprstw]/i.test(letter))
  const isRun = /pqr|rst/i.test(letters.join(''))
  return (text) =>
    letters.includes(text) && (isRun || names.some((name) => isCapital(name) === isCapital(text)))
}

interface HeaderLines {
  names: Cell[]
  groups: Cell[]
  units: (Measure | undefined)[]
  lastRow: number
}

/** A header may have a line of groups above it, and a line of units below. */
function headerLines(grid: Grid, row: number, mayHaveGroups: boolean): HeaderLines {
  const line = (at: number): Cell[] => Array.from(grid[at] ?? [])
  if (row < 0) return { names: [], groups: [], units: [], lastRow: row }
  const lower = mayHaveGroups && isSubHeader(line(row), line(row + 1)) ? row + 1 : row
  const upper = mayHaveGroups && (lower > row || isGroupLine(line(row - 1), line(row))) ? line(lower - 1) : []
  const below = line(lower)
  const names = Array.from(
    { length: Math.max(upper.length, below.length) },
    (_, at) => below[at] ?? upper[at],
  )

  // A group reaches right to the next one, or to the first column that has a name of its own.
  let group: Cell
  const groups = names.map((name, at) => {
    if (upper[at] !== undefined || below[at] === undefined || readHeader(textOf(name)).fits.due)
      group = upper[at]
    return group === name ? undefined : group
  })
  const units = unitsIn(line(lower + 1), names)
  return { names, groups, units: units ?? [], lastRow: units ? lower + 1 : lower }
}

function unitsIn(cells: Cell[], names: Cell[]): (Measure | undefined)[] | undefined {
  const units = cells.map((cell, at) =>
    typeof cell === 'string' && cell !== names[at] ? measureOfText(cell) : undefined,
  )
  const hasValues = cells.some((cell, at) => !units[at] && cell !== names[at] && /\d/.test(textOf(cell)))
  return units.some(Boolean) && !hasValues ? units : undefined
}

/** The machines' names under one header, with nothing new under the first header. */
function isSubHeader(header: Cell[], next: Cell[]): boolean {
  const first = header.findIndex((cell) => cell !== undefined)
  const fresh = next.filter((cell, at) => cell !== undefined && cell !== header[at])
  const isFirstKept = next[first] === undefined || next[first] === header[first]
  return (
    isFirstKept &&
    new Set(fresh).size > 1 &&
    fresh.every((cell) => lookOf(cell) === 'text') &&
    !unitsIn(next, header)
  )
}

/** Unlike a title, it starts right of the table's first column or repeats it, and it names times or machines. */
function isGroupLine(above: Cell[], header: Cell[]): boolean {
  const first = header.findIndex((cell) => cell !== undefined)
  const isTitle = above[first] !== undefined && new Set(filled(above)).size === 1
  const namesGroup = headersIn(above).some(
    ({ fits }) => Math.max(fits.time ?? 0, fits.machine ?? 0, fits['piece-time'] ?? 0) >= FIT.contained,
  )
  return !isTitle && namesGroup && filled(above).every((cell) => lookOf(cell) === 'text')
}
