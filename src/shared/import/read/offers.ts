import { quoted } from '../findings'
import type { Per } from '../roles'
import { textOf } from '../sheet'
import { cellAt, columnOf, columnsOf, type Column, type Table } from '../table'
import { flagOf, isBarred } from '../values/marks'
import { durationReader, textAt } from './cell-readers'
import type { Context } from './context'
import type { Roster } from './roster'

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
  const own = machinesOf(table, columnsOf(table, 'machine-time'), roster, context).map((entry) => ({
    ...entry,
    read: durationReader(table, entry.column, findings),
  }))
  const flags = machinesOf(table, columnsOf(table, 'machine-flag'), roster, context)
  const [timeColumn, listColumn] = [columnOf(table, 'time'), columnOf(table, 'machine')]
  const generalAt = durationReader(table, timeColumn, findings)
  const setupAt = durationReader(table, columnOf(table, 'setup'), findings)
  const isGeneral = !hasRowPerMachine(table)

  return (row) => {
    const before = findings.problemCount
    const setup = setupAt(row) ?? 0
    const offers: Offer[] = []
    const offer = (column: Column, minutes: number | undefined, machine?: string): void => {
      if (minutes === undefined) return
      if (minutes === 0 && !zeroIsTime && (machine !== undefined || !isGeneral)) {
        findings.relevant.add('zeroIsTime')
        return findings.notice('A time of 0 is read as: this machine cannot run the job.')
      }
      const per = column.unit === 'pieces-per-hour' ? 'piece' : (column.per ?? 'lot')
      const [perLot, perPiece] = per === 'lot' ? [minutes, undefined] : [0, minutes / PIECES[per]]
      offers.push({ machine, perLot, perPiece, setup, isGeneral: isGeneral && machine === undefined })
    }
    for (const { column, machine, read } of own)
      if (!isBarred(cellAt(table, row, column))) offer(column, read(row), machine)
    if (timeColumn && own.length === 0 && !isBarred(cellAt(table, row, timeColumn)))
      offer(timeColumn, generalAt(row))

    const list = textAt(table, row, listColumn)
    let allowed = list === undefined ? undefined : roster.addList(list)
    if (listColumn && list === undefined && offers.length > 0) {
      if (!isGeneral || cellAt(table, row, listColumn) !== undefined)
        findings.inCell(table, row, listColumn, 'the time needs a machine')
      else findings.notice(`Where ${quoted(listColumn.header)} is empty, any machine can run the job.`, table)
    }
    if (flags.length > 0) {
      const raised = flags.filter(({ column }) => {
        const flag = flagOf(cellAt(table, row, column))
        if (flag === undefined) findings.inCell(table, row, column, 'that is neither yes (1) nor no (0)')
        return flag
      })
      allowed = raised.map(({ machine }) => machine).filter((machine) => allowed?.includes(machine) ?? true)
    }
    return { offers, allowed, isFaulty: findings.problemCount > before }
  }
}

export function limitedTo(offers: Offer[], allowed: string[] | undefined): Offer[] {
  if (!allowed) return offers
  return offers.flatMap((offer) =>
    offer.machine === undefined
      ? allowed.map((machine) => ({ ...offer, machine }))
      : allowed.includes(offer.machine)
        ? offer
        : [],
  )
}

export function keyColumnOf(table: Table): Column | undefined {
  const roles = table.kind === 'jobs' ? (['id'] as const) : (['id', 'product', 'family'] as const)
  return roles.map((role) => columnOf(table, role)).find(Boolean)
}

/** Whether a job or product has a row for each of its machines. Later rows may leave its id out. */
export function hasRowPerMachine(table: Table): boolean {
  if (!columnOf(table, 'machine') || !columnOf(table, 'time')) return false
  const key = keyColumnOf(table)
  const keys = new Set(table.rows.map((row) => textOf(cellAt(table, row, key))))
  const isList = (row: number): boolean =>
    /[,;|]/.test(textOf(cellAt(table, row, columnOf(table, 'machine'))))
  return keys.size - Number(keys.has('')) < table.rows.length && !table.rows.some(isList)
}

/** Rows that differ in their operation follow one another, and are no choice of machines. */
export function checkSingleStep(table: Table, groups: Iterable<number[]>, { findings }: Context): void {
  const step = table.columns.find(
    ({ words, role, settled }) => words.fits.step && role === 'extra' && !settled,
  )
  const hasSteps = (rows: number[]): boolean =>
    new Set(rows.flatMap((row) => textAt(table, row, step) ?? [])).size > 1
  if (!step || ![...groups].some(hasSteps)) return
  findings.inColumn(table, step, 'a job has several operations, and Loadmax plans one operation a job', [
    { label: 'They are alternatives', column: { role: 'extra' } },
  ])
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
