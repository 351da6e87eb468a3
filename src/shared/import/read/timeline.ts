import { MINUTES_PER_DAY, formatWallClock, parseWallClock, type WallClock } from '../../model/wall-clock'
import { quoted, type Findings } from '../findings'
import type { PreviewOptions } from '../options'
import { measureOf, type DateOrder } from '../mapping/roles'
import { textOf, type Cell } from '../files/sheet'
import { cellAt, sampleOf, type Column, type Table } from '../layout/table'
import { hasTimeZone, numberAsDate, parseDate, type Dated } from '../values/dates'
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
          (table.kind === 'downtime' && role === 'day'),
      )
      .map((column) => ({ table, column })),
  )
  const order = dateOrderOf([...places, ...(startCell ? [startCell] : [])], options, findings)
  const dateOf = (cell: Cell, { unit }: Column): Dated | undefined => {
    if (typeof cell === 'object' && cell.kind === 'date')
      return { time: cell.time, hasTime: cell.hasTime || cell.time % MINUTES_PER_DAY !== 0 }
    const number = bareNumberOf(cell, 'point') ?? bareNumberOf(cell, 'comma')
    if (number !== undefined)
      return unit === 'date' || number >= 19_000_101 ? numberAsDate(number, tables[0].sheet.epoch) : undefined
    return typeof cell === 'string' ? parseDate(cell, order ?? 'dmy') : undefined
  }

  const stated = statedStart(startCell, options, dateOf, findings)
  for (const place of places) recogniseSerials(place, stated !== undefined, findings)
  const datesIn = ({ table, column }: Place): WallClock[] =>
    table.rows.flatMap((row) => dateOf(cellAt(table, row, column), column)?.time ?? [])
  const isDated = ({ table, column }: Place): boolean =>
    sampleOf(table, column).some((cell) => dateOf(cell, column))
  const needsStart =
    places.some(isDated) || tables.some(({ kind, rows }) => kind === 'hours' && rows.length > 0)
  if (stated !== undefined || !needsStart) return { start: stated, order, dateOf }

  const releases = places.filter(({ column }) => column.role === 'release').flatMap(datesIn)
  const first = releases.length > 0 ? releases.reduce((a, b) => Math.min(a, b)) : undefined
  const start = first ?? parseWallClock(options.today ?? '') ?? places.flatMap(datesIn)[0] ?? 0
  if (options.today)
    findings.notice(
      `The file does not say when the plan starts, so it starts ${first === undefined ? 'today' : 'at the first release'}.`,
    )
  else {
    const example = first === undefined ? '2027-03-26 06:00' : formatWallClock(first)
    findings.inFile('The list has dates, and does not say when the plan starts.', {
      hint: `Give it as --start "${example}"${first === undefined ? '' : ', which is the first release'}.`,
    })
  }
  return { start, order, dateOf }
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
      if (typeof cell !== 'string' || seen.has(cell) || !/\d[./-] ?\d+[./-]/.test(cell)) continue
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
    .filter((cell) => lookOf(cell) === 'number')
    .map((cell) => bareNumberOf(cell, 'point') ?? bareNumberOf(cell, 'comma') ?? 0)
  const areSerials = numbers.length > 0 && numbers.every((value) => value < 1e6 && numberAsDate(value))
  if (column.unit || !areSerials) return
  if (hasStart || sampleOf(table, column).some((cell) => lookOf(cell) === 'date')) {
    column.unit = 'date'
    findings.notice(`The numbers in ${quoted(column.header)} are read as Excel's dates.`, table)
  } else {
    findings.inColumn(table, column, `${numbers[0]} can be minutes, or a date that has lost its format`, [
      { label: 'They are dates', column: { unit: 'date' } },
      { label: 'They are minutes', column: { unit: 'minutes' } },
    ])
  }
}
