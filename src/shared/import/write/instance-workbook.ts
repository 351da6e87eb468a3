import { serialOf, type Cell, type Sheet, type Style } from '../../export/excel/sheet'
import { writeXlsx } from '../../export/excel/xlsx'
import { createClock } from '../../model/calendar'
import { toClockTime } from '../../model/clock-time'
import type { Calendar, Instance, Job } from '../../model/instance'
import { formatWallClock, MINUTES_PER_DAY, parseWallClock, type WallClock } from '../../model/wall-clock'
import { TEMPLATE, TEMPLATE_NOTES } from './template'
import { ownHeader } from '../words/headers'

const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday']

const HEADER: Style = { bold: true, fill: 'E3E9F2', format: '@' }
const TEXT: Style = { format: '@' }
const DAY: Style = { format: 'yyyy-mm-dd' }
const DAY_AND_TIME: Style = { format: 'yyyy-mm-dd hh:mm' }

type Entry = Cell | Cell['value'] | null
type Page = Sheet & { rows: { cells: Cell[] }[] }
type Field<Row> = [header: string, value: (row: Row) => Entry]

/** How clock minutes are written: as dates where there is a calendar. */
interface Moments {
  unit: string
  at(minutes: number | undefined): Entry
  dueAt(minutes: number | undefined): Entry
}

/** A workbook that reads back as the same instance. */
export async function instanceToWorkbook(instance: Instance): Promise<Uint8Array> {
  return writeXlsx(pagesOf(instance))
}

/** A small job list with every optional sheet, for planners to type over. */
export async function templateWorkbook(): Promise<Uint8Array> {
  const rows = TEMPLATE_NOTES.map((value) => ({ cells: [{ value, style: { wraps: true } }] }))
  return writeXlsx([...pagesOf(TEMPLATE), { name: 'Notes', rows, widths: [110] }])
}

function pagesOf(instance: Instance): Page[] {
  const { clockTime } = toClockTime(instance)
  const { machines, changeovers = [], calendar } = clockTime
  const moments = momentsOf(calendar)
  const { unit, at } = moments
  const windows = machines.flatMap(({ id, downtime = [] }) => downtime.map((window) => ({ id, ...window })))
  const optional = [
    page('Machines', machines, [
      ['Machine', ({ id }) => text(id)],
      [`Available from${unit}`, ({ availableAt }) => at(availableAt)],
      ['Initial family', ({ initialFamily }) => text(initialFamily)],
    ]),
    page('Settings', settingsOf(clockTime, moments), [
      ['Setting', ([name]) => name],
      ['Value', ([, value]) => value],
    ]),
    page('Working hours', calendar?.shifts ?? [], [
      ['Day', ({ day }) => WEEKDAYS[day - 1]],
      ['From', ({ from }) => from],
      ['To', ({ to }) => to],
    ]),
    page('Holidays', calendar?.holidays ?? [], [['Holiday', (day) => date(parseWallClock(day)!, DAY)]]),
    page('Downtime', windows, [
      ['Machine', ({ id }) => text(id)],
      [`From${unit}`, ({ from }) => at(from)],
      [`To${unit}`, ({ to }) => at(to)],
    ]),
    page('Changeovers', changeovers, [
      ['From', ({ from }) => text(from)],
      ['To', ({ to }) => text(to)],
      ['Time (min)', ({ minutes }) => minutes],
      ['Machine', ({ machine }) => text(machine)],
    ]),
  ]
  return [
    page('Jobs', clockTime.jobs, jobFields(clockTime, moments)),
    ...optional.filter(({ rows }) => rows.length > 1),
  ]
}

function jobFields({ jobs, machines }: Instance, { unit, at, dueAt }: Moments): Field<Job>[] {
  const used = (fields: Field<Job>[]): Field<Job>[] =>
    fields.filter(([, value]) => jobs.some((job) => value(job) !== undefined))
  const extraHeaders = [...new Set(jobs.flatMap(({ extra = {} }) => Object.keys(extra)))]
  return [
    ['Job', ({ id }) => text(id)],
    ['Weight', ({ weight }) => weight],
    [`Release${unit}`, ({ release }) => at(release)],
    [`Due${unit}`, ({ due }) => dueAt(due)],
    ...used([['Family', ({ family }) => text(family)]]),
    ...machines.map(({ id }, machine): Field<Job> => [`${id} (min)`, ({ times }) => times[machine]]),
    ...used([
      ['Pinned machine', ({ pin }) => text(pin?.machine)],
      [`Pinned start${unit}`, ({ pin }) => at(pin?.start)],
      ['Pinned period', ({ pin }) => pin?.period],
      ['Delivered by AGV', ({ delivered }) => (delivered ? 'yes' : undefined)],
    ]),
    ...extraHeaders.map((header): Field<Job> => [
      ownHeader(header),
      ({ extra = {} }) => ownValue(extra, header),
    ]),
  ]
}

function ownValue(extra: NonNullable<Job['extra']>, header: string): Entry {
  const value = Object.hasOwn(extra, header) ? extra[header] : undefined
  return typeof value === 'number' ? value : text(value)
}

function settingsOf(instance: Instance, { unit, at }: Moments): [string, Entry][] {
  const settings: [string, Entry][] = [
    ['Plan name', text(instance.name)],
    ['Plan start', instance.calendar && at(0)],
    ['Period length (min)', instance.periodLength],
    ['AGV capacity', instance.loadMax],
    ['Horizon (periods)', instance.horizon],
    [`Replanned at${unit}`, at(instance.now)],
    ['Zero is a time', instance.jobs.some(({ times }) => times.includes(0)) ? 'yes' : undefined],
  ]
  return settings.filter(([, value]) => value !== undefined)
}

function momentsOf(calendar: Calendar | undefined): Moments {
  if (!calendar) return { unit: ' (min)', at: (minutes) => minutes, dueAt: (minutes) => minutes }
  const { start } = createClock(calendar)
  const at = (minutes: number | undefined): Entry =>
    minutes === undefined ? undefined : date(start + minutes, DAY_AND_TIME)
  // A due date with no time of day means the end of that day.
  const dueAt = (minutes: number | undefined): Entry =>
    minutes !== undefined && (start + minutes) % MINUTES_PER_DAY === 0
      ? date(start + minutes - MINUTES_PER_DAY, DAY)
      : at(minutes)
  return { unit: '', at, dueAt }
}

function page<Row>(name: string, rows: Row[], fields: Field<Row>[]): Page {
  const header = fields.map(([value]) => ({ value, style: HEADER }))
  const body = rows.map((row) => fields.map(([, value]) => cellOf(value(row))))
  return {
    name,
    rows: [header, ...body].map((cells) => ({ cells })),
    widths: fields.map(([header]) => Math.max(fields.length > 2 ? 17 : 30, header.length + 5)),
    isList: true,
  }
}

function cellOf(entry: Entry): Cell {
  return typeof entry === 'object' ? (entry ?? {}) : { value: entry }
}

function text(value: string | undefined): Entry {
  return value === undefined ? undefined : { value, style: TEXT }
}

function date(time: WallClock, style: Style): Entry {
  return { value: serialOf(time) ?? formatWallClock(time), style }
}
