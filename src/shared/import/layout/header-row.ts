import type { SheetMapping } from '../mapping'
import { ROLES_OF, type Role, type SheetKind } from '../roles'
import { filled, textOf, type Cell, type Grid } from '../sheet'
import { weekdayNamed } from '../values/dates'
import { lookOf } from '../values/marks'
import { FIT, readHeader, type Concept, type Header } from '../words/headers'
import { looseName } from '../words/names'

export interface HeaderPlace {
  transposed: boolean
  /** From 0; -1 where there is no header. */
  row: number
}

const ROWS_SEARCHED = 60
const COLUMNS_SEARCHED = 12
const LONGEST_LINE = 260
/** Most tables run down, so one that runs across must be clearly better. */
const TURNING_COST = 0.5

/** What else a header may say for a role, on the kinds of sheet where it can mean nothing else. */
const STAND_INS: Partial<Record<SheetKind, Partial<Record<Role, Concept[]>>>> = {
  jobs: { time: ['piece-time'] },
  routing: { time: ['piece-time'] },
  changeovers: { time: ['setup'] },
  holidays: { holiday: ['day', 'from'] },
  pins: { 'pin-machine': ['machine'], 'pin-start': ['from'] },
}

/** How well a header names a role; 0 for not at all. */
export function fitOf({ fits }: Header, kind: SheetKind, role: Role): number {
  const standIns = STAND_INS[kind]?.[role] ?? []
  return Math.max(fits[role as Concept] ?? 0, ...standIns.map((concept) => fits[concept] ?? 0))
}

/** The row, or in a transposed table the column, that names the most roles. */
export function findHeader(grid: Grid, kind: SheetKind, mapping: SheetMapping = {}): HeaderPlace {
  const { transposed, headerRow, columns = [] } = mapping
  if (headerRow === 0) return { transposed: transposed ?? false, row: -1 }
  const places = [false, true]
    .filter((turned) => turned === (transposed ?? turned))
    .flatMap((turned) => {
      const length = turned ? COLUMNS_SEARCHED : ROWS_SEARCHED
      return Array.from({ length }, (_, row) => ({ transposed: turned, row }))
    })
  const stated = headerRow ? { transposed: transposed ?? false, row: headerRow - 1 } : undefined
  const bestBy = (
    least: number,
    score: (cells: Cell[], place: HeaderPlace) => number,
  ): HeaderPlace | undefined => {
    const candidates = stated ? [stated, ...places] : places
    const scores = candidates.map((place) => score(lineAt(grid, place), place))
    return Math.max(...scores) >= least ? candidates[scores.indexOf(Math.max(...scores))] : undefined
  }

  // A mapping outlives the file that it was made for, and the next one may have a longer title.
  const mapped = new Set(columns.map(({ header }) => looseName(header)))
  const holdsMapped = (cells: Cell[]): number =>
    cells.filter((cell) => mapped.has(looseName(textOf(cell)))).length
  if (stated) return bestBy(Math.max(2, mapped.size / 2), holdsMapped) ?? stated
  const matrix = kind === 'changeovers' ? bestBy(1, (_, place) => matrixLabels(grid, place)) : undefined
  const isList = kind === 'machines' || kind === 'holidays'
  return (
    matrix ??
    bestBy(
      isList ? 1 : 1.5,
      (cells, place) => headerScore(cells, kind) - (place.transposed && !transposed ? TURNING_COST : 0),
    ) ??
    bestBy(Math.max(2, mapped.size / 2), holdsMapped) ?? {
      transposed: transposed ?? false,
      row: firstTextRow(
        places
          .filter((place) => place.transposed === (transposed ?? false))
          .map((place) => lineAt(grid, place)),
      ),
    }
  )
}

export function lineAt(grid: Grid, { transposed, row }: HeaderPlace): Cell[] {
  return (
    (transposed
      ? grid.slice(0, LONGEST_LINE).map((cells) => cells?.[row])
      : grid[row]?.slice(0, LONGEST_LINE)) ?? []
  )
}

/** The distinct texts of a line, read as headers. */
export function headersIn(cells: Cell[]): Header[] {
  const texts = new Set(cells.filter((cell) => typeof cell === 'string'))
  return [...texts].filter((text) => /[\p{L}#]/u.test(text)).map(readHeader)
}

/** How many labels of a row come again down a column, as those of a changeover matrix do. */
export function matrixLabels(grid: Grid, { transposed, row }: HeaderPlace): number {
  if (transposed || row < 0) return 0
  const labels = Array.from(grid[row] ?? [], (cell) => looseName(textOf(cell)))
  const counts = [0, 1, 2, 3].map((column) => {
    const below = new Set(
      grid.slice(row + 1, row + LONGEST_LINE).map((cells) => looseName(textOf(cells?.[column]))),
    )
    const across = labels.slice(column + 1).filter(Boolean)
    const shared = new Set(across.filter((label) => below.has(label))).size
    const isList =
      headersIn(grid.slice(0, row).flatMap(filled)).some(({ fits }) => fits.from && !fits.to) &&
      across.some((label) => /^\d/.test(label))
    return shared >= 2 && shared * 2 > across.length && !isList ? shared : 0
  })
  return Math.max(...counts)
}

function headerScore(cells: Cell[], kind: SheetKind): number {
  const headers = headersIn(cells)
  const least = kind === 'jobs' || kind === 'routing' ? FIT.likely : FIT.contained
  const roles: readonly Role[] = ROLES_OF[kind]
  const named = new Set(headers.map((header) => roles.find((role) => fitOf(header, kind, role) >= least)))
  named.delete(undefined)
  const bonus = roles.includes('machine-time')
    ? headers.filter(({ hasMachineWord, fits }) => hasMachineWord && !fits.machine)
    : headers.filter(({ name }) => kind === 'hours' && named.size > 0 && weekdayNamed(name))
  const isTitle =
    cells.filter((cell) => cell !== undefined).length === 1 &&
    !headers[0]?.fits.machine &&
    !headers[0]?.fits.holiday &&
    !headers[0]?.fits.day
  return isTitle ? 0 : named.size + Math.min(2, bonus.length) / 2
}

/** For headers in an unknown language: the first line as wide as the table, if it is text. */
function firstTextRow(lines: Cell[][]): number {
  const widths = lines.map((cells) => new Set(filled(cells)).size)
  const row = widths.findIndex((width) => width > 0.6 * Math.max(...widths))
  const cells = filled(lines[row])
  return cells.length > 1 && cells.filter((cell) => lookOf(cell) === 'text').length > 0.6 * cells.length
    ? row
    : -1
}
