import { formatWallClock, MINUTES_PER_DAY, type WallClock } from '../../model/wall-clock'
import type { Encoding } from '../mapping/roles'

/** Text is trimmed and never empty; an empty cell is undefined. */
export type Cell =
  | undefined
  | string
  | number
  /** A number whose format says more than its value: `004700`, `125%`, `1.5 h`. */
  | { kind: 'formatted'; value: number; text: string }
  | { kind: 'date'; time: WallClock; hasTime: boolean }
  /** `[h]:mm` is elapsed time; `h:mm` may also be a time of day. */
  | { kind: 'time'; minutes: number; elapsed: boolean }
  | { kind: 'error'; text: string; cause: string }

/** Rows of cells. Both levels may have holes. */
export type Grid = (Cell[] | undefined)[]

export interface Sheet {
  /** Empty for the one sheet of a text file. */
  name: string
  /** A merged cell's value stands in every cell that it covers. */
  grid: Grid
  hidden?: boolean
  /** The file tells numbers from text. */
  typed?: boolean
  separator?: string
  /** Days from Excel's usual epoch to the workbook's. */
  epoch?: number
  /** For a small table cut out of a sheet: that sheet's name. */
  partOf?: string
  /** The line above such a table. */
  title?: string
}

export interface Workbook {
  sheets: Sheet[]
  /** The code page that was assumed or chosen for text that is not Unicode. */
  codePage?: Encoding
}

export interface Area {
  top: number
  left: number
  bottom: number
  right: number
}

/** More than this is a merge over whole rows or columns, which is decoration. */
const LARGEST_MERGE = 50_000

export function textCell(text: string): Cell {
  const plain = /[^ -~]/.test(text)
    ? text
        .normalize('NFC')
        .replace(/[\u200b\u200e\u200f\u2060\ufeff\u00ad]|[^\P{Cc}\s\u0080-\u009f]/gu, '')
        .replace(/[\u00a0\u2007\u2009\u202f]/g, ' ')
        .replace(/\r\n?/g, '\n')
    : text
  return plain.trim() || undefined
}

/** A cell as its owner would write it. */
export function textOf(cell: Cell): string {
  if (typeof cell !== 'object') return String(cell ?? '')
  if (cell.kind === 'date') {
    const text = formatWallClock(cell.time)
    return cell.hasTime || cell.time % MINUTES_PER_DAY !== 0 ? text : text.slice(0, 10)
  }
  if (cell.kind !== 'time') return cell.text
  const seconds = Math.round(Math.abs(cell.minutes) * 60)
  const parts = [Math.floor(seconds / 60) % 60, ...(seconds % 60 ? [seconds % 60] : [])]
  const hours = `${cell.minutes < 0 ? '-' : ''}${Math.floor(seconds / 3600)}`
  return [hours, ...parts.map((part) => String(part).padStart(2, '0'))].join(':')
}

export function filled(row: Cell[] | undefined): Cell[] {
  return row?.filter((cell) => cell !== undefined) ?? []
}

export function sizeOf({ grid }: Sheet): number {
  return grid.reduce((sum, cells) => sum + filled(cells).length, 0)
}

export function fillMerge(grid: Grid, { top, left, bottom, right }: Area): void {
  const cell = grid[top]?.[left]
  if (cell === undefined || (bottom - top + 1) * (right - left + 1) > LARGEST_MERGE) return
  for (let row = top; row <= bottom; row++) {
    for (let column = left; column <= right; column++) (grid[row] ??= [])[column] = cell
  }
}

export function transpose(grid: Grid): Grid {
  const turned: Grid = []
  grid.forEach((cells, row) =>
    cells?.forEach((cell, column) => {
      if (cell !== undefined) (turned[column] ??= [])[row] = cell
    }),
  )
  return turned
}

/** `A` for 0, `AA` for 26. */
export function columnLetters(column: number): string {
  return (
    (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26))
  )
}
