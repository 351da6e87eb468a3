import type { SheetKind } from '../mapping/roles'
import { columnLetters, filled, type Area, type Cell, type Grid, type Sheet } from '../files/sheet'
import { lookOf } from '../values/marks'
import { mentions } from '../words/headers'
import { matrixLabels } from './changeover-matrix'
import { findHeader, lineAt } from './header-row'
import { holdsSettings, isHeaderOf, kindNamed } from './sheet-kinds'

const SIDE_KINDS: SheetKind[] = ['machines', 'changeovers', 'hours', 'tools']
const WIDEST_HEADER = 5

interface SideArea extends Area {
  title?: string
}

/** Cuts the small tables beside, above or below a sheet's own table into sheets of their own. */
export function splitSideTables(sheet: Sheet): Sheet[] {
  const areas = sideAreas(sheet.grid)
  if (areas.length === 0) return [sheet]
  const keep = (test: (row: number, column: number) => boolean): Grid =>
    sheet.grid.map((cells, row) => cells?.map((cell, column) => (test(row, column) ? cell : undefined)))
  const isTitle = ({ top, left, title }: SideArea, row: number, column: number): boolean =>
    title !== undefined && row === top - 1 && column >= left && sheet.grid[row]![column] === title
  const rest = keep(
    (row, column) => !areas.some((area) => covers(area, row, column) || isTitle(area, row, column)),
  )
  // Otherwise the one small table is the sheet's own.
  const holds = (kind: SheetKind): boolean => isHeaderOf(kind, lineAt(rest, findHeader(rest, kind)))
  const isOwn = !holds('jobs') && !holds('routing') && !holdsSettings(rest)
  if (areas.length === 1 && isOwn) return [sheet]
  const parts = areas.map((area): Sheet => ({
    ...sheet,
    name: `${sheet.name || 'Table'} at ${columnLetters(area.left)}${area.top + 1}`,
    partOf: sheet.name,
    title: area.title,
    grid: keep((row, column) => covers(area, row, column)),
  }))
  return [{ ...sheet, grid: rest }, ...parts]
}

/** A side table has a header with an empty cell on either side, and ends at its first empty row. */
function sideAreas(grid: Grid): SideArea[] {
  const areas: SideArea[] = []
  const first = grid.findIndex((cells) => filled(cells).length > 1)
  grid.forEach((cells = [], top) => {
    cells.forEach((cell, start) => {
      if (cell === undefined || cells[start - 1] !== undefined || cells[start + 1] === undefined) return
      // Most rows are records, under another.
      if (grid[top - 1]?.[start + 1] !== undefined && !isMergedTitle(grid[top - 1]!)) return
      const area = areaFrom(grid, top, start)
      const isFirst = top === first && cells.slice(0, start).every((before) => before === undefined)
      if (
        area.bottom > top &&
        isSideTable(grid, area, isFirst) &&
        !areas.some((other) => covers(other, top, start))
      )
        areas.push(area)
    })
  })
  return areas
}

function isMergedTitle(cells: Cell[]): boolean {
  const first = cells.find((cell) => cell !== undefined)
  return cells.every((cell) => cell === undefined || cell === first) && lookOf(first) === 'text'
}

function areaFrom(grid: Grid, top: number, start: number): SideArea {
  const cells = grid[top]!
  let right = start
  while (cells[right + 1] !== undefined) right++
  // A matrix may leave its corner empty.
  const below = grid[top + 1] ?? []
  const left =
    below[start - 1] !== undefined && below[start - 2] === undefined && cells[start - 2] === undefined
      ? start - 1
      : start
  let bottom = top
  while (grid[bottom + 1]?.slice(left, right + 1).some((cell) => cell !== undefined)) bottom++
  const [title] = filled(grid[top - 1]?.slice(left, right + 1))
  return { top, left, bottom, right, title: typeof title === 'string' ? title : undefined }
}

function isSideTable(grid: Grid, { top, left, bottom, right, title }: SideArea, isFirst: boolean): boolean {
  const header = grid[top]!.slice(left, right + 1)
  const isShort = header.length <= WIDEST_HEADER && header.every(isLabel)
  // With no title, "Machine, Start, End" beside the jobs is last week's plan.
  const named = kindNamed(title ?? '')
  if (named && named !== 'jobs' && isHeaderOf(named, header) && (isShort || !isFirst)) return true
  if (isShort && SIDE_KINDS.some((kind) => isHeaderOf(kind, header))) return true
  const cells = grid
    .slice(top, Math.min(bottom, top + right - left + 2) + 1)
    .map((row) => row?.slice(left, right + 1))
  const isMatrix =
    Math.abs(bottom - top - (right - left)) <= 2 && matrixLabels(cells, 0) > 0 && !isHeaderOf('jobs', header)
  return (
    isMatrix ||
    (!isFirst && (named === 'routing' || named === 'machines' || mentions(title ?? '', 'sequence')))
  )
}

function isLabel(cell: Cell): boolean {
  return typeof cell === 'string' && !/\d/.test(cell)
}

function covers({ top, left, bottom, right }: Area, row: number, column: number): boolean {
  return row >= top && row <= bottom && column >= left && column <= right
}
