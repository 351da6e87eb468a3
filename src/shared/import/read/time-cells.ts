/** A row's times, in whichever layout its table has. */
import { formatCount } from '../../model/format'
import { nameFinder } from '../../model/names'
import { textOf } from '../files/sheet'
import { stemOfName } from '../layout/column-evidence'
import { timeColumnOfSetup } from '../layout/companion-columns'
import { cellAt, columnOf, columnsOf, keyColumnOf, sampleOf, type Column, type Table } from '../layout/table'
import { RATES, type Per } from '../mapping/roles'
import { areTimeLists, splitRoute, splitTimes } from '../values/lists'
import { isBarred } from '../values/marks'
import { measureOfCell } from '../words/header-units'
import { durationReader, minutesOf, textAt, type Reader } from './cell-readers'
import type { Context } from './context'

/** It takes `perLot + perPiece × quantity` minutes. */
export interface Time {
  perLot: number
  perPiece?: number
}

export interface TimeCell extends Time {
  column: Column
  /** Its step's name, where the row holds several steps. */
  stage: string
  /** The machine or work centre that a cell names for it. Without it, the column's header may. */
  machine?: string
  /** Its place in a cell that lists several times. */
  listed?: { at: number; of: number }
  setup: number
}

const PIECES: Record<Exclude<Per, 'lot'>, number> = { piece: 1, hundred: 100, thousand: 1000 }

export function timeColumnsOf(table: Table): Column[] {
  const timed = columnsOf(table, 'machine-time', 'stage-time')
  return timed.length > 0 ? timed : columnsOf(table, 'time')
}

export function timeCellsReader(table: Table, context: Context): (row: number) => TimeCell[] {
  const columns = timeColumnsOf(table)
  const namesAt = namesReader(table, context)
  if (columns.length === 1 && areTimeLists(sampleOf(table, columns[0])))
    return listReader(table, columns[0], namesAt, context)

  const stages = stageNames(columns)
  const readers = columns.map((column) => measuredReader(table, column, context))
  const setups = columns.map((column) => setupReader(table, context, column))
  const placeOf = placeFinder(table, columns)
  const cellOf = (row: number, at: number, stage: string, machine?: string): TimeCell | undefined => {
    const time = readers[at]?.(row)
    return (
      time && {
        column: columns[at],
        stage,
        machine,
        setup: setups[at](row),
        perLot: time.perLot,
        perPiece: time.perPiece,
      }
    )
  }
  return (row) => {
    const names = namesAt?.(row)
    if (!names) return stages.map((stage, at) => cellOf(row, at, stage)).filter((cell) => cell !== undefined)
    // The times are by machine where their headers are the machines that the row names, and else by step.
    const places = names.map((name) => placeOf(name ?? ''))
    const isByMachine = names.every((name, at) => name === undefined || places[at] !== undefined)
    return Array.from(
      { length: isByMachine ? names.length : Math.max(names.length, columns.length) },
      (_, at) => {
        const place = isByMachine ? (places[at] ?? -1) : at
        const cell = cellOf(
          row,
          place,
          String(at + 1),
          isByMachine ? columns[place]?.words.machine : names[at],
        )
        if (names[at] === undefined && cell && cell.perLot + (cell.perPiece ?? 0) === 0) return []
        if ((cell === undefined) !== (names[at] === undefined))
          context.findings.inRow(
            table,
            row,
            names[at] ? `${names[at]} is named, and has no time` : `time ${at + 1} has no machine`,
          )
        return cell ?? []
      },
    ).flat()
  }
}

/** The row's setups: those for all its times, and those for one column of them. */
export function setupReader(table: Table, context: Context, time?: Column): (row: number) => number {
  const readers = columnsOf(table, 'setup')
    .filter((setup) => (timeColumnOfSetup(table, setup) ?? time) === time)
    .map((setup) => measuredReader(table, setup, context))
  return (row) => readers.reduce((minutes, read) => minutes + (read(row)?.perLot ?? 0), 0)
}

