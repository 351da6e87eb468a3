import type { ScheduledJob, Sequence } from '../desk/schedule'
import { TIME_TOLERANCE } from '../model/limits'
import { ownColumns } from '../model/own-columns'
import { dayOf } from '../model/wall-clock'
import { momentHeader, type Handout } from './handout'
import { dueStepOf, jobColumns, ownColumnsBeside, type JobColumn } from './job-columns'
import { isWorkedIn } from './stretches'
import { tableOf, wallClockOf, type Table, type Value } from './table'

/** What a machine has to do in the time that a handout covers. */
export interface DispatchList extends Sequence {
  table: Table
}

/** Every job, by machine, with all the planner's own columns at the end. Programs read these columns. */
export function scheduleList(handout: Handout): Table {
  const entries = handout.sequences.flatMap(({ jobs }) => jobs)
  const columns = jobColumns(handout, entries, [
    'job',
    'machine',
    'position',
    'period',
    'start',
    'end',
    'release',
    'due',
    'delay',
    'weight',
    'cost',
    'family',
    'changeover',
    'note',
    'order',
    'tool',
  ])
  const own = ownColumnsBeside(columns, ownColumns(handout.instance))
  return list([...columns, ...own], entries, ({ machineIndex }) => machineIndex)
}

/** One for each machine, all with the same columns. */
export function dispatchLists(handout: Handout): DispatchList[] {
  const sequences = handout.sequences.map(({ machine, jobs }) => ({
    machine,
    jobs: jobs.filter((entry) => isWorkedIn(handout, entry, handout.covered)),
  }))
  const entries = sequences.flatMap(({ jobs }) => jobs)
  const namesItsOrder = entries.every(({ job }) => job.id.startsWith(job.order ?? ''))
  const columns: JobColumn[] = [
    { header: 'Done', kind: 'tick', value: () => undefined },
    ...jobColumns(handout, entries, ['position', 'job', ...(namesItsOrder ? [] : (['order'] as const))]),
    ...jobColumns(handout, entries, [
      'family',
      'tool',
      'period',
      'start',
      'changeover',
      'run',
      'end',
      'orderDue',
      'orderDelay',
      'next',
      'note',
    ]),
  ]
  const all = [...columns, ...ownColumnsBeside(columns, handout.columns)]
  const startDay = ({ row }: ScheduledJob): Value => {
    const start = handout.momentAt(row.start, 'start')
    return start instanceof Date ? dayOf(wallClockOf(start)) : undefined
  }
  const isLate = (entry: ScheduledJob): boolean => dueStepOf(handout, entry).delay > 0
  return sequences.map((sequence) => ({ ...sequence, table: list(all, sequence.jobs, startDay, isLate) }))
}

/** A row for each job that the AGV has still to bring; null if there is none. */
export function loadList(handout: Handout): Table | null {
  const entries = coveredTrips(handout).flatMap(({ jobs }) => jobs)
  const columns = jobColumns(handout, entries, [
    'period',
    'delivery',
    'job',
    'machine',
    'family',
    'start',
    'due',
    'delay',
  ])
  return entries.length > 0 ? list(columns, entries, ({ row }) => row.period) : null
}

/** The same with a row for each trip, and all its jobs in one cell. */
export function tripList(handout: Handout): Table | null {
  const { loadMax } = handout.instance
  const trips = coveredTrips(handout)
  if (trips.length === 0) return null
  return tableOf(
    [
      { header: 'Period', value: ({ period }) => period },
      {
        header: momentHeader(handout, 'Delivery'),
        value: ({ departure }) => handout.momentAt(departure, 'start'),
      },
      { header: 'Load', value: ({ jobs }) => `${jobs.length}${loadMax ? ` of ${loadMax}` : ''}` },
      { header: 'Jobs by machine', value: ({ jobs }) => lineForEachMachine(jobs) },
    ],
    trips,
  )
}

/** With each trip's jobs by machine. */
function coveredTrips({ trips, covered: { from, to } }: Handout): Handout['trips'] {
  return trips
    .filter(({ departure }) => from <= departure + TIME_TOLERANCE && departure + TIME_TOLERANCE < to)
    .map((trip) => ({
      ...trip,
      jobs: [...trip.jobs].sort((a, b) => a.machineIndex - b.machineIndex || a.position - b.position),
    }))
}

function lineForEachMachine(entries: ScheduledJob[]): string {
  const parts = entries.map(({ row, machineIndex }, index) =>
    machineIndex === entries[index - 1]?.machineIndex ? `, ${row.job}` : `\n${row.machine}: ${row.job}`,
  )
  return parts.join('').slice(1)
}

function list(
  columns: JobColumn[],
  entries: ScheduledJob[],
  groupOf: (entry: ScheduledJob) => unknown,
  isLate = ({ delay }: ScheduledJob): boolean => delay > 0,
): Table {
  const groups = entries.map(groupOf)
  return tableOf(columns, entries, (entry, index) => ({
    late: isLate(entry),
    opensGroup: index > 0 && groups[index] !== groups[index - 1],
  }))
}
