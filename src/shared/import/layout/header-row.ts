import type { SheetMapping } from '../mapping/mapping'
import { PROGRESS_ROLES, ROLES_OF, type Role, type SheetKind } from '../mapping/roles'
import { filled, textOf, type Cell, type Grid } from '../files/sheet'
import { weekdayNamed } from '../values/dates'
import { lookOf } from '../values/marks'
import { FIT, readHeader, type Concept, type Header } from '../words/headers'
import { looseName } from '../../model/names'
import { matrixLabels } from './changeover-matrix'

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

/** Cells say "Done" and "Operator" too, so these do not mark a line as the jobs' header. */
const SAID_IN_CELLS: Role[] = ['tool', 'wait', 'wait-after', ...PROGRESS_ROLES]

/** What else a header may say for a role, on the kinds of sheet where it can mean nothing else. */
const STAND_INS: Partial<Record<SheetKind, Partial<Record<Role, Concept[]>>>> = {
  jobs: { time: ['piece-time'] },
  routing: { time: ['piece-time'] },
  changeovers: { time: ['setup'] },
  holidays: { holiday: ['day', 'from'] },
  machines: { 'shift-names': ['hours'] },
  links: { id: ['before', 'to'], after: ['from'] },
  pins: { 'pin-machine': ['machine'], 'pin-start': ['from'] },
}

/** How well a header names a role; 0 for not at all. */
export function fitOf({ fits }: Header, kind: SheetKind, role: Role): number {
  const standIns = STAND_INS[kind]?.[role] ?? []
  return Math.max(fits[role as Concept] ?? 0, ...standIns.map((concept) => fits[concept] ?? 0))
}

/** The row, or in a transposed table the column, that holds a sheet's headers. */
export function findHeader(grid: Grid, kind: SheetKind, mapping: SheetMapping = {}): HeaderPlace {
  const { headerRow, columns = [] } = mapping
  const transposed = mapping.transposed ?? false
  if (headerRow === 0) return { transposed, row: -1 }
  const stated = headerRow === undefined ? undefined : { transposed, row: headerRow - 1 }
  const lines = (turned: boolean): HeaderPlace[] =>
    Array.from({ length: turned ? COLUMNS_SEARCHED : ROWS_SEARCHED }, (_, row) => ({
      transposed: turned,
      row,
    }))
  const places = [
    ...(stated ? [stated] : []),
    ...lines(transposed),
    ...(mapping.transposed === undefined ? lines(true) : []),
  ]
  const best = (least: number, score: (place: HeaderPlace) => number): HeaderPlace | undefined => {
    const scores = places.map(score)
    return Math.max(...scores) >= least ? places[scores.indexOf(Math.max(...scores))] : undefined
  }

  // A mapping outlives the file that it was made for, and the next one may have a longer title.
  const mapped = new Set(columns.map(({ header }) => looseName(header)))
  const holdsMapped = (place: HeaderPlace): number =>
    lineAt(grid, place).filter((cell) => mapped.has(looseName(textOf(cell)))).length
  const byMapping = mapped.size > 1 ? best(Math.max(2, mapped.size / 2), holdsMapped) : undefined
  const byWords = (): HeaderPlace | undefined =>
    best(
      ['machines', 'tools', 'holidays', 'closures'].includes(kind) ? 1 : 1.5,
      (place) =>
        headerScore(lineAt(grid, place), kind) - (place.transposed === transposed ? 0 : TURNING_COST),
    )
  const byMatrix = (): HeaderPlace | undefined => {
    const list = byWords()
    if (list && headerScore(lineAt(grid, list), kind) >= 3) return list
    return best(1, (place) => (place.transposed ? 0 : matrixLabels(grid, place.row))) ?? list
  }
  return (
    byMapping ??
    stated ??
    (kind === 'changeovers' ? byMatrix() : byWords()) ?? {
      transposed,
      row: firstTextRow(lines(transposed).map((place) => lineAt(grid, place))),
    }
  )
}

export function lineAt(grid: Grid, { transposed, row }: HeaderPlace): Cell[] {
  if (transposed) return grid.slice(0, LONGEST_LINE).map((cells) => cells?.[row])
  return grid[row]?.slice(0, LONGEST_LINE) ?? []
}

/** The distinct texts of a line, read as headers. */
export function headersIn(cells: Cell[]): Header[] {
  const texts = new Set(cells.filter((cell) => typeof cell === 'string'))
  return [...texts].filter((text) => /[\p{L}#]/u.test(text)).map(readHeader)
}

function headerScore(cells: Cell[], kind: SheetKind): number {
  const headers = headersIn(cells)
  const least = kind === 'jobs' || kind === 'routing' ? FIT.likely : FIT.contained
  const roles = ROLES_OF[kind].filter((role: Role) => !(kind === 'jobs' && SAID_IN_CELLS.includes(role)))
  const named = new Set(headers.map((header) => roles.find((role) => fitOf(header, kind, role) >= least)))
  named.delete(undefined)
  const bonus =
    kind === 'jobs' || kind === 'routing'
      ? headers.filter(({ hasMachineWord, fits }) => hasMachineWord && !fits.machine)
      : headers.filter(({ name }) => kind === 'hours' && named.size > 0 && weekdayNamed(name))
  const { machine, holiday, day, tool } = headers[0]?.fits ?? {}
  const isTitle = filled(cells).length === 1 && !(machine ?? holiday ?? day ?? tool)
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