/** The machines that go with a row's times: from its own columns, or from the matrix of machines. */
function namesReader(
  table: Table,
  { tables, findings }: Context,
): ((row: number) => (string | undefined)[]) | undefined {
  const sequence = columnOf(table, 'stage-time') && tables.find(({ kind }) => kind === 'sequence')
  const source = columnOf(table, 'machine-name') ? table : sequence
  if (!source) return undefined
  const columns = columnsOf(source, 'machine-name')
  const keyAt = (own: Table, row: number): string => textOf(cellAt(own, row, keyColumnOf(own)))
  const rows = new Map(source.rows.map((row) => [keyAt(source, row), row]))
  return (row) => {
    const own = source === table ? row : rows.get(keyAt(table, row))
    if (own === undefined) findings.inRow(table, row, `the sheet ${source.sheet.name} has no row for it`)
    const names = columns.map((column) => textAt(source, own ?? -1, column))
    return columns.length === 1 ? splitRoute(names[0] ?? '') : names
  }
}

function placeFinder(table: Table, columns: Column[]): (name: string) => number | undefined {
  const arePaired = columnsOf(table, 'machine-name').length > 1
  const names = columns.map(({ words }) =>
    arePaired || !/\p{L}/u.test(words.machine) ? undefined : words.machine,
  )
  const find = nameFinder(names.filter((name) => name !== undefined))
  return (name) => {
    const found = find(name)
    const place =
      found === undefined
        ? columns.findIndex(
            ({ words }, at) => names[at] && words.hasMachineWord && /\d+$/.exec(words.machine)?.[0] === name,
          )
        : names.indexOf(found)
    return place < 0 ? undefined : place
  }
}

/** `Mill 1` and `Mill 2` beside `Wash` are one stage, as are the columns under one header. */
function stageNames(columns: Column[]): string[] {
  const names = columns.map(({ words }) => words.machine)
  const stems = columns.map(
    ({ group }, at) =>
      group?.name ?? (stemOfName(names[at]) && names[at].replace(/[\s_-]*(\d+|\b\p{L})$/u, '')),
  )
  if (new Set(stems).size === 1) return names
  return names.map((name, at) =>
    stems[at] && (stems[at] === stems[at - 1] || stems[at] === stems[at + 1]) ? stems[at] : name,
  )
}

function listReader(
  table: Table,
  column: Column,
  namesAt: ReturnType<typeof namesReader>,
  context: Context,
): (row: number) => TimeCell[] {
  const [setupAt, timeAt] = [setupReader(table, context, column), measuredReader(table, column, context)]
  return (row) => {
    const [times, setup] = [splitTimes(cellAt(table, row, column), true), setupAt(row)]
    const names = namesAt?.(row)
    if (names && names.length !== (times?.length ?? 1))
      context.findings.inCell(table, row, column, `the row names ${formatCount(names.length, 'machine')}`)
    if (!times)
      return [timeAt(row) ?? []]
        .flat()
        .map((time) => ({ ...time, column, stage: '1', machine: names?.[0], setup }))
    return times.flatMap(({ machine, time }, at) => {
      const minutes = minutesOf(time, column, time.includes(',') ? 'comma' : 'point')
      if (minutes === undefined) return []
      const listed = { at, of: times.length }
      return {
        ...timeOf(minutes, column),
        column,
        stage: String(at + 1),
        machine: machine ?? names?.[at],
        listed,
        setup,
      }
    })
  }
}

/** Reads a time in the unit of its row, where a column gives one, and else in that of its header. */
function measuredReader(
  table: Table,
  column: Column,
  { findings }: Context,
): (row: number) => Time | undefined {
  const units = columnsOf(table, 'time-unit')
  const isSetup = column.role === 'setup'
  const unitColumn =
    isSetup && column.unit
      ? undefined
      : (units.find(({ index }) => index === column.index + 1) ?? units.at(-1))
  const byUnit = new Map<string, Column & { read: Reader }>()
  return (row) => {
    if (isBarred(cellAt(table, row, column))) return undefined
    const text = textAt(table, row, unitColumn) ?? ''
    if (!byUnit.has(text)) {
      const measure = measureOfCell(text)
      if (text && !measure)
        findings.inCell(table, row, unitColumn!, 'that is not a unit such as min, h or min/pc')
      const measured =
        text && !(isSetup && measure?.unit && RATES[measure.unit]) ? { ...column, ...measure } : column
      byUnit.set(text, { ...measured, read: durationReader(table, measured, findings) })
    }
    const measured = byUnit.get(text)!
    return isSetup ? { perLot: measured.read(row)! } : timeOf(measured.read(row)!, measured)
  }
}

function timeOf(minutes: number, { unit, per: stated = 'lot' }: Column): Time {
  const per = unit && RATES[unit] ? 'piece' : stated
  return per === 'lot' ? { perLot: minutes } : { perLot: 0, perPiece: minutes / PIECES[per] }
}
