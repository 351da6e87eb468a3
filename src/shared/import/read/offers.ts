import { quoted } from '../findings'
import type { Per } from '../mapping/roles'
import { cellAt, columnOf, columnsOf, type Column, type Table } from '../layout/table'
import { flagOf, isBarred } from '../values/marks'
import { measureOfCell } from '../words/header-units'
import { durationReader, textAt, type Reader } from './cell-readers'
import type { Context } from './context'
import type { Roster } from './roster'
import { hasRowPerMachine } from './row-groups'

/** One way to run a job. It takes `perLot + perPiece × quantity` minutes, and its setup. */
export interface Offer {
  /** Undefined for any machine. */
  machine?: string
  perLot: number
  perPiece?: number
  setup: number
  /** The time is for machines in general, so a machine's speed applies to it. */
  isGeneral: boolean
}

export interface RowTimes {
  offers: Offer[]
  /** The only machines that the row allows. */
  allowed?: string[]
  /** A cell was faulty, and has been reported. */
  isFaulty: boolean
}

const PIECES: Record<Exclude<Per, 'lot'>, number> = { piece: 1, hundred: 100, thousand: 1000 }

/** Reads the times of a row of jobs or routings, in whichever layout the table has. */
export function timesReader(table: Table, roster: Roster, context: Context): (row: number) => RowTimes {
  const { findings, zeroIsTime } = context
  const timed = machinesOf(table, columnsOf(table, 'machine-time'), roster, context)
  const sources: { column: Column; machine?: string }[] =
    timed.length > 0 ? timed : columnsOf(table, 'time').map((column) => ({ column }))
  const readers = sources.map(({ column, machine }) => ({
    machine,
    read: measuredReader(table, column, context),
  }))
  const setupAt = durationReader(table, columnOf(table, 'setup'), findings)
  const isGeneral = timed.length === 0 && !hasRowPerMachine(table)
  const allowedAt = allowedReader(table, roster, context)

  return (row) => {
    const before = findings.problemCount
    const setup = setupAt(row) ?? 0
    const offers: Offer[] = []
    for (const { machine, read } of readers) {
      const time = read(row)
      if (time && time.perLot + (time.perPiece ?? 0) === 0 && !isGeneral && !zeroIsTime) {
        findings.relevant.add('zeroIsTime')
        findings.notice('A time of 0 is read as: this machine cannot run the job.')
      } else if (time)
        offers.push({ machine, perLot: time.perLot, perPiece: time.perPiece, setup, isGeneral })
    }
    const allowed = allowedAt(row)
    const list = columnOf(table, 'machine')
    if (list && timed.length === 0 && offers.length > 0 && textAt(table, row, list) === undefined) {
      if (isGeneral && cellAt(table, row, list) === undefined)
        findings.notice(`Where ${quoted(list.header)} is empty, any machine can run the job.`, table)
      else findings.inCell(table, row, list, 'the time needs a machine')
    }
    return { offers, allowed, isFaulty: findings.problemCount > before }
  }
}

/** Reads a time in the unit of its row, where a column gives one, and else in that of its header. */
function measuredReader(
  table: Table,
  column: Column,
  { findings }: Context,
): (row: number) => Pick<Offer, 'perLot' | 'perPiece'> | undefined {
  const unitColumn = columnOf(table, 'time-unit')
  const byUnit = new Map<string, Column & { read: Reader }>()
  return (row) => {
    if (isBarred(cellAt(table, row, column))) return undefined
    const text = textAt(table, row, unitColumn) ?? ''
    if (!byUnit.has(text)) {
      const measure = measureOfCell(text)
      if (text && !measure)
        findings.inCell(table, row, unitColumn!, 'that is not a unit such as min, h or min/pc')
      const measured = text ? { ...column, ...measure } : column
      byUnit.set(text, { ...measured, read: durationReader(table, measured, findings) })
    }
    const { unit, per: stated = 'lot', read } = byUnit.get(text)!
    const [per, minutes] = [unit === 'pieces-per-hour' ? 'piece' : stated, read(row)!]
    return per === 'lot' ? { perLot: minutes } : { perLot: 0, perPiece: minutes / PIECES[per] }
  }
}

/** From a list of machines and from their flags; undefined where the row allows all. */
function allowedReader(
  table: Table,
  roster: Roster,
  context: Context,
): (row: number) => string[] | undefined {
  const flags = machinesOf(table, columnsOf(table, 'machine-flag'), roster, context)
  const listColumn = columnOf(table, 'machine')
  return (row) => {
    const list = textAt(table, row, listColumn)
    const listed = list === undefined ? undefined : roster.addList(list)
    if (flags.length === 0) return listed
    return flags.flatMap(({ column, machine }) => {
      const flag = flagOf(cellAt(table, row, column))
      if (flag === undefined)
        context.findings.inCell(table, row, column, 'that is neither yes (1) nor no (0)')
      return flag && (listed?.includes(machine) ?? true) ? machine : []
    })
  }
}

export function limitedTo(offers: Offer[], allowed: string[] | undefined): Offer[] {
  if (!allowed) return offers
  return offers.flatMap((offer) =>
    allowed
      .filter((machine) => machine === (offer.machine ?? machine))
      .map((machine) => ({ ...offer, machine })),
  )
}

function machinesOf(
  table: Table,
  columns: Column[],
  roster: Roster,
  { findings }: Context,
): { column: Column; machine: string }[] {
  const seen = new Set<string>()
  return columns.map((column) => {
    const machine = roster.add(column.words.machine || column.header)
    if (seen.has(machine)) findings.inColumn(table, column, `the machine ${machine} has two columns`)
    seen.add(machine)
    return { column, machine }
  })
}
