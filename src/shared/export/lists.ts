import type { Entry, Moment, Schedule } from './schedule'
import { tableOf, type Column, type Table } from './table'

type ColumnName =
  | 'job'
  | 'machine'
  | 'position'
  | 'period'
  | 'delivery'
  | 'start'
  | 'end'
  | 'release'
  | 'due'
  | 'delay'
  | 'weight'
  | 'cost'
  | 'family'
  | 'changeover'
  | 'run'
  | 'note'

/** Every job, with the planner's own columns at the end. */
export function scheduleList(schedule: Schedule): Table {
  const names: ColumnName[] = ['job', 'machine', 'position', 'period', 'start', 'end', 'release', 'due']
  const columns = pick(schedule, [...names, 'delay', 'weight', 'cost', 'family', 'changeover', 'note'])
  return list(withOwnColumns(schedule, columns), schedule.entries, ({ position }) => position === 1)
}

/** One machine's jobs in running order, as a function so that all machines share their columns. */
export function dispatchLists(schedule: Schedule, maxOwnColumns = Infinity): (entries: Entry[]) => Table {
  const names: ColumnName[] = ['position', 'job', 'family', 'period', 'start', 'changeover', 'run', 'end']
  const known = pick(schedule, [...names, 'due', 'delay', 'note'])
  const columns = withOwnColumns(schedule, known).slice(0, known.length + maxOwnColumns)
  return (entries) => list(columns, entries, () => false)
}

/** What the AGV carries, trip by trip. */
export function loadList(schedule: Schedule): Table {
  const columns = pick(schedule, ['period', 'delivery', 'job', 'machine', 'family', 'start', 'due', 'delay'])
  const firsts = new Set(schedule.trips.map(({ entries }) => entries[0]))
  const entries = schedule.trips.flatMap((trip) => trip.entries)
  return list(columns, entries, (entry) => firsts.has(entry))
}

/** `Start (min)` without a calendar, and `Start` with one. */
export function momentHeader({ instance }: Schedule, name: string): string {
  return instance.calendar ? name : `${name} (min)`
}

export function deliveryOf({ instance, momentAt }: Schedule, period: number | null): Moment | undefined {
  const { periodLength } = instance
  return period === null || !periodLength ? undefined : momentAt((period - 1) * periodLength, 'start')
}

function list(columns: Column<Entry>[], entries: Entry[], opensGroup: (entry: Entry) => boolean): Table {
  return tableOf(columns, entries, (entry) => ({ late: entry.delay > 0, opensGroup: opensGroup(entry) }))
}

/** A column that is not `optional` is there even when it is empty. */
interface KnownColumn extends Column<Entry> {
  optional?: boolean
}

function pick(schedule: Schedule, names: ColumnName[]): Column<Entry>[] {
  const known = knownColumns(schedule)
  return names
    .map((name) => known[name])
    .filter(
      ({ optional, value }) => !optional || schedule.entries.some((entry) => value(entry) !== undefined),
    )
}

function knownColumns(schedule: Schedule): Record<ColumnName, KnownColumn> {
  const { instance, momentAt } = schedule
  const always = (header: string, value: KnownColumn['value']): KnownColumn => ({ header, value })
  const ifUsed = (header: string, value: KnownColumn['value']): KnownColumn => ({
    header,
    value,
    optional: true,
  })
  const moment = (name: string): string => momentHeader(schedule, name)
  const noteOn = ({ job, planned }: Entry): string | undefined => {
    const isAfterHorizon = (planned.period ?? 0) > (instance.horizon ?? Infinity)
    return (
      [job.pin && 'pinned', isAfterHorizon && 'after the horizon'].filter(Boolean).join(', ') || undefined
    )
  }
  return {
    job: always('Job', ({ job }) => job.id),
    machine: always('Machine', ({ planned }) => planned.machine),
    position: always('Position', ({ position }) => position),
    period: ifUsed('Period', ({ planned }) => planned.period ?? undefined),
    delivery: ifUsed(moment('Delivery'), ({ planned }) => deliveryOf(schedule, planned.period)),
    start: always(moment('Start'), ({ planned }) => momentAt(planned.start, 'start')),
    end: always(moment('End'), ({ planned: { start, end } }) => momentAt(end, end > start ? 'end' : 'start')),
    release: always(moment('Release'), ({ release }) => release),
    due: always(moment('Due'), ({ due }) => due),
    delay: always('Late by (min)', ({ delay }) => delay),
    weight: always('Weight', ({ job }) => job.weight),
    cost: always('Cost', ({ job, delay }) => job.weight * delay),
    family: ifUsed('Family', ({ job }) => job.family),
    changeover: ifUsed('Changeover (min)', ({ changeover }) => changeover || undefined),
    run: always('Run (min)', ({ planned, changeover }) => planned.end - planned.start - changeover),
    note: ifUsed('Note', noteOn),
  }
}

/** The planner's "Start" from an old plan must not pass for the new one, so a header that is taken is marked. */
function withOwnColumns({ instance }: Schedule, columns: Column<Entry>[]): Column<Entry>[] {
  const taken = new Set(columns.map(({ header }) => header.toLowerCase()))
  const headers = new Set(instance.jobs.flatMap(({ extra = {} }) => Object.keys(extra)))
  const own = [...headers].map((header): Column<Entry> => ({
    header: taken.has(header.toLowerCase()) ? `${header} (job list)` : header,
    value: ({ job: { extra = {} } }) => (Object.hasOwn(extra, header) ? extra[header] : undefined),
  }))
  return [...columns, ...own]
}
