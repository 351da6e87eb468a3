import { formatWallClock } from '../model/wall-clock'
import type { Workbook } from './files/open-file'
import { Findings, type Problem } from './findings'
import { interpret, openList, overridden } from './interpret'
import { findHeader, lineAt } from './layout/header-row'
import { planSheets } from './layout/plan-sheets'
import type { Mapping } from './mapping'
import type { ImportResult, PreviewOptions } from './options'
import { weightWords } from './read/weights'
import type { RememberedMappings } from './remembered-mappings'
import { measureOf, type DateOrder, type Encoding } from './roles'
import { filled, textOf } from './sheet'
import { cellAt, columnOf, sampleOf, type Column, type Table } from './table'
import { lookOf } from './values/marks'
import { looseName } from './words/names'

const FIRST_ROWS = 50
const MOST_MARKED_ROWS = 150
const MOST_COLUMNS = 250

export interface ColumnPreview extends Pick<
  Column,
  'index' | 'header' | 'role' | 'unit' | 'per' | 'decimal'
> {
  /** What its values are, where they say so themselves and need no unit. */
  holds?: 'date' | 'duration'
  /** It has typed numbers with a point or a comma in them. */
  hasMarks: boolean
}

export interface RowPreview {
  row: number
  state: 'record' | 'passed-over' | 'left-out'
  cells: string[]
}

export interface SheetPreview extends Pick<Table, 'kind' | 'transposed' | 'headerRow'> {
  name: string
  /** The sheet that an edit goes to: another than `name` for a table cut out of a sheet. */
  source: string
  columns: ColumnPreview[]
  /** The first rows, and those with a problem or a change. */
  rows: RowPreview[]
  recordCount: number
  shownRecordCount: number
}

/** All that the preview shows, as plain data. */
export interface Preview {
  sheets: SheetPreview[]
  problems: Problem[]
  problemCount: number
  notices: string[]
  /** The corrections in force, with each sheet under its name in this file. */
  corrections: Mapping
  /** The values in force for what the user can set. */
  values: {
    start?: string
    dateOrder?: DateOrder
    encoding?: Encoding
    periodLength?: number
    loadMax?: number
    machines?: number
    needsMachineCount: boolean
    hasPriority: boolean
    hasZeros: boolean
    words: string[]
  }
  result?: ImportResult
}

export type Opened = { result: ImportResult } | { headers: string; isRemembered: boolean; preview: Preview }

/** One file, parsed once and then read again after each correction. */
export class Previewer {
  private workbook: Workbook = { sheets: [] }

  constructor(
    private readonly bytes: Uint8Array,
    private readonly name: string,
  ) {}

  /** An instance file has nothing to preview, and gives its result at once. */
  open(options: PreviewOptions, remembered: RememberedMappings): Opened {
    const file = openList(this.bytes, this.name, options)
    if (!('sheets' in file)) return { result: overridden(file, options) }
    this.workbook = file
    const headers = headerSignature(file)
    const known = remembered.find((entry) => entry.headers === headers)?.mapping
    return {
      headers,
      isRemembered: known !== undefined,
      preview: this.preview({ mapping: known, ...options }),
    }
  }

  preview(options: PreviewOptions): Preview {
    const { mapping = {} } = options
    const { codePage } = this.workbook
    if (codePage && codePage !== (mapping.encoding ?? 'windows-1252')) {
      this.workbook = openList(this.bytes, this.name, options) as Workbook
    }
    const { tables, findings, context, loadMax, machineCount, result } = interpret(this.workbook, options)
    const { start, order } = context.timeline
    const jobs = tables.find(({ kind }) => kind === 'jobs')
    const sheets = tables.flatMap(({ sheet, mapping: own }) => (own ? { ...own, name: sheet.name } : []))
    return {
      sheets: tables
        .filter(({ columns }) => columns.length > 0)
        .map((table) => sheetPreview(table, findings.problems, options)),
      problems: findings.problems,
      problemCount: findings.problemCount,
      notices: findings.notices,
      corrections: { ...mapping, sheets: sheets.length > 0 ? sheets : undefined },
      values: {
        start: start === undefined ? undefined : formatWallClock(start),
        dateOrder: order,
        encoding: this.workbook.codePage,
        periodLength: context.periodLength,
        loadMax,
        machines: machineCount,
        needsMachineCount: findings.relevant.has('machines'),
        hasPriority: Boolean(jobs && columnOf(jobs, 'priority')),
        hasZeros: mapping.zeroIsTime !== undefined || findings.relevant.has('zeroIsTime'),
        words: jobs ? [...weightWords(jobs).keys()] : [],
      },
      result,
    }
  }
}

/** What the next export of the same report has in common with this one. */
function headerSignature({ sheets }: Workbook): string {
  const { grid = [] } =
    planSheets(sheets, [], undefined, new Findings()).find(({ kind }) => kind === 'jobs')?.sheet ?? {}
  const place = findHeader(grid, 'jobs')
  const headers = filled(lineAt(grid, place)).map((cell) => looseName(textOf(cell)))
  return headers.sort().join('|')
}

function sheetPreview(
  table: Table,
  problems: Problem[],
  { edits = [], leftOut = [] }: PreviewOptions,
): SheetPreview {
  const { sheet, kind, transposed, headerRow, grid } = table
  const { name, partOf: source = name } = sheet
  const out = new Set(leftOut.filter((place) => place.sheet === name).map(({ row }) => row))
  const marked = new Set([
    ...edits.filter((edit) => edit.sheet === source).map(({ row, column }) => (transposed ? column : row)),
    ...problems.flatMap((problem) => (problem.sheet === name ? (problem.row ?? []) : [])),
    ...out,
  ])
  const records = new Set(table.rows)
  const shown = table.columns.slice(0, MOST_COLUMNS)
  const all = grid.flatMap((cells, row) =>
    row > headerRow && (filled(cells).length > 0 || marked.has(row)) ? row : [],
  )
  const later = all.slice(FIRST_ROWS).filter((row) => marked.has(row) || !records.has(row))
  const rows = [...all.slice(0, FIRST_ROWS), ...later.slice(0, MOST_MARKED_ROWS)].map((row): RowPreview => ({
    row,
    state: records.has(row) ? 'record' : out.has(row) ? 'left-out' : 'passed-over',
    cells: shown.map((column) => textOf(cellAt(table, row, column))),
  }))
  const columns = shown.map((column) => columnPreview(table, column))
  const shownRecordCount = rows.filter(({ state }) => state === 'record').length
  return {
    name,
    source,
    kind,
    transposed,
    headerRow,
    columns,
    rows,
    recordCount: records.size,
    shownRecordCount,
  }
}

function columnPreview(table: Table, column: Column): ColumnPreview {
  const { index, header, role, unit, per, decimal } = column
  const sample = role === 'extra' ? [] : sampleOf(table, column)
  const looks = sample.map(lookOf).filter((look) => look !== 'nothing')
  const holds = (['date', 'duration'] as const).find(
    (look) => looks.length > 0 && looks.every((seen) => seen === look),
  )
  const isNumeric =
    measureOf(table.kind, role) !== undefined || ['weight', 'priority', 'quantity'].includes(role)
  const hasMarks =
    isNumeric && sample.some((cell) => typeof cell === 'string' && /^-?\d{1,3}[.,]\d{3}$/.test(cell))
  return { index, header, role, unit, per, decimal, holds, hasMarks }
}
