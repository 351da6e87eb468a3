import type { Cell, CellObject, Sheet } from 'write-excel-file/universal'
import type { Instance } from '../model/instance'
import { handoutOf, type ExportedResult } from './handout'
import { listFeatures } from './list-features'
import { dispatchLists, loadList, scheduleList } from './lists'
import { overviewOf, type Fact, type Overview } from './overview'
import { formatValue, isNumeric, withoutNoise, type Table, type Value } from './table'
import { sheetNames, textCell, writeWorkbook } from './xlsx'

const HEADER: CellObject = { fontWeight: 'bold', textColor: '#FFFFFF', backgroundColor: '#1F3A5F' }
/** Leaves a line under the header's text, where a filter button hides none of it. */
const LIST_HEADER: CellObject = { ...HEADER, height: 32, alignVertical: 'top' }
const LATE: CellObject = { textColor: '#9C1C12', backgroundColor: '#FDECEA' }
const GROUP: CellObject = { topBorderStyle: 'thin', topBorderColor: '#1F3A5F' }

/** In characters. */
const WIDTH = { padding: 4, widest: 48 }

/** A summary, the whole schedule, the AGV's loads, and a dispatch list for each machine. */
export function planToWorkbook(instance: Instance, result: ExportedResult): Promise<Uint8Array> {
  const handout = handoutOf(instance, result.plan)
  const dispatchList = dispatchLists(handout)
  const sheets = [
    summarySheet(overviewOf(handout, result)),
    listSheet('Schedule', scheduleList(handout)),
    ...(handout.trips.length > 0 ? [listSheet('AGV loads', loadList(handout))] : []),
    ...handout.sequences.map((sequence) => listSheet(sequence.machine.id, dispatchList(sequence))),
  ]
  const names = sheetNames(sheets.map(({ sheet = '' }) => sheet))
  const named = sheets.map((sheet, index) => ({ ...sheet, sheet: names[index] }))
  return writeWorkbook(named, [listFeatures(named)])
}

function summarySheet({ title, figures, circumstances, finding, machines }: Overview): Sheet<Blob> {
  const factRow = ([label, value]: Fact): Cell[] => [
    { ...textCell(label), fontWeight: 'bold' },
    { ...cellOf(value), align: 'right' },
  ]

  return {
    sheet: 'Summary',
    data: [
      [{ ...textCell(title), fontWeight: 'bold', fontSize: 16, height: 26 }],
      [],
      ...figures.map(factRow),
      [],
      ...circumstances.map(factRow),
      [],
      [textCell(finding)],
      [],
      ...cellsOf(machines, HEADER),
    ],
    columns: machines.headers.map((_, column) => ({ width: column < 2 ? 30 : 20 })),
    showGridLines: false,
    orientation: 'landscape',
  }
}

function listSheet(name: string, table: Table): Sheet<Blob> {
  const widthOf = (header: string, column: number): number =>
    table.rows.reduce(
      (width, { values }) => Math.max(width, formatValue(values[column]).length),
      header.length,
    )
  return {
    sheet: name,
    data: cellsOf(table, LIST_HEADER),
    columns: table.headers.map((header, column) => ({
      width: Math.min(WIDTH.widest, widthOf(header, column) + WIDTH.padding),
    })),
    stickyRowsCount: 1,
    orientation: 'landscape',
  }
}

function cellsOf(table: Table, headerStyle: CellObject): Cell[][] {
  const places = table.headers.map((_, column): CellObject =>
    isNumeric(table, column) ? { align: 'right' } : { align: 'left', indent: 1 },
  )
  const hasFractions = table.headers.map((_, column) =>
    table.rows.some(({ values }) => isFraction(values[column])),
  )
  const header = table.headers.map((text, column) => ({
    ...textCell(text),
    ...places[column],
    ...headerStyle,
  }))
  const body = table.rows.map(({ values, late, opensGroup }) =>
    values.map((value, column) => ({
      ...cellOf(value, hasFractions[column]),
      ...places[column],
      ...(late && LATE),
      ...(opensGroup && GROUP),
    })),
  )
  return [header, ...body]
}

function cellOf(value: Value, showsFractions = isFraction(value)): CellObject {
  if (value === undefined) return {}
  if (typeof value === 'string') return textCell(value)
  if (value instanceof Date) return { value, type: Date, format: 'yyyy-mm-dd hh:mm' }
  return { value: withoutNoise(value), type: Number, format: showsFractions ? '#,##0.00' : '0' }
}

function isFraction(value: Value): boolean {
  return typeof value === 'number' && !Number.isInteger(withoutNoise(value))
}
