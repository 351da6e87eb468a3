import { MINUTES_PER_DAY, formatWallClock, parseWallClock, type WallClock } from '../../model/wall-clock'
import { quoted, type Findings } from '../findings'
import type { PreviewOptions } from '../options'
import { measureOf, type DateOrder } from '../mapping/roles'
import { textOf, type Cell } from '../files/sheet'
import {
  cellAt,
  columnOf,
  columnsOf,
  keyColumnOf,
  rowsBy,
  sampleOf,
  type Column,
  type Table,
} from '../layout/table'
import { forColumns } from '../questions/choices'
import { hasTimeZone, isStandIn, numberAsDate, parseDate, type Dated } from '../values/dates'
import { lookOf } from '../values/marks'
import { bareNumberOf } from './cell-readers'
import type { SettingCell } from './settings'

/** How a file's dates are read, and where they count from. */
export interface Timeline {
  /** Undefined for a list with no dates. */
  start?: WallClock
  /** Set where the file has typed dates that need one. */
  order?: DateOrder
  dateOf(cell: Cell, column: Column): Dated | undefined
}

type Place = Pick<SettingCell, 'table' | 'column'>

export function createTimeline(
  tables: Table[],
  startCell: SettingCell | undefined,
  options: PreviewOptions,
  findings: Findings,
): Timeline {
  const places: Place[] = tables.flatMap((table) =>
    table.columns
      .filter(
        ({ role }) =>
          measureOf(table.kind, role) === 'moment' ||
          (table.kind === 'holidays' && role !== 'extra') ||
          role === 'holiday' ||
          (['downtime', 'breaks', 'hours'].includes(table.kind) && role === 'day') ||
          (['overtime', 'closures'].includes(table.kind) && ['day', 'from', 'to'].includes(role)),
      )
      .map((column) => ({ table, column })),
  )
  const order = dateOrderOf([...places, ...(startCell ? [startCell] : [])], options, findings)
  const epoch = tables.find(({ kind }) => kind === 'jobs')?.sheet.epoch
  const dateOf = (cell: Cell, { unit }: Column): Dated | undefined => {
    if (isStandIn(cell)) return undefined
    if (typeof cell === 'object' && cell.kind === 'date')
      return { time: cell.time, hasTime: cell.hasTime || cell.time % MINUTES_PER_DAY !== 0 }
    const number = bareNumberOf(cell, 'point') ?? bareNumberOf(cell, 'comma')
    if (number !== undefined)
      return unit === 'date' || number >= 19_000_101 ? numberAsDate(number, epoch) : undefined
    return typeof cell === 'string' ? parseDate(cell, order ?? 'dmy') : undefined
  }

  const stated = statedStart(startCell, options, dateOf, findings)
  for (const place of places) recogniseSerials(place, stated !== undefined, findings)
  const isDated = ({ table, column }: Place): boolean =>
    sampleOf(table, column).some((cell) => dateOf(cell, column))
  const needsStart =
    places.some(isDated) ||
    isDate(options.now) ||
    tables.some(
      (table) =>
        table.rows.length > 0 &&
        (table.kind === 'hours' ||
          (table.kind === 'machines' && columnsOf(table, 'from', 'hours', 'weekday').length > 0)),
    )
  if (stated !== undefined || !needsStart) return { start: stated, order, dateOf }

  const first = firstRelease(tables, dateOf)
  const [today, now] = [options.today, options.now].map((text) => parseWallClock(String(text)) ?? undefined)
  const start = Math.min(first ?? today ?? now ?? 0, now ?? Infinity)
  if (options.today) {
    const when = start === first ? 'at the first release' : start === today ? 'today' : 'now'
    findings.notice(`The file does not say when the plan starts, so it starts ${when}.`)
  } else {
    const example = first === undefined && now === undefined ? '2027-03-26 06:00' : formatWallClock(start)
    findings.inFile('The list has dates, and does not say when the plan starts.', {
      asks: 'start',
      hint: `Give it as --start "${example}"${start === first ? ', which is the first release' : ''}.`,
    })
  }
  return { start: start || startOfAny(places, dateOf), order, dateOf }
}

function isDate(now: PreviewOptions['now']): boolean {
  return typeof now === 'string' && parseWallClock(now) !== null
}

/** Until the start is given, any of the file's dates keeps the others within range. */
function startOfAny(places: Place[], dateOf: Timeline['dateOf']): WallClock {
  const dates = places.flatMap(({ table, column }) =>
    sampleOf(table, column).flatMap((cell) => dateOf(cell, column) ?? []),
  )
  return dates[0]?.time ?? 0
}

