import { textOf, type Grid } from '../files/sheet'
import { sampleOf, type Column, type Table } from './table'
import { FIT } from '../words/headers'
import { looseName } from '../../model/names'
import { isOpen } from './column-evidence'

const LABELS_COMPARED = 250
/** The labels may stand right of a margin, or of a column of machines. */
const LABEL_COLUMNS = [0, 1, 2, 3]

/** How many labels of a row come again down a column, if most do; otherwise 0. */
export function matrixLabels(grid: Grid, row: number): number {
  const labels = Array.from(grid[row]?.slice(0, LABELS_COMPARED) ?? [], (cell) => looseName(textOf(cell)))
  const first = Math.max(0, labels.findIndex(Boolean) - 1)
  const counts = LABEL_COLUMNS.map((offset) => {
    const column = first + offset
    const across = labels.slice(column + 1).filter(Boolean)
    if (across.length < 2) return 0
    const below = new Set(
      grid.slice(row + 1, row + LABELS_COMPARED).map((cells) => looseName(textOf(cells?.[column]))),
    )
    const shared = new Set(across.filter((label) => below.has(label))).size
    return shared >= 2 && shared * 2 > across.length ? shared : 0
  })
  return Math.max(...counts)
}

/** The rows are the families before, unless the corner says "To \ From". */
export function nameMatrixColumns(table: Table): void {
  const labels = new Set(table.columns.map(({ text }) => looseName(text)))
  const holdsLabels = (column: Column): boolean =>
    sampleOf(table, column).some((cell) => labels.has(looseName(textOf(cell))))
  const corner = table.columns.find(holdsLabels) ?? table.columns[0]
  for (const column of table.columns.filter(isOpen)) {
    if (column === corner) column.role = /^(to|nach|vers|hacia)\b/i.test(corner.text) ? 'to' : 'from'
    else if (column.words.fits.machine === FIT.sure) column.role = 'machine'
    else if (column.index > corner.index && column.text) {
      column.role = 'to-family'
      column.unit ??= corner.unit
    }
  }
}
