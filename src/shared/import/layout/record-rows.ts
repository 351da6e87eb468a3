import { listed, quoted, type Findings } from '../findings'
import { filled, textOf } from '../sheet'
import { cellAt, columnOf, rowName, type Column, type Table } from '../table'
import { isNothing, lookOf } from '../values/marks'
import { parseNumber } from '../values/numbers'
import { HINTS, keysOf } from '../words/lexicon'
import { settingNamed } from '../words/setting-names'

/** Takes totals, repeated headers and notes out of a table's rows, and says so. */
export function dropNonRecords(table: Table, findings: Findings): void {
  const key = ['id', 'product', 'machine', 'from', 'day', 'holiday'] as const
  const keyColumn = key.map((role) => columnOf(table, role)).find(Boolean) ?? table.columns[0]
  const named = table.columns.filter(
    ({ text, role }) => text !== '' || role !== 'extra' || table.headerRow < 0,
  )
  const isNote = noteTest(table, keyColumn, named)
  const dropped: string[] = []
  table.rows = table.rows.filter((row) => {
    const cells = named.map((column) => cellAt(table, row, column))
    const isRepeatedHeader =
      named.filter(({ text }) => text).length > 1 &&
      named.every(({ text }, at) => textOf(cells[at]) === text || !text)
    const isRecord =
      !isRepeatedHeader &&
      !isTotal(table, row, keyColumn) &&
      !isNote(row) &&
      !isBareSum(table, row, keyColumn)
    if (!isRecord) dropped.push(`${rowName(table, row)} (${quoted(textOf(filled(table.grid[row])[0]))})`)
    return isRecord
  })
  if (dropped.length > 0)
    findings.notice(`Passed over as totals, headings or notes: ${listed(dropped)}.`, table)
}

function isTotal(table: Table, row: number, keyColumn: Column): boolean {
  const key = cellAt(table, row, keyColumn)
  const label = key ?? filled(table.grid[row])[0]
  if (typeof label !== 'string' || !/^\P{L}*\p{L}{3}|\p{L}{5}$|^[Σ∑]/u.test(label)) return false
  const keys = keysOf(label)
  if (/^[Σ∑]/.test(label) || HINTS.is('total', ...keys)) return true
  // "Total Acme" and "Acme total" are subtotals, unless they are due like a job.
  const hasTotalWord = /[\s:]/.test(label) && [keys[0], keys.at(-1)!].some((word) => HINTS.is('total', word))
  return hasTotalWord && cellAt(table, row, columnOf(table, 'due')) === undefined
}

/** A last row, with no label or one in another language, in which each number is the sum of those above it. */
function isBareSum(table: Table, row: number, keyColumn: Column): boolean {
  const leastRows = cellAt(table, row, keyColumn) === undefined ? 3 : 4
  if (row !== table.rows.at(-1) || table.rows.length < leastRows) return false
  const isSum = (column: Column): boolean =>
    (['point', 'comma'] as const).some((decimal) => {
      const values = table.rows.map((at) => parseNumber(textOf(cellAt(table, at, column)), decimal) ?? 0)
      const total = values.pop()!
      return (
        total > 0 &&
        Math.abs(values.reduce((sum, value) => sum + value, 0) - total) < 0.01 * Math.min(total, 50)
      )
    })
  const others = table.columns.filter(
    (column) => column !== keyColumn && cellAt(table, row, column) !== undefined,
  )
  return others.length > 0 && others.every(isSum)
}

/** A row that holds nothing but a remark, a ruled line or a setting. A job with only its id is no note. */
function noteTest(table: Table, keyColumn: Column, named: Column[]): (row: number) => boolean {
  const shapeOf = (text: string): string => text.replace(/\p{L}+/gu, 'a').replace(/\d+/g, '0')
  const keyOf = (row: number): string => textOf(cellAt(table, row, keyColumn))
  const valuesOf = (row: number): Set<unknown> =>
    new Set(
      named
        .map((column) => cellAt(table, row, column))
        .filter((cell) => !isNothing(cell) && !/^[=*]+$/.test(textOf(cell))),
    )
  const isShort = (row: number): boolean => filled(table.grid[row]).length <= 3 || valuesOf(row).size <= 1
  let shapes: Set<string> | undefined
  const isOfJobs = table.kind === 'jobs' || table.kind === 'routing'

  return (row) => {
    const [first, second, , fourth] = filled(table.grid[row])
    if (fourth !== undefined && first !== second && !isNothing(first) && keyOf(row) !== '') return false
    const values = valuesOf(row)
    if (values.size === 0) return true
    if (!isShort(row) || lookOf(first) !== 'text') return false
    if (settingNamed(textOf(first))?.sure || (textOf(first).endsWith(':') && isOfJobs)) return true
    if (values.size > 1) return false
    const isInReadColumn = named.some(
      (column) => column.role !== 'extra' && cellAt(table, row, column) !== undefined,
    )
    if (keyOf(row) === '')
      return !isInReadColumn || (isOfJobs && cellAt(table, row, columnOf(table, 'machine')) === undefined)
    if (!isOfJobs) return keysOf(keyOf(row)).length > 5
    shapes ??= new Set(
      table.rows.filter((other) => valuesOf(other).size > 1).map((other) => shapeOf(keyOf(other))),
    )
    return first === second || (!shapes.has(shapeOf(keyOf(row))) && /\s|^\D+$/.test(keyOf(row)))
  }
}

/** An unquoted separator inside a value pushes the rest of its line one column to the right. */
export function checkRowLengths(table: Table, findings: Findings): void {
  const { sheet, grid, headerRow, rows } = table
  if (sheet.separator === undefined || table.transposed || headerRow < 0) return
  const width = grid[headerRow]!.length
  const lengthOf = (row: number): number => grid[row]!.length
  const isPadded = (row: number): boolean => lengthOf(row) > width && grid[row]!.at(-1) === undefined
  const hasTrailingSeparators = rows.every(isPadded)
  const usual = hasTrailingSeparators
    ? rows.reduce((least, row) => Math.min(least, lengthOf(row)), Infinity)
    : width
  for (const row of rows.filter((candidate) => lengthOf(candidate) > usual)) {
    const beyond = grid[row]!.slice(width)
    const isRemark = filled(beyond).length > 0 && (beyond[0] === undefined || lookOf(beyond[0]) === 'text')
    if (isRemark) continue
    const cause = `it has ${lengthOf(row)} fields and the header has ${width}; put a value that holds ${quoted(sheet.separator)} in quotation marks`
    findings.inRow(table, row, cause)
  }
  const short = rows.filter(
    (row) =>
      lengthOf(row) < width &&
      table.columns.some(({ index, role }) => index >= lengthOf(row) && role !== 'extra'),
  )
  if (short.length > 0) {
    findings.notice(
      `Shorter than the header, so the last cells count as empty: ${listed(short.map((row) => rowName(table, row)))}.`,
      table,
    )
  }
}
