import { listed, quoted, type Findings } from '../findings'
import type { Unit } from '../roles'
import { filled, textCell, textOf, type Cell } from '../sheet'
import type { Column, Table } from '../table'
import { measureOfText } from '../words/header-units'
import { readHeader } from '../words/headers'
import { settingNamed, type Setting } from '../words/setting-names'
import { lookOf } from '../values/marks'
import { amountReader, durationReader } from './cell-readers'

/** A setting's value, as a table of one cell, so that it is read and reported like any other. */
export interface SettingCell {
  table: Table
  row: number
  column: Column
}

export type SettingCells = Partial<Record<Setting, SettingCell>>

/**
 * Finds each label with a value in its own cell, to its right or below it. Anywhere but on a settings
 * sheet, only a sure label counts, and only outside the records.
 */
export function findSettings(tables: Table[], findings: Findings): SettingCells {
  const found: SettingCells = {}
  const isSettings = ({ kind }: Table): number => Number(kind === 'settings')
  for (const table of tables
    .filter(({ kind }) => kind !== 'ignore')
    .sort((a, b) => isSettings(b) - isSettings(a))) {
    const records = new Set(table.kind === 'settings' ? [] : table.rows)
    const named = new Set(
      table.columns
        .filter(({ text }) => text && !settingNamed(text.split(/[:=]/)[0])?.sure)
        .map(({ index }) => index),
    )
    const usedRows = new Set<number>()
    const values = new Set<string>()
    table.grid.forEach((cells, row) =>
      cells?.forEach((cell, index) => {
        if (typeof cell !== 'string' || cell === cells[index - 1] || (records.has(row) && named.has(index)))
          return
        if (values.has(`${row} ${index}`)) return
        const [, label, inline] = /^([^:=]*)(?:[:=](.*))?$/s.exec(cell)!
        const name = settingNamed(label)
        if (!name || !(name.sure || table.kind === 'settings') || found[name.setting]) return
        const value = valueOf(table, row, index, textCell(inline ?? ''), label, name)
        if (!value) return
        found[name.setting] = value
        values.add(`${value.row} ${value.column.index}`)
        usedRows.add(row).add(value.row)
      }),
    )
    const unread = table.rows.filter(
      (row) =>
        isSettings(table) &&
        !usedRows.has(row) &&
        filled(table.grid[row]).some((cell) => !['text', 'nothing'].includes(lookOf(cell))),
    )
    if (unread.length > 0)
      findings.notice(
        `Not understood: ${listed(unread.map((row) => quoted(textOf(filled(table.grid[row])[0]))))}.`,
        table,
      )
  }
  return found
}

function valueOf(
  table: Table,
  row: number,
  index: number,
  inline: Cell,
  label: string,
  { setting, unit }: { setting: Setting; unit?: Unit },
): SettingCell | undefined {
  const at = (cellRow: number, column: number): Cell => table.grid[cellRow]?.[column]
  const unitAt = (column: number): Unit | undefined =>
    setting === 'unit' ? undefined : measureOfText(textOf(at(row, column)))?.unit
  const isLabel = (cell: Cell): boolean =>
    typeof cell === 'string' && lookOf(cell) === 'text' && settingNamed(cell) !== undefined
  const takesText = setting === 'name' || setting === 'unit' || setting === 'zeroIsTime'
  const right = [1, 2, 3]
    .map((step) => index + step)
    .find((column) => at(row, column) !== undefined && at(row, column) !== at(row, index) && !unitAt(column))

  let place: [number, number] | undefined
  const beside = right === undefined ? undefined : at(row, right)
  if (inline !== undefined) place = [row, index]
  else if (
    beside !== undefined &&
    (lookOf(beside) !== 'text' || (takesText && !/^(value|wert|valeur|valor)$/i.test(textOf(beside))))
  )
    place = [row, right!]
  else if (!['text', 'nothing'].includes(lookOf(at(row + 1, index)))) place = [row + 1, index]
  else if (beside !== undefined && !takesText && !isLabel(beside) && table.kind === 'settings')
    place = [row, right!]
  if (!place) return undefined

  const [valueRow, valueIndex] = place
  const grid = Object.assign([], {
    [valueRow]: Object.assign([], { [valueIndex]: inline ?? at(valueRow, valueIndex) }),
  })
  const header = label.trim()
  const stated = unit ?? (valueRow === row ? (unitAt(index + 1) ?? unitAt(valueIndex + 1)) : undefined)
  const decimal = table.columns.find((column) => column.index === valueIndex)?.decimal
  const column: Column = {
    index: valueIndex,
    header,
    text: header,
    words: readHeader(header),
    role: 'extra',
    settled: true,
    unit: stated,
    decimal,
  }
  return { table: { ...table, grid, rows: [valueRow], columns: [column] }, row: valueRow, column }
}

export function settingText(cell: SettingCell | undefined): string | undefined {
  return cell && textOf(cell.table.grid[cell.row]![cell.column.index])
}

export function settingCount(cell: SettingCell | undefined, findings: Findings): number | undefined {
  if (!cell || /^(unlimited|none|unbegrenzt|illimitée?|ilimitad[ao])$/i.test(settingText(cell)!))
    return undefined
  const count = amountReader(cell.table, cell.column, findings)(cell.row)
  if (count === undefined || (Number.isInteger(count) && count >= 1)) return count
  if (!Number.isNaN(count))
    findings.inCell(cell.table, cell.row, cell.column, 'it must be a whole number from 1')
  return undefined
}

export function settingDuration(cell: SettingCell | undefined, findings: Findings): number | undefined {
  const minutes = cell && durationReader(cell.table, cell.column, findings)(cell.row)
  if (cell && minutes === 0) findings.inCell(cell.table, cell.row, cell.column, 'it must be above 0')
  return minutes || undefined
}
