import type { Cell, Sheet } from 'write-excel-file/universal'
import { createClock } from '../../model/calendar'
import { toClockTime } from '../../model/clock-time'
import type { Calendar, Instance, Job } from '../../model/instance'
import { MINUTES_PER_DAY, MS_PER_MINUTE, parseWallClock, type WallClock } from '../../model/wall-clock'
import { textCell, writeWorkbook } from '../../export/xlsx'
import { TEMPLATE, TEMPLATE_NOTES } from './template'
import { ownHeader } from '../words/headers'

const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday']

type Page = Sheet<Blob>
type Field<Row> = [header: string, value: (row: Row) => Cell]

/** How clock minutes are written: as dates where there is a calendar. */
interface Moments {
  unit: string
  at(minutes: number | undefined): Cell
  dueAt(minutes: number | undefined): Cell
}

/** A workbook that reads back as the same instance. */
export function instanceToWorkbook(instance: Instance): Promise<Uint8Array> {
  return writeWorkbook(pagesOf(instance))
}

/** A small job list with every optional sheet, for planners to type over. */
export function templateWorkbook(): Promise<Uint8Array> {
  const notes = TEMPLATE_NOTES.map((note): Cell[] => [{ value: note, wrap: true }])
  return writeWorkbook([...pagesOf(TEMPLATE), { sheet: 'Notes', data: notes, columns: [{ width: 110 }] }])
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
    page('Holidays', calendar?.holidays ?? [], [
      ['Holiday', (day) => date(parseWallClock(day)!, 'yyyy-mm-dd')],
    ]),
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
    ...optional.filter(({ data }) => data.length > 1),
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

function ownValue(extra: NonNullable<Job['extra']>, header: string): Cell {
  const value = Object.hasOwn(extra, header) ? extra[header] : undefined
  return typeof value === 'number' ? value : text(value)
}

function settingsOf(instance: Instance, { unit, at }: Moments): [string, Cell][] {
  const settings: [string, Cell][] = [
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
  const at = (minutes: number | undefined): Cell =>
    minutes === undefined ? undefined : date(start + minutes, 'yyyy-mm-dd hh:mm')
  // A due date with no time of day means the end of that day.
  const dueAt = (minutes: number | undefined): Cell =>
    minutes !== undefined && (start + minutes) % MINUTES_PER_DAY === 0
      ? date(start + minutes - MINUTES_PER_DAY, 'yyyy-mm-dd')
      : at(minutes)
  return { unit: '', at, dueAt }
}

function page<Row>(sheet: string, rows: Row[], fields: Field<Row>[]): Page {
  const header = fields.map(([value]): Cell => ({
    ...textCell(value),
    fontWeight: 'bold',
    backgroundColor: '#E3E9F2',
  }))
  return {
    sheet,
    data: [header, ...rows.map((row) => fields.map(([, value]) => value(row)))],
    columns: fields.map(([name]) => ({ width: Math.max(fields.length > 2 ? 17 : 30, name.length + 2) })),
    stickyRowsCount: 1,
  }
}

function text(value: string | undefined): Cell {
  return value === undefined ? undefined : textCell(value)
}

function date(time: WallClock, format: string): Cell {
  return { value: new Date(Math.round(time * MS_PER_MINUTE)), type: Date, format }
}