/** It is no start for the plan where a job with no release is due before it. */
function firstRelease(tables: Table[], dateOf: Timeline['dateOf']): WallClock | undefined {
  const jobs = tables.find(({ kind }) => kind === 'jobs')
  if (!jobs) return undefined
  const earliest = (role: 'release' | 'due', rows: number[]): WallClock => {
    const column = columnOf(jobs, role)
    return rows.reduce(
      (least, row) =>
        Math.min(least, (column && dateOf(cellAt(jobs, row, column), column)?.time) ?? Infinity),
      Infinity,
    )
  }
  const first = earliest('release', jobs.rows)
  if (first === Infinity) return undefined
  const unreleased = [...rowsBy(jobs, keyColumnOf(jobs)).values()].filter(
    (rows) => earliest('release', rows) === Infinity,
  )
  return earliest('due', unreleased.flat()) <= first ? undefined : first
}

function statedStart(
  cell: SettingCell | undefined,
  { start }: PreviewOptions,
  dateOf: Timeline['dateOf'],
  findings: Findings,
): WallClock | undefined {
  if (start !== undefined) {
    const time = parseWallClock(start)
    if (time === null)
      findings.inFile(`The plan's start ${quoted(start)} is not a date such as 2027-03-26 06:00.`)
    return time ?? 0
  }
  if (!cell) return undefined
  const { table, row, column } = cell
  const value = cellAt(table, row, column)
  if (textOf(value) === '0') return undefined
  const time = dateOf(value, { ...column, unit: 'date' })?.time
  if (time === undefined) findings.inCell(table, row, column, 'that is not a date such as 2027-03-26 06:00')
  return time ?? 0
}

/** One date that reads only one way settles the order for the whole file. */
function dateOrderOf(places: Place[], options: PreviewOptions, findings: Findings): DateOrder | undefined {
  const votes = { dmy: 0, mdy: 0 }
  let doubtful: SettingCell | undefined
  for (const { table, column } of places) {
    const seen = new Set<string>()
    for (const row of table.rows) {
      const cell = cellAt(table, row, column)
      if (typeof cell !== 'string' || seen.has(cell) || isStandIn(cell) || !/\d[./-] ?\d+[./-]/.test(cell))
        continue
      seen.add(cell)
      if (hasTimeZone(cell))
        findings.notice('Time zones are ignored: each date is read as the clock time that it shows.')
      const [dmy, mdy] = [parseDate(cell, 'dmy'), parseDate(cell, 'mdy')]
      if (dmy && mdy && dmy.time !== mdy.time) doubtful ??= { table, row, column }
      else if (Boolean(dmy) !== Boolean(mdy)) votes[dmy ? 'dmy' : 'mdy']++
    }
  }
  const given = options.dateOrder ?? options.mapping?.dateOrder
  if (votes.dmy + votes.mdy > 0) return given ?? (votes.dmy >= votes.mdy ? 'dmy' : 'mdy')
  if (!doubtful || given) return doubtful && given

  const { table, row, column } = doubtful
  const text = textOf(cellAt(table, row, column))
  const readAs = (order: DateOrder): string =>
    new Date(parseDate(text, order)!.time * 60_000).toLocaleDateString('en-GB', {
      dateStyle: 'long',
      timeZone: 'UTC',
    })
  // No country writes the month first with dots.
  if (/\d\. ?\d+\. ?\d/.test(text))
    findings.notice(`Dates are read day first: ${quoted(text)} is ${readAs('dmy')}.`)
  else {
    findings.inCell(
      table,
      row,
      column,
      `that can be ${readAs('dmy')} or ${readAs('mdy')}, and no other date settles it`,
      {
        choices: (['dmy', 'mdy'] as const).map((dateOrder) => ({
          label: readAs(dateOrder),
          mapping: { dateOrder },
        })),
        hint: 'Choose with --date-order dmy or --date-order mdy.',
      },
    )
  }
  return 'dmy'
}

/** Dates that have lost their format are numbers around 46,000, which could also be minutes. */
function recogniseSerials({ table, column }: Place, hasStart: boolean, findings: Findings): void {
  const numbers = sampleOf(table, column)
    .filter((cell) => lookOf(cell) === 'number' && textOf(cell) !== '0' && !isStandIn(cell))
    .map((cell) => bareNumberOf(cell, 'point') ?? bareNumberOf(cell, 'comma') ?? 0)
  const areSerials = numbers.length > 0 && numbers.every((value) => value < 1e6 && numberAsDate(value))
  if (column.unit || !areSerials) return
  if (hasStart || sampleOf(table, column).some((cell) => lookOf(cell) === 'date')) {
    column.unit = 'date'
    findings.notice(`The numbers in ${quoted(column.header)} are read as Excel's dates.`, table)
  } else {
    findings.inColumn(table, column, `${numbers[0]} can be minutes, or a date that has lost its format`, [
      forColumns(table, 'They are dates', column, { unit: 'date' }),
      forColumns(table, 'They are minutes', column, { unit: 'minutes' }),
    ])
  }
}
