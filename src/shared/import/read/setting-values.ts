import type { Findings } from '../findings'
import { textOf } from '../files/sheet'
import { countReader, durationReader } from './cell-readers'
import type { SettingCell } from './settings'

export function settingText(cell: SettingCell | undefined): string | undefined {
  return cell && textOf(cell.table.grid[cell.row]![cell.column.index])
}

export function settingCount(cell: SettingCell | undefined, findings: Findings): number | undefined {
  if (!cell || /^(unlimited|none|unbegrenzt|illimitée?|ilimitad[ao])$/i.test(settingText(cell)!))
    return undefined
  return countReader(cell.table, cell.column, findings)(cell.row) || undefined
}

export function settingDuration(cell: SettingCell | undefined, findings: Findings): number | undefined {
  const minutes = cell && durationReader(cell.table, cell.column, findings)(cell.row)
  if (cell && minutes === 0) findings.inCell(cell.table, cell.row, cell.column, 'it must be above 0')
  return minutes || undefined
}
