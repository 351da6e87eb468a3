import { formatList } from '../../model/format'
import type { Calendar, DatedHours, Shift } from '../../model/instance'
import { nameFinder } from '../../model/names'
import { formatWallClock } from '../../model/wall-clock'
import { withoutEmpty } from '../../model/without-empty'
import { textOf } from '../files/sheet'
import { cellAt, columnOf, columnsOf, rowsBy, type Table } from '../layout/table'
import { unused } from '../questions/choices'
import { flagOf } from '../values/marks'
import { textAt } from './cell-readers'
import { tablesOf, type Context } from './context'
import { changesOf, dateAt, holidaysOf, type Changes } from './dated-hours'
import { machineOfSheet, machinesIn, standsForAll } from './named-machines'
import type { Roster } from './roster'
import { shiftsOf } from './shifts'

/** The shifts by machine. Those of the plant are under undefined. */
type Weeks = Map<string | undefined, Shift[]>

export function readCalendar(ids: string[], roster: Roster, context: Context): Calendar | undefined {
  const { findings, timeline, tables } = context
  if (timeline.start === undefined) return undefined
  const weeks: Weeks = new Map()
  const changes: Changes = { overtime: [], closures: [] }
  const hours = [
    ...tablesOf(context, 'hours', ['from', 'hours', 'weekday', 'holiday', 'change']),
    ...tablesOf(context, 'overtime', ['day', 'from']),
    ...tablesOf(context, 'closures', ['day', 'from']),
    ...tables.filter(({ kind }) => kind === 'machines'),
  ].filter((table) => isOfDates(table) || columnsOf(table, 'from', 'hours', 'weekday', 'change').length > 0)

  for (const table of hours) {
    const ownersAt = ownersReader(table, ids, roster, context)
    for (const row of table.rows) {
      const machines = ownersAt(row)
      const isDated =
        isOfDates(table) || (dateAt(table, row, 'day', context) ?? dateAt(table, row, 'from', context))
      if (isDated) addChanges(changes, changesOf(table, row, context), machines)
      else {
        const shifts = shiftsOf(table, row, context)
        // A machine with nothing beside its name works the plant's hours.
        if (shifts.length > 0 || table.kind === 'hours') addShifts(weeks, shifts, machines)
      }
    }
  }
  addNamedShifts(weeks, ids, roster, context)

  const machineShifts = ids.flatMap((machine) =>
    weeks.has(machine) ? { machine, shifts: weeks.get(machine)! } : [],
  )
  const others = ids.filter((id) => !weeks.has(id))
  if (machineShifts.length > 0 && others.length > 0 && !weeks.has(undefined))
    findings.notice(`No shift is given for ${formatList(others)}, so they work around the clock.`)
  // Plan minutes run in the plant's shifts, so those must not outlast every machine's.
  const shifts =
    weeks.get(undefined) ??
    (others.length === 0 ? distinct(machineShifts.flatMap((week) => week.shifts)) : undefined)
  const holidays = [
    ...tablesOf(context, 'holidays', ['holiday']),
    ...tables.filter(({ kind }) => kind === 'hours'),
  ].flatMap((table) => holidaysOf(table, context))
  return {
    start: formatWallClock(timeline.start),
    ...(shifts && { shifts }),
    ...withoutEmpty({ holidays: [...new Set(holidays)], machineShifts, ...changes }),
  }
}

function isOfDates({ kind }: Table): boolean {
  return kind === 'overtime' || kind === 'closures'
}

/** The machines that a row holds for; undefined for the plant. */
function ownersReader(
  table: Table,
  ids: string[],
  roster: Roster,
  context: Context,
): (row: number) => string[] | undefined {
  const [column, flags] = [columnOf(table, 'machine'), columnsOf(table, 'machine-flag')]
  const ofSheet = column ? undefined : machineOfSheet(table, ids)
  // Where the first row names a machine, later rows of it may leave the name out. The plant's rows come first.
  const isGrouped = table.kind === 'hours' && textAt(table, table.rows[0], column) !== undefined
  let named: number | undefined
  return (row) => {
    if (flags.length > 0)
      return flags.flatMap(
        (flag) => (flagOf(cellAt(table, row, flag)) && roster.named(flag.words.machine)) || [],
      )
    if (textAt(table, row, column) !== undefined) named = row
    else if (!isGrouped) named = undefined
    if (named === undefined || standsForAll(textAt(table, named, column)!, roster))
      return (ofSheet && [ofSheet]) || undefined
    if (named !== row)
      context.findings.notice('A row that names no machine holds for the machine above it.', table)
    return machinesIn(table, named, column!, ids, roster, context)
  }
}

function addShifts(weeks: Weeks, shifts: Shift[], machines: string[] | undefined): void {
  for (const machine of machines ?? [undefined])
    weeks.set(machine, [...(weeks.get(machine) ?? []), ...shifts])
}

function addChanges(changes: Changes, more: Changes, machines: string[] | undefined): void {
  const owned = (hours: DatedHours): DatedHours => ({ ...hours, ...(machines && { machines }) })
  changes.overtime.push(...more.overtime.map(owned))
  changes.closures.push(...more.closures.map(owned))
}

/** The sheet of machines may name each one's shifts, as `Early, Late`, and the sheet of hours say when those are. */
function addNamedShifts(weeks: Weeks, ids: string[], roster: Roster, context: Context): void {
  const [hours, machines] = (['hours', 'machines'] as const).map((kind) =>
    context.tables.find((table) => table.kind === kind),
  )
  const own = machines && columnOf(machines, 'shift-names')
  const names = hours?.columns.find(({ words }) => words.fits.hours)
  if (!own) return
  if (!hours || !names)
    return context.findings.inColumn(machines, own, 'no sheet of working hours names its shifts', [
      unused(machines, own),
    ])
  const rowsOf = rowsBy(hours, names)
  const find = nameFinder(rowsOf.keys())

  for (const row of machines.rows) {
    const text = textOf(cellAt(machines, row, own))
    const found = (find(text) ? [text] : text.split(/\s*[,;/+&]\s*/)).filter(Boolean).map(find)
    if (found.includes(undefined))
      context.findings.inCell(machines, row, own, `the sheet ${hours.sheet.name} has no such shift`)
    else if (found.length > 0) {
      const shifts = found.flatMap((name) => rowsOf.get(name!)!.flatMap((at) => shiftsOf(hours, at, context)))
      addShifts(
        weeks,
        shifts,
        machinesIn(machines, row, columnOf(machines, 'machine')!, ids, roster, context),
      )
    }
  }
}

function distinct(shifts: Shift[]): Shift[] {
  return [...new Map(shifts.map((shift) => [JSON.stringify(shift), shift])).values()]
}
