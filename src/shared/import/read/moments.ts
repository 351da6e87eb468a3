import type { Edge } from '../../model/calendar'
import { MINUTES_PER_DAY, type WallClock } from '../../model/wall-clock'
import { quoted } from '../findings'
import { textOf, type Cell } from '../files/sheet'
import { cellAt, sampleOf, type Column, type Table } from '../layout/table'
import { isStandIn, parseClockTime } from '../values/dates'
import { toWholeSeconds } from '../values/durations'
import { lookOf } from '../values/marks'
import { bareNumberOf, decimalOf, minutesOf, readerOf, type Reader } from './cell-readers'
import type { Context } from './context'

/** Further than this from the start (190 years), a number is something else, such as a Unix time. */
const FARTHEST = 1e8

interface Companions {
  /** A column with the time of day for this column's dates. */
  timeOfDay?: Column
  /** A column with the date for this column's times of day. */
  day?: Column
}

/** Reads clock minutes from the plan's start. At the `end` edge, a day or a period means its end. */
export function momentReader(
  table: Table,
  column: Column | undefined,
  edge: Edge,
  context: Context,
  { timeOfDay, day }: Companions = {},
): Reader {
  if (!column) return () => undefined
  const { findings, timeline, periodLength } = context
  const { start = 0 } = timeline
  const decimal = decimalOf(table, column, findings)
  const sample = sampleOf(table, column)
  const dates = sample.flatMap((cell) => timeline.dateOf(cell, column) ?? [])
  // In a cell formatted as a date and time, 0 and 1 read as times.
  const isZero = (cell: Cell): boolean => /^(0|0:00|24:00)$/.test(textOf(cell))
  const isAmongDates =
    column.unit === 'date' ||
    (dates.length > 0 && dates.length * 2 > sample.filter((cell) => !isStandIn(cell) && !isZero(cell)).length)
  // Exports often write a bare day as its midnight.
  const areDays = dates.every(({ time }) => time % MINUTES_PER_DAY === 0)
  const areClockTimes =
    timeline.start !== undefined && !column.unit && sample.every((cell) => isClockTime(cell))
  if (areClockTimes && sample.length > 0 && !day)
    findings.notice(
      `${quoted(column.header)} holds times of day, which are read on the plan's first day.`,
      table,
    )
  if (column.unit === 'periods' && !periodLength) {
    findings.inTable(
      table,
      `${quoted(column.header)} holds period numbers, and the period length is not given`,
      { asks: 'periodLength', hint: 'Give it with --period.' },
    )
  }
  const readTimeOfDay = readerOf(
    table,
    timeOfDay,
    findings,
    (cell) => clockTimeOf(cell) ?? 'that is not a time of day',
  )

  const endOfDay = (time: WallClock): WallClock => {
    if (column.role === 'due') findings.notice('A due date with no time of day means the end of that day.')
    return time + MINUTES_PER_DAY
  }
  const parse = (cell: Cell, row: number): number | string | undefined => {
    if (isStandIn(cell) || (isAmongDates && !day && isZero(cell))) {
      findings.notice(`In ${quoted(column.header)}, ${quoted(textOf(cell))} is read as no date.`, table)
      return undefined
    }
    const date = timeline.dateOf(cell, column)
    if (date) {
      const isDay = !date.hasTime || areDays
      const clock = isDay ? readTimeOfDay(row) : 0
      return toWholeSeconds(
        (clock === undefined && edge === 'end' ? endOfDay(date.time) : date.time + (clock ?? 0)) - start,
      )
    }
    const ownDay = day && timeline.dateOf(cellAt(table, row, day), { ...day, unit: 'date' })
    if (ownDay ?? areClockTimes) {
      const midnight = Math.floor((ownDay?.time ?? start) / MINUTES_PER_DAY) * MINUTES_PER_DAY
      const clock = clockTimeOf(cell)
      return clock === undefined ? 'that is not a time of day' : midnight + clock - start
    }
    const number = bareNumberOf(cell, decimal)
    if (column.unit === 'periods') {
      const period = number ?? Number(/^\p{L}+ ?(\d+)$/u.exec(textOf(cell))?.[1])
      if (!Number.isInteger(period) || (edge === 'start' && period < 1))
        return 'periods are whole numbers, counted from 1'
      return (edge === 'start' ? period - 1 : period) * (periodLength ?? 0)
    }
    const minutes = isAmongDates ? undefined : minutesOf(cell, column, decimal)
    if (minutes !== undefined)
      return Math.abs(minutes) > FARTHEST ? "that is too far from the plan's start" : minutes
    if (lookOf(cell) === 'date')
      return `that is not a date with the ${timeline.order === 'mdy' ? 'month' : 'day'} first`
    return isAmongDates ? 'that is not a date' : 'that is neither a number nor a date'
  }
  return readerOf(table, column, findings, parse)
}

/** Minutes since midnight. */
export function clockTimeOf(cell: Cell): number | undefined {
  if (typeof cell === 'object' && cell.kind === 'time')
    return cell.minutes <= MINUTES_PER_DAY ? cell.minutes : undefined
  if (typeof cell === 'number' && cell > 0 && cell < 1) return toWholeSeconds(cell * MINUTES_PER_DAY)
  if (typeof cell === 'number' && !Number.isInteger(cell))
    return cell < 24 && cell % 0.25 === 0 ? cell * 60 : undefined
  return parseClockTime(textOf(cell).replace(/^(\d\d?)(\d\d)$/, '$1:$2'))
}

function isClockTime(cell: Cell): boolean {
  if (typeof cell === 'object') return cell.kind === 'time' && !cell.elapsed
  return typeof cell === 'string' && /:|[ap]m$|uhr$/i.test(cell) && parseClockTime(cell) !== undefined
}
