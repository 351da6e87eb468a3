import { formatList } from '../../model/format'
import { quoted, type Findings } from '../findings'
import { SETTING_NAMES } from '../mapping/labels'
import type { Unit } from '../mapping/roles'
import { filled, textCell, textOf, type Cell, type Grid } from '../files/sheet'
import type { Column, Table } from '../layout/table'
import { forSheet } from '../questions/choices'
import { measureOfText } from '../words/header-units'
import { holdsConcept, readHeader } from '../words/headers'
import { settingNamed, type Setting, type SettingName } from '../words/setting-names'
import { lookOf } from '../values/marks'

/** A setting's value, as a table of one cell, so that it is read and reported like any other. */
export interface SettingCell {
  table: Table
  row: number
  column: Column
}

export type SettingCells = Partial<Record<Setting, SettingCell>>

interface Label extends SettingName {
  table: Table
  row: number
  index: number
  text: string
  /** What follows the colon in `Period length: 240`. */
  inline: Cell
}

type Place = [row: number, index: number]

const TEXT_SETTINGS: Setting[] = ['name', 'unit', 'zeroIsTime', 'plainFamilies']

/** Finds each setting's label, with a value in the same cell, to its right or below it. The surest label wins. */
export function findSettings(tables: Table[], findings: Findings): SettingCells {
  const found: SettingCells = {}
  const used: { table: Table; row: number; index: number }[] = []
  const labels = tables.filter(({ kind }) => kind !== 'ignore').flatMap(labelsIn)
  const rankOf = ({ table, sure, exact, inline }: Label): number =>
    4 * Number(table.kind === 'settings') + 2 * Number(inline === undefined && exact) + Number(sure)
  for (const label of labels.sort((a, b) => rankOf(b) - rankOf(a))) {
    const { table, row, index, setting } = label
    const isValue = used.some((cell) => cell.table === table && cell.row === row && cell.index === index)
    const place = found[setting] || isValue ? undefined : valuePlace(label)
    if (!place) continue
    found[setting] = cellOf(label, place)
    used.push(label, { table, row: place[0], index: place[1] })
    if (!label.exact) findings.notice(`${quoted(label.text)} is read as ${SETTING_NAMES[setting]}.`, table)
  }

  for (const table of tables.filter(({ kind }) => kind === 'settings')) {
    const unread = table.rows.filter(
      (row) =>
        filled(table.grid[row]).some(isValueCell) &&
        !used.some((cell) => cell.table === table && cell.row === row),
    )
    const names = unread.map((row) => quoted(textOf(filled(table.grid[row])[0])))
    const weighty = names.filter((name) => holdsConcept(name, 'setup', 'wait', 'hours', 'uptime', 'tool'))
    if (weighty.length > 0 && !table.mapping?.kind) {
      findings.inTable(
        table,
        `${formatList(weighty)} may bear on the plan, and is no setting that Loadmax has`,
        {
          choices: [forSheet(table, 'Plan without it', {})],
        },
      )
    } else if (names.length > 0) findings.notice(`Not understood: ${formatList(names)}.`, table)
  }
  return found
}

/** Anywhere but on a sheet of settings, only a sure label counts, and only outside the records. */
function labelsIn(table: Table): Label[] {
  const isOfSettings = table.kind === 'settings'
  const records = new Set(isOfSettings ? [] : table.rows)
  const fields = new Set(
    table.columns
      .filter(({ text }) => text && !settingNamed(text.split(/[:=]/)[0])?.sure)
      .map(({ index }) => index),
  )
  const hasOnlyFields = table.columns.every(({ index }) => fields.has(index))
  const labels: Label[] = []
  table.grid.forEach((cells, row) => {
    if (hasOnlyFields && records.has(row)) return
    cells?.forEach((cell, index) => {
      if (typeof cell !== 'string' || cell === cells[index - 1] || (records.has(row) && fields.has(index)))
        return
      const [, text, inline = ''] = /^([^:=]*)(?:[:=](.*))?$/s.exec(cell)!
      const name = settingNamed(text)
      if (name && (name.sure || isOfSettings))
        labels.push({ ...name, table, row, index, text: text.trim(), inline: textCell(inline) })
    })
  })
  return labels
}

function valuePlace({ table, row, index, inline, setting, exact }: Label): Place | undefined {
  if (inline !== undefined) return exact || isValueCell(inline) ? [row, index] : undefined
  const cells = table.grid[row]!
  const isUnit = (cell: Cell): boolean => setting !== 'unit' && measureOfText(textOf(cell)) !== undefined
  const right = [index + 1, index + 2, index + 3].find(
    (at) => cells[at] !== undefined && cells[at] !== cells[index] && !isUnit(cells[at]),
  )
  const beside = right === undefined ? undefined : cells[right]
  const takesText = TEXT_SETTINGS.includes(setting)
  const isHeading = /^(value|wert|valeur|valor)$/i.test(textOf(beside))
  if (right !== undefined && (lookOf(beside) !== 'text' || (takesText && !isHeading))) return [row, right]
  if (isValueCell(table.grid[row + 1]?.[index])) return [row + 1, index]
  // Text where a number belongs is still the value, so that it is reported.
  const isFaulty =
    exact && !takesText && !isHeading && table.kind === 'settings' && !settingNamed(textOf(beside))
  return right !== undefined && isFaulty ? [row, right] : undefined
}

function cellOf({ table, text, inline, unit, ...label }: Label, [row, index]: Place): SettingCell {
  const cells = table.grid[row]!
  const unitAt = (at: number): Unit | undefined =>
    row === label.row && at !== index ? measureOfText(textOf(cells[at]))?.unit : undefined
  const column: Column = {
    index,
    header: text,
    text,
    words: readHeader(text),
    role: 'extra',
    settled: true,
    unit: unit ?? unitAt(label.index + 1) ?? unitAt(index + 1),
    decimal: table.columns.find((other) => other.index === index)?.decimal,
  }
  const grid: Grid = []
  grid[row] = Object.assign([], { [index]: inline ?? cells[index] })
  return { table: { ...table, grid, rows: [row], columns: [column] }, row, column }
}

function isValueCell(cell: Cell): boolean {
  return !['text', 'nothing'].includes(lookOf(cell))
}
