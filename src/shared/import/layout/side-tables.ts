import type { SheetKind } from '../roles'
import { columnLetters, type Area, type Cell, type Grid, type Sheet } from '../sheet'
import { isHeaderOf } from './sheet-kinds'

const SIDE_KINDS: SheetKind[] = ['machines', 'downtime', 'changeovers', 'hours']
const WIDEST_HEADER = 5

/** Cuts the small tables beside, above or below a sheet's own table into sheets of their own. */
export function splitSideTables(sheet: Sheet): Sheet[] {
  const areas = sideAreas(sheet.grid)
  if (areas.length === 0) return [sheet]
  const keep = (test: (row: number, column: number) => boolean): Grid =>
    sheet.grid.map((cells, row) => cells?.map((cell, column) => (test(row, column) ? cell : undefined)))
  const rest = keep((row, column) => !areas.some((area) => covers(area, row, column)))
  const hasOwnTable = rest.some((cells) => new Set(cells?.filter((cell) => cell !== undefined)).size > 1)
  const interrupts = areas.some(
    ({ bottom, left }) =>
      areas.length === 1 &&
      rest.slice(0, bottom).every((cells) => (cells?.filter(Boolean).length ?? 0) < 2) &&
      rest[bottom + 2]?.[left] !== undefined &&
      sheet.name !== '',
  )
  if (!hasOwnTable || interrupts) return [sheet]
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
      if (!SIDE_KINDS.some((kind) => isHeaderOf(kind, header))) return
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
