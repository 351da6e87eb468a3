import type { SheetKind } from '../mapping/roles'
import { columnLetters, textOf, type Area, type Cell, type Grid, type Sheet } from '../files/sheet'
import { findHeader, lineAt } from './header-row'
import { holdsSettings, isHeaderOf, kindNamed } from './sheet-kinds'

const SIDE_KINDS: SheetKind[] = ['machines', 'changeovers', 'hours']
const WIDEST_HEADER = 5

/** Cuts the small tables beside, above or below a sheet's own table into sheets of their own. */
export function splitSideTables(sheet: Sheet): Sheet[] {
  const areas = sideAreas(sheet.grid)
  if (areas.length === 0) return [sheet]
  const keep = (test: (row: number, column: number) => boolean): Grid =>
    sheet.grid.map((cells, row) => cells?.map((cell, column) => (test(row, column) ? cell : undefined)))
  const rest = keep((row, column) => !areas.some((area) => covers(area, row, column)))
  // Otherwise the one small table is the sheet's own.
  const holds = (kind: SheetKind): boolean => isHeaderOf(kind, lineAt(rest, findHeader(rest, kind)))
  if (areas.length === 1 && !holds('jobs') && !holds('routing') && !holdsSettings(rest)) return [sheet]
  const parts = areas.map((area): Sheet => ({
    ...sheet,
    name: `${sheet.name || 'Table'} at ${columnLetters(area.left)}${area.top + 1}`,
    partOf: sheet.name,
    grid: keep((row, column) => covers(area, row, column)),
  }))
  return [{ ...sheet, grid: rest }, ...parts]
}

/** A side table has a short header with an empty cell on either side, and ends at its first empty row. */
function sideAreas(grid: Grid): Area[] {
  const areas: Area[] = []
  grid.forEach((cells = [], top) => {
    cells.forEach((cell, left) => {
      if (!isLabel(cell) || cells[left - 1] !== undefined || !isLabel(cells[left + 1])) return
      let right = left
      while (isLabel(cells[right + 1])) right++
      if (cells[right + 1] !== undefined || right - left >= WIDEST_HEADER) return
      const header = cells.slice(left, right + 1)
      // With no title, "Machine, Start, End" beside the jobs is last week's plan.
      const kinds =
        kindNamed(textOf(grid[top - 1]?.[left])) === 'downtime' ? (['downtime'] as const) : SIDE_KINDS
      if (!kinds.some((kind) => isHeaderOf(kind, header))) return
      let bottom = top
      while (grid[bottom + 1]?.slice(left, right + 1).some((below) => below !== undefined)) bottom++
      if (bottom > top) areas.push({ top, left, bottom, right })
    })
  })
  return areas
}

function isLabel(cell: Cell): boolean {
  return typeof cell === 'string' && !/\d/.test(cell)
}

function covers({ top, left, bottom, right }: Area, row: number, column: number): boolean {
  return row >= top && row <= bottom && column >= left && column <= right
}
