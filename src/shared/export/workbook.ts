import type { Instance } from '../model/instance'
import { cellMaker, isFraction, longDay, regionalDay } from './cells'
import type { Row, Sheet } from './excel/sheet'
import { writeXlsx } from './excel/xlsx'
import { handoutOf, type ExportedResult, type Handout, type HandoutOptions } from './handout'
import { lateList } from './late-list'
import { dispatchLists, loadList, scheduleList } from './lists'
import { overviewOf, type Fact, type Overview } from './overview'
import { headerWithUnit, type Table } from './table'
import { listSheet, tableRows } from './table-sheet'
import { linesOf, columnFor } from './text-width'

export interface WorkbookOptions extends HandoutOptions {
  /** Hears of a text that had to be cut. */
  onNotice?(notice: string): void
}

/** In the width of a digit. */
const SUMMARY_WIDTH = { first: 30, second: 30, others: 19 }

/** A summary, the whole schedule, the late orders, the AGV's loads, and a dispatch list for each machine. */
export async function planToWorkbook(
  instance: Instance,
  result: ExportedResult,
  options: WorkbookOptions = {},
): Promise<Uint8Array> {
  const handout = handoutOf(instance, result.plan, options)
  const sheets = [
    ...(handout.isFor('planner') ? plannerSheets(handout, result) : []),
    ...(handout.isFor('sales') ? salesSheets(handout) : []),
    ...(handout.isFor('floor') ? floorSheets(handout) : []),
  ]
  return writeXlsx(sheets, options.onNotice)
}

function plannerSheets(handout: Handout, result: ExportedResult): Sheet[] {
  const headings = { title: 'Schedule', subtitle: handout.issue, footer: handout.title }
  return [
    summarySheet(handout, overviewOf(handout, result)),
    listSheet('Schedule', scheduleList(handout), headings, regionalDay()),
  ]
}

function salesSheets(handout: Handout): Sheet[] {
  const table = lateList(handout)
  const headings = { title: 'Late orders', subtitle: handout.issue, footer: handout.title }
  return table.rows.length === 0 && handout.isFor('planner')
    ? []
    : [listSheet('Late orders', table, headings, longDay())]
}

function floorSheets(handout: Handout): Sheet[] {
  const { coverage, issue, title } = handout
  const subtitle = coverage ? `${coverage}\n${issue}` : issue
  const sheet = (name: string, table: Table): Sheet =>
    listSheet(name, table, { title: name, subtitle, footer: title })
  const loads = loadList(handout)
  return [
    ...(loads ? [sheet('AGV loads', loads)] : []),
    ...dispatchLists(handout).map(({ machine, table }) => sheet(machine.id, table)),
  ]
}

function summarySheet({ title, issue, issued }: Handout, overview: Overview): Sheet {
  const { figures, otherMeasures, circumstances, finding, machines } = overview
  const names = machines.rows.map(({ values }) => String(values[0]))
  const first = Math.min(255, Math.max(SUMMARY_WIDTH.first, columnFor(names, 0).width + 3))
  const widths = machines.headings.map(
    (_, column) => [first, SUMMARY_WIDTH.second][column] ?? SUMMARY_WIDTH.others,
  )
  const gap = { cells: [] }
  const rows: Row[] = [
    { cells: [{ value: title, style: { bold: true, size: 16 } }], height: 26 },
    gap,
    ...[...figures, ...otherMeasures].map(factRow),
    gap,
    ...[...circumstances, { header: 'Issued', value: issued }].map(factRow),
    gap,
    ...linesOf(finding, first + SUMMARY_WIDTH.second + 3 * SUMMARY_WIDTH.others).map((value) => ({
      cells: [{ value }],
    })),
    gap,
    ...tableRows(machines),
  ]
  const print = { title: 'Summary', subtitle: issue, footer: title, pagesWide: 1 }
  return { name: 'Summary', widths, rows, hidesGrid: true, print }
}

function factRow(fact: Fact): Row {
  const { value, isChosen } = fact
  const fill = isChosen ? 'E7ECF3' : undefined
  const notation = { dayFormat: longDay(), showsFractions: isFraction(value) }
  return {
    cells: [
      { value: headerWithUnit(fact), style: { bold: true, fill } },
      cellMaker({ align: 'right', bold: isChosen, fill }, notation)(value),
    ],
  }
}
