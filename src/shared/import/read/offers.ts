import { quoted } from '../findings'
import { cellAt, columnOf, columnsOf, type Column, type Table } from '../layout/table'
import { flagOf } from '../values/marks'
import { memoised } from '../words/memoised'
import { textAt } from './cell-readers'
import type { Context } from './context'
import { listSplitter } from './name-lists'
import { standsForAll } from './named-machines'
import type { Roster } from './roster'
import { timeCellsReader, timeColumnsOf, type Time, type TimeCell } from './time-cells'

/** One way to run a job. */
export interface Offer extends Time {
  /** Undefined for any machine. */
  machine?: string
  stage: string
  setup: number
  /** The time is for machines in general, so a machine's speed applies to it. */
  isGeneral: boolean
}

export interface RowTimes {
  offers: Offer[]
  /** The only machines that the row allows. */
  allowed?: string[]
}

/** Gives a row's times their machines. `isChoice` says that other rows give the same step's other machines. */
export function timesReader(
  table: Table,
  roster: Roster,
  context: Context,
): (row: number, isChoice: boolean) => RowTimes {
  const { findings, zeroIsTime } = context
  const cellsAt = timeCellsReader(table, context)
  const isNamedInCells =
    columnOf(table, 'machine-name') ??
    (columnOf(table, 'stage-time') && context.tables.some(({ kind }) => kind === 'sequence'))
  const columns = timeColumnsOf(table)
  const isOneList = columns.length === 1 && columns[0].role === 'stage-time'
  const ofColumn = machinesOf(
    table,
    isNamedInCells || isOneList ? [] : columns.filter(({ role }) => role !== 'time'),
    roster,
    context,
  )
  const allowedAt = allowedReader(table, roster, context)
  const list = columnOf(table, 'machine')

  return (row, isChoice) => {
    const allowed = allowedAt(row)
    const machinesFor = ({ machine, listed, column }: TimeCell): string[] | undefined => {
      if (machine !== undefined) return roster.add(machine)
      if (!listed) return ofColumn.get(column)
      const named = allowed ?? [...roster.listed.keys()]
      if (named.length === 0)
        return Array.from({ length: listed.of }, (_, at) => roster.add(`M${at + 1}`))[listed.at]
      if (named.length !== listed.of && listed.at === 0)
        findings.inCell(table, row, column, `there are ${listed.of} times for ${named.length} machines`)
      return named.slice(listed.at, listed.at + 1)
    }
    const offers: Offer[] = []
    for (const cell of cellsAt(row)) {
      const { perLot, perPiece, stage, setup, column } = cell
      const machines = machinesFor(cell)
      const isOwn = machines ? machines.length === 1 : isChoice
      if (perLot + (perPiece ?? 0) === 0 && (machines ?? isChoice) && !zeroIsTime) {
        findings.relevant.add('zeroIsTime')
        const meaning =
          column.role === 'stage-time' ? 'the job skips this stage' : 'this machine cannot run the job'
        findings.notice(`A time of 0 is read as: ${meaning}.`)
        continue
      }
      for (const machine of machines ?? [undefined])
        offers.push({ machine, perLot, perPiece, stage, setup, isGeneral: !isOwn })
    }
    if (
      list &&
      offers.length > 0 &&
      offers[0].machine === undefined &&
      textAt(table, row, list) === undefined
    ) {
      if (!isChoice && table.repeats !== 'steps' && cellAt(table, row, list) === undefined)
        findings.notice(`Where ${quoted(list.header)} is empty, any machine can run the job.`, table)
      else findings.inCell(table, row, list, 'the time needs a machine')
    }
    return { offers: limitedTo(offers, allowed), allowed }
  }
}

/** From a list of machines and from their flags; undefined where the row allows all. */
function allowedReader(
  table: Table,
  roster: Roster,
  context: Context,
): (row: number) => string[] | undefined {
  const flags = [...machinesOf(table, columnsOf(table, 'machine-flag'), roster, context)]
  const listColumn = columnOf(table, 'machine')
  const [listAt, ...othersAt] = [listColumn, ...columnsOf(table, 'other-machine')].map((column) =>
    namesReader(table, column, roster, context),
  )
  return (row) => {
    const first = listAt(row)
    const listed =
      first && othersAt.length > 0
        ? [...new Set([...first, ...othersAt.flatMap((namesAt) => namesAt(row) ?? [])])]
        : first
    if (flags.length === 0) return listed
    return flags.flatMap(([column, machines]) => {
      const flag = flagOf(cellAt(table, row, column))
      if (flag === undefined)
        context.findings.inCell(table, row, column, 'that is neither yes (1) nor no (0)')
      return flag ? machines.filter((machine) => listed?.includes(machine) ?? true) : []
    })
  }
}

/** As they are written: that a machine is excluded does not show that it exists. */
export function barredReader(table: Table, roster: Roster, context: Context): (rows: number[]) => string[] {
  const column = columnOf(table, 'barred-machine')
  if (!column) return () => []
  const split = splitterOf(table, column, roster, context)
  return (rows) => rows.flatMap((row) => textAt(table, row, column) ?? []).flatMap(split)
}

function splitterOf(
  table: Table,
  column: Column,
  roster: Roster,
  { findings }: Context,
): (text: string) => string[] {
  const isKnown = (name: string): boolean =>
    roster.isListed(name) || roster.withColumns.has(roster.find(name) ?? '')
  return listSplitter(table, column, isKnown, findings)
}

/** The machines that a cell names; undefined for an empty cell, and for "all". */
function namesReader(
  table: Table,
  column: Column | undefined,
  roster: Roster,
  context: Context,
): (row: number) => string[] | undefined {
  if (!column) return () => undefined
  const split = splitterOf(table, column, roster, context)
  const namesOf = memoised((text) =>
    standsForAll(text, roster) ? undefined : [...new Set(split(text).flatMap((name) => roster.add(name)))],
  )
  return (row) => {
    const text = textAt(table, row, column)
    return text === undefined ? undefined : namesOf(text)
  }
}

export function limitedTo(offers: Offer[], allowed: string[] | undefined): Offer[] {
  if (!allowed) return offers
  const kept: Offer[] = []
  for (const offer of offers)
    for (const machine of allowed)
      if (machine === (offer.machine ?? machine)) kept.push({ ...offer, machine })
  return kept
}

function machinesOf(
  table: Table,
  columns: Column[],
  roster: Roster,
  { findings }: Context,
): Map<Column, string[]> {
  const seen = new Set<string>()
  return new Map(
    columns.map((column) => {
      const machines = roster.addColumn(column.words.machine || column.header)
      if (seen.has(machines[0]) && column.role !== 'stage-time')
        findings.inColumn(table, column, `the machine ${machines[0]} has two columns`)
      seen.add(machines[0])
      return [column, machines]
    }),
  )
}
