import type { ScheduledJob } from '@shared/desk/schedule'
import type { Edge } from '@shared/model/calendar'
import { formatNumber } from '@shared/model/format'
import type { Instance } from '@shared/model/instance'
import type { Column } from '../../ui'
import { timeWords } from '../time-words'

export const jobKey = ({ job }: ScheduledJob): string => job.id

export function textColumn<Row>(label: string, width: number, text: (row: Row) => string): Column<Row> {
  return { key: keyOf(label), label, width, text, sortBy: (row) => text(row) || null }
}

/** An undefined value leaves its cell empty. */
export function numberColumn<Row>(
  label: string,
  width: number,
  value: (row: Row) => number | undefined,
  format: (value: number) => string = formatNumber,
): Column<Row> {
  const text = (row: Row): string => {
    const number = value(row)
    return number === undefined ? '' : format(number)
  }
  return { key: keyOf(label), label, width, numeric: true, text, sortBy: value }
}

export function momentColumn<Row>(
  instance: Instance,
  label: string,
  edge: Edge,
  value: (row: Row) => number | undefined,
): Column<Row> {
  if (!instance.calendar) return numberColumn(`${label} (min)`, 92, value)
  const { moment } = timeWords(instance)
  return { ...numberColumn(label, 132, value, (minutes) => moment(minutes, edge)), numeric: false }
}

/** Wide enough for the longest of some texts, within reason. */
export function widthFor(texts: string[]): number {
  const longest = texts.reduce((most, text) => Math.max(most, text.length), 0)
  return Math.min(200, Math.max(80, 28 + 8 * longest))
}

export const jobWidth = ({ jobs }: Instance): number => widthFor(jobs.map(({ id }) => id))
export const machineWidth = ({ machines }: Instance): number => widthFor(machines.map(({ id }) => id))

function keyOf(label: string): string {
  return label.toLowerCase().replaceAll(' ', '-')
}
