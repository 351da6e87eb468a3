import type { Sequence, ScheduledJob, Trip } from '../desk/schedule'
import type { Handout } from './handout'
import { tableOf, type Column, type Table } from './table'

type JobColumn = Column<ScheduledJob>

/** Every job, by machine, with the planner's own columns at the end. */
export function scheduleList(handout: Handout): Table {
  const { job, machine, position, period, start, end, release, due, delay, weight, cost, ...rest } =
    columnsOf(handout)
  const known = [job, machine, position, period, start, end, release, due, delay, weight, cost]
  const columns = withOwnColumns(handout, [...known, rest.family, rest.changeover, rest.note].flat())
  return list(
    columns,
    handout.sequences.map((sequence) => sequence.jobs),
  )
}

/** Makes each machine's jobs a list in running order. All the lists have the same columns. */
export function dispatchLists(handout: Handout, mostOwnColumns = Infinity): (sequence: Sequence) => Table {
  const { position, job, family, period, start, changeover, run, end, due, delay, note } = columnsOf(handout)
  const known = [position, job, family, period, start, changeover, run, end, due, delay, note].flat()
  const columns = withOwnColumns(handout, known).slice(0, known.length + mostOwnColumns)
  return (sequence) => list(columns, [sequence.jobs])
}

/** What the AGV carries, trip by trip. */
export function loadList(handout: Handout): Table {
  const { period, delivery, job, machine, family, start, due, delay } = columnsOf(handout)
  return list(
    [period, delivery, job, machine, family, start, due, delay].flat(),
    handout.trips.map(byMachine),
  )
}

export function byMachine({ jobs }: Trip): ScheduledJob[] {
  return [...jobs].sort((a, b) => a.machineIndex - b.machineIndex || a.position - b.position)
}

/** `Start (min)` without a calendar, and `Start` with one. */
export function momentHeader({ instance }: Handout, name: string): string {
  return instance.calendar ? name : `${name} (min)`
}

function list(columns: JobColumn[], groups: ScheduledJob[][]): Table {
  const firsts = new Set(groups.slice(1).map((group) => group[0]))
  return tableOf(columns, groups.flat(), (entry) => ({
    late: entry.delay > 0,
    opensGroup: firsts.has(entry),
  }))
}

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

/** Each name gives one column, or none where the plan has no use for it. */
function columnsOf(handout: Handout): Record<ColumnName, JobColumn[]> {
  const { instance, momentAt, stated } = handout
  const entries = [...handout.jobs.values()]
  const always = (header: string, value: JobColumn['value']): JobColumn[] => [{ header, value }]
  const ifUsed = (header: string, value: JobColumn['value']): JobColumn[] =>
    entries.some((entry) => value(entry) !== undefined) ? [{ header, value }] : []
  const moment = (name: string): string => momentHeader(handout, name)
  const { periodLength = 0 } = instance
  return {
    job: always('Job', ({ job }) => job.id),
    machine: always('Machine', ({ row }) => row.machine),
    position: always('Position', ({ position }) => position + 1),
    period: ifUsed('Period', ({ row }) => row.period ?? undefined),
    delivery: ifUsed(moment('Delivery'), ({ row: { period } }) =>
      period === null ? undefined : momentAt((period - 1) * periodLength, 'start'),
    ),
    start: always(moment('Start'), ({ row }) => momentAt(row.start, 'start')),
    end: always(moment('End'), ({ row: { start, end } }) => momentAt(end, end > start ? 'end' : 'start')),
    release: always(moment('Release'), ({ job }) => stated(job, 'release')),
    due: always(moment('Due'), ({ job }) => stated(job, 'due')),
    delay: always('Late by (min)', ({ delay }) => delay),
    weight: always('Weight', ({ job }) => job.weight),
    cost: always('Cost', ({ cost }) => cost),
    family: ifUsed('Family', ({ job }) => job.family),
    changeover: ifUsed('Changeover (min)', ({ changeover }) => changeover || undefined),
    run: always('Run (min)', ({ row, changeover }) => row.end - row.start - changeover),
    note: ifUsed('Note', noteOn),
  }
}

function noteOn({ job, afterHorizon }: ScheduledJob): string | undefined {
  return [job.pin && 'pinned', afterHorizon && 'after the horizon'].filter(Boolean).join(', ') || undefined
}

/** The planner's "Start" from an old plan must not pass for the new one, so a header that is taken is marked. */
function withOwnColumns({ instance }: Handout, columns: JobColumn[]): JobColumn[] {
  const taken = new Set(columns.map(({ header }) => header.toLowerCase()))
  const headers = new Set(instance.jobs.flatMap(({ extra = {} }) => Object.keys(extra)))
  const own = [...headers].map((header): JobColumn => ({
    header: taken.has(header.toLowerCase()) ? `${header} (job list)` : header,
    value: ({ job: { extra = {} } }) => (Object.hasOwn(extra, header) ? extra[header] : undefined),
  }))
  return [...columns, ...own]
}
