import type { ScheduledJob } from '@shared/desk/schedule'
import type { Edge } from '@shared/model/calendar'
import type { Instance } from '@shared/model/instance'
import { timeWords } from '@shared/model/time-words'
import { numberColumn, type Column } from '../../ui'

export const jobKey = ({ job }: ScheduledJob): string => job.id

/** Dates as `write` gives them, or else plan minutes. */
export function timeColumn<Row>(
  { calendar }: Instance,
  label: string,
  value: (row: Row) => number | undefined,
  write: (minutes: number, row: Row) => string,
): Column<Row> {
  return calendar
    ? { ...numberColumn(label, value, write), numeric: false }
    : { ...numberColumn(label, value), label: `${label} (min)` }
}

export function momentColumn<Row>(
  instance: Instance,
  label: string,
  edge: Edge,
  value: (row: Row) => number | undefined,
): Column<Row> {
  const { moment } = timeWords(instance)
  return timeColumn(instance, label, value, (minutes) => moment(minutes, edge))
}
