import type { Job } from '../../model/instance'
import { quoted } from '../findings'
import { textOf } from '../files/sheet'
import { cellAt, columnOf, columnsOf, rowName, type Column, type Table } from '../layout/table'
import { flagOf } from '../values/marks'
import { OWN_MARK } from '../words/headers'
import { amountReader, textAt, type Reader } from './cell-readers'
import type { Context } from './context'
import { momentReader } from './moments'
import { limitedTo, timesReader, type Offer } from './offers'
import type { Roster } from './roster'
import type { Routings } from './routings'
import { weightReader } from './weights'

/** A job before the machines are all known. Its moments are clock minutes. */
export interface JobDraft extends Omit<Job, 'times'> {
  row: number
  offers: Offer[]
  allowed?: string[]
  quantity?: number
  /** Its times have a problem that has been reported. */
  isFaulty: boolean
}

export function readJobs(
  table: Table,
  groups: Map<string, number[]>,
  roster: Roster,
  routings: Routings | undefined,
  context: Context,
): JobDraft[] {
  const { findings } = context
  const column = columnOf.bind(null, table)
  const timesAt = timesReader(table, roster, context)
  const weightAt = weightReader(table, context)
  const releaseAt = momentReader(table, column('release'), 'start', context, {
    timeOfDay: column('release-time'),
  })
  const dueAt = momentReader(table, column('due'), 'end', context, { timeOfDay: column('due-time') })
  let quantityAt: Reader | undefined
  const extraAt = extraReader(table)

  return Array.from(groups, ([id, rows]): JobDraft => {
    const [row] = rows
    /** A job's rows may repeat a value or leave it out, but not contradict it. */
    const agreed = <Value>(
      source: Column | undefined,
      read: (row: number) => Value | undefined,
    ): Value | undefined => {
      let first: { row: number; value: Value } | undefined
      for (const other of source ? rows : []) {
        if (first && cellAt(table, other, source) === cellAt(table, first.row, source)) continue
        const value = read(other)
        if (value === undefined || Number.isNaN(value)) continue
        first ??= { row: other, value }
        if (value !== first.value)
          findings.inCell(
            table,
            other,
            source!,
            `job ${id} has another value in ${rowName(table, first.row)}`,
          )
      }
      return first?.value
    }
    const text = (source: Column | undefined): string | undefined =>
      agreed(source, (at) => textAt(table, at, source))

    const times = rows.map(timesAt)
    let offers: Offer[] = []
    for (const [at, { offers: own, allowed }] of times.entries()) {
      const fresh = limitedTo(own, allowed)
      const twice = at > 0 && fresh.find(({ machine }) => offers.some((offer) => offer.machine === machine))
      if (twice) findings.inRow(table, rows[at], `job ${id} has a time for ${twice.machine} already`)
      else offers.push(...fresh)
    }
    let isFaulty = times.some((entry) => entry.isFaulty)
    let family = text(column('family'))
    if (routings && offers.length === 0 && !isFaulty) {
      const route = routings.find(text(routings.key) ?? '')
      if (!route) findings.inCell(table, row, routings.key, `job ${id} has no routing`)
      offers = limitedTo(route?.offers ?? [], times[0].allowed)
      isFaulty = route?.isFaulty ?? true
      family ??= route?.family
    }
    // A quantity that nothing is multiplied by is the planner's own, and may hold anything.
    const needsQuantity =
      offers.some(({ perPiece }) => perPiece !== undefined) || (offers.length === 0 && !isFaulty)
    const quantity = needsQuantity
      ? agreed(column('quantity'), (quantityAt ??= amountReader(table, column('quantity'), findings)))
      : undefined

    return {
      id,
      weight: agreed(column('weight') ?? column('priority'), weightAt) ?? 1,
      release: agreed(column('release'), releaseAt) ?? 0,
      due: agreed(column('due'), dueAt),
      family,
      delivered: flagOf(cellAt(table, row, column('delivered'))) || undefined,
      extra: extraAt(row),
      row,
      offers,
      allowed: times[0].allowed,
      quantity,
      isFaulty,
    }
  })
}

export function noteBlanks(table: Table, jobs: JobDraft[], { findings }: Context): void {
  const meanings = { due: 'is never late', weight: 'has weight 1', priority: 'has weight 1' } as const
  for (const role of ['due', 'weight', 'priority'] as const) {
    const column = columnOf(table, role)
    const blank = column && jobs.find(({ row }) => textAt(table, row, column) === undefined)
    if (blank)
      findings.notice(
        `A job with nothing in ${quoted(column.header)}, such as ${blank.id}, ${meanings[role]}.`,
      )
  }
}

function extraReader(table: Table): (row: number) => Job['extra'] {
  const columns = columnsOf(table, 'extra', 'product', 'quantity', 'priority').filter(
    ({ text }) => text !== '',
  )
  const names = columns.map(({ header }) =>
    header.endsWith(OWN_MARK) ? header.slice(0, -OWN_MARK.length) : header,
  )
  return (row) =>
    Object.fromEntries(
      columns.flatMap((column, at) => {
        const cell = cellAt(table, row, column)
        const text = textOf(cell)
        const isNumber = typeof cell === 'number' || (!table.sheet.typed && /^(0|[1-9]\d{0,8})$/.test(text))
        return cell === undefined ? [] : [[names[at], isNumber ? Number(text) : text]]
      }),
    )
}
