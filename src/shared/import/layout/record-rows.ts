import { formatList } from '../../model/format'
import { quoted, type Findings } from '../findings'
import { filled, textOf, type Cell } from '../files/sheet'
import { cellAt, columnOf, rowName, type Column, type Table } from './table'
import { isNothing, lookOf } from '../values/marks'
import { parseNumber } from '../values/numbers'
import { HINTS, keysOf } from '../words/lexicon'
import { settingNamed } from '../words/setting-names'

type RowTest = (row: number) => boolean

const KEY_ROLES = ['id', 'product', 'machine', 'tool', 'from', 'day', 'holiday'] as const

/** Takes totals, repeated headers and notes out of a table's rows, and says so. */
export function dropNonRecords(table: Table, kept: Set<number>, findings: Findings): void {
  const key = KEY_ROLES.map((role) => columnOf(table, role)).find(Boolean) ?? table.columns[0]
  const tests = [repeatedHeaderTest(table), totalTest(table, key), sumTest(table, key), noteTest(table, key)]
  const dropped = new Set(table.rows.filter((row) => !kept.has(row) && tests.some((test) => test(row))))
  if (dropped.size === 0) return
  table.rows = table.rows.filter((row) => !dropped.has(row))
  const names = [...dropped].map(
    (row) => `${rowName(table, row)} (${quoted(textOf(filled(table.grid[row])[0]))})`,
  )
  findings.notice(`Passed over as totals, headings or notes: ${formatList(names)}.`, table)
}

function repeatedHeaderTest(table: Table): RowTest {
  const named = table.columns.filter(({ text }) => text !== '')
  // A row of numbers may be the same as a header of numbers.
  const hasWords = named.some(({ text }) => /\p{L}/u.test(text))
  return (row) =>
    hasWords &&
    named.length > 1 &&
    named.every((column) => textOf(cellAt(table, row, column)).replace(/\s+/g, ' ') === column.text)
}

/** "Total" is one. So are "Total Acme" and "Acme total", unless they are due like a job and jobs follow. */
function totalTest(table: Table, key: Column): RowTest {
  const due = columnOf(table, 'due')
  return (row) => {
    const label = cellAt(table, row, key) ?? filled(table.grid[row])[0]
    if (typeof label !== 'string' || !/\p{L}{3}|[Σ∑]/u.test(label)) return false
    const keys = keysOf(label)
    if (/^[Σ∑]/.test(label) || HINTS.is('total', ...keys)) return true
    const hasTotalWord =
      /[\s:]/.test(label) && [keys[0], keys.at(-1)!].some((word) => HINTS.is('total', word))
    return hasTotalWord && (cellAt(table, row, due) === undefined || row === table.rows.at(-1))
  }
}

/** A last row, with no label or one in another language, in which each number is the sum of those above it. */
function sumTest(table: Table, key: Column): RowTest {
  const last = table.rows.at(-1)
  const addsUp = (cells: Cell[]): boolean =>
    /^=(SUM|SUBTOTAL)\(/.test(textOf(cells.at(-1))) ||
    (['point', 'comma'] as const).some((decimal) => {
      const values = cells.map((cell) => parseNumber(textOf(cell), decimal) ?? 0)
      const total = values.pop()!
      const sum = values.reduce((a, b) => a + b, 0)
      return total > 0 && Math.abs(sum - total) < Math.min(0.5, total / 100)
    })
  return (row) => {
    if (row !== last || table.rows.length < (cellAt(table, row, key) === undefined ? 3 : 4)) return false
    const columns = table.columns.filter(
      (column) => column !== key && cellAt(table, row, column) !== undefined,
    )
    return (
      columns.length > 0 &&
      columns.every((column) => addsUp(table.rows.map((at) => cellAt(table, at, column))))
    )
  }
}

/** A row with nothing but a remark, a ruled line, a setting or a stray cell. A job with only its id is none. */
function noteTest(table: Table, key: Column): RowTest {
  const inside = table.columns.filter(
    ({ text, role }) => text !== '' || role !== 'extra' || table.headerRow < 0,
  )
  const isOfJobs = table.kind === 'jobs' || table.kind === 'routing'
  const isRule = (cell: Cell): boolean => typeof cell === 'string' && /^[=*]+$/.test(cell)
  /** A merged cell counts once. */
  const valuesOf = (row: number): Cell[] => [
    ...new Set(
      inside.map((column) => cellAt(table, row, column)).filter((cell) => !isNothing(cell) && !isRule(cell)),
    ),
  ]
  const shapeOf = (row: number): string =>
    textOf(cellAt(table, row, key))
      .replace(/\p{L}+/gu, 'a')
      .replace(/\d+/g, '0')
  const isPlainRecord = (row: number): boolean => {
    const cells = inside.slice(0, 4).map((column) => cellAt(table, row, column))
    return (
      cells.length === 4 &&
      cells.every((cell, at) => !isNothing(cell) && !isRule(cell) && cell !== cells[at - 1])
    )
  }
  let idShapes: Set<string> | undefined

  return (row) => {
    if (isPlainRecord(row)) return false
    const values = valuesOf(row)
    if (values.length === 0) return true
    if (values.length > 3 || lookOf(values[0]) !== 'text') return false
    const text = textOf(values[0])
    if (settingNamed(text)?.sure || (isOfJobs && text.endsWith(':'))) return true
    if (values.length > 1) return false

    const holders = inside.filter((column) => cellAt(table, row, column) === text)
    if (!holders.includes(key))
      return holders.every(({ role }) => role === 'extra' || (isOfJobs && role !== 'machine'))
    if (!isOfJobs) return keysOf(text).length > 5
    idShapes ??= new Set(table.rows.filter((other) => valuesOf(other).length > 1).map(shapeOf))
    return holders.length > 1 || (!idShapes.has(shapeOf(row)) && /\s|^\D+$/.test(text))
  }
}
