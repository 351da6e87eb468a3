import { serialOf, type Cell, type Sheet, type Style } from '../../export/excel/sheet'
import { createClock } from '../../model/calendar'
import type { Calendar } from '../../model/instance'
import { formatWallClock, MINUTES_PER_DAY, type WallClock } from '../../model/wall-clock'

const HEADER: Style = { bold: true, fill: 'E3E9F2', format: '@' }
const TEXT: Style = { format: '@' }
export const DAY: Style = { format: 'yyyy-mm-dd' }
const DAY_AND_TIME: Style = { format: 'yyyy-mm-dd hh:mm' }

export type Entry = Cell | Cell['value'] | null
export type Page = Sheet & { rows: { cells: Cell[] }[] }
export type Field<Row> = [header: string, value: (row: Row) => Entry]

/** How clock minutes are written: as dates where there is a calendar. */
export interface Moments {
  unit: string
  at(minutes: number | undefined): Entry
  dueAt(minutes: number | undefined): Entry
}

export function momentsOf(calendar: Calendar | undefined): Moments {
  if (!calendar) return { unit: ' (min)', at: (minutes) => minutes, dueAt: (minutes) => minutes }
  const { start } = createClock(calendar)
  const at = (minutes: number | undefined): Entry =>
    minutes === undefined ? undefined : date(start + minutes)
  // A due date with no time of day means the end of that day.
  const dueAt = (minutes: number | undefined): Entry =>
    minutes !== undefined && (start + minutes) % MINUTES_PER_DAY === 0
      ? date(start + minutes - MINUTES_PER_DAY, DAY)
      : at(minutes)
  return { unit: '', at, dueAt }
}

export function page<Row>(name: string, rows: Row[], fields: Field<Row>[]): Page {
  const header = fields.map(([value]) => ({ value, style: HEADER }))
  const body = rows.map((row) => fields.map(([, value]) => cellOf(value(row))))
  return {
    name,
    rows: [header, ...body].map((cells) => ({ cells })),
    widths: fields.map(([header], at) =>
      body
        .slice(0, 200)
        .reduce((width, cells) => Math.max(width, widthOf(cells[at])), Math.max(9, header.length + 5)),
    ),
    isList: true,
  }
}

function widthOf({ value = '', style }: Cell): number {
  return Math.min(50, Math.max(String(value).length, style?.format?.length ?? 0) + 2)
}

function cellOf(entry: Entry): Cell {
  return typeof entry === 'object' ? (entry ?? {}) : { value: entry }
}

export function text(value: string | undefined): Entry {
  return value === undefined ? undefined : { value, style: TEXT }
}

export function date(time: WallClock, style = DAY_AND_TIME): Entry {
  return { value: serialOf(time) ?? formatWallClock(time), style }
}

/** The fields in which some row has a value. */
export function used<Row>(rows: Row[], fields: Field<Row>[]): Field<Row>[] {
  return fields.filter(([, value]) => rows.some((row) => value(row) !== undefined))
}
