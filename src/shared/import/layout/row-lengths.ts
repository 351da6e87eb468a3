import { formatList } from '../../model/format'
import { quoted, type Findings } from '../findings'
import { filled } from '../files/sheet'
import { rowName, type Table } from './table'
import { lookOf } from '../values/marks'

/** In delimited text, an unquoted separator inside a value pushes the rest of its line one column to the right. */
export function checkRowLengths(table: Table, findings: Findings): void {
  const { sheet, grid, headerRow, rows } = table
  const { separator } = sheet
  if (separator === undefined || table.transposed || headerRow < 0) return
  const width = grid[headerRow]?.length ?? 0
  const lengthOf = (row: number): number => grid[row]!.length
  const allEndInSeparators = rows.every((row) => lengthOf(row) > width && grid[row]!.at(-1) === undefined)
  const usual = allEndInSeparators
    ? rows.reduce((least, row) => Math.min(least, lengthOf(row)), Infinity)
    : width

  for (const row of rows.filter((candidate) => lengthOf(candidate) > usual)) {
    const beyond = grid[row]!.slice(width)
    const isRemark = filled(beyond).length > 0 && (beyond[0] === undefined || lookOf(beyond[0]) === 'text')
    const advice = `put a value that holds ${quoted(separator)} in quotation marks`
    if (!isRemark)
      findings.inRow(table, row, `it has ${lengthOf(row)} fields and the header has ${width}; ${advice}`)
  }

  const lastRead = table.columns.findLast(({ role }) => role !== 'extra')?.index ?? 0
  const short = rows.filter((row) => lengthOf(row) <= lastRead).map((row) => rowName(table, row))
  if (short.length > 0)
    findings.notice(`Shorter than the header, so the last cells count as empty: ${formatList(short)}.`, table)
}
