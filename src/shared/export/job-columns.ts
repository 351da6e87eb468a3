import { ordersOf } from '../desk/orders'
import type { ScheduledJob } from '../desk/schedule'
import { momentHeader, type Handout } from './handout'
import { headerWithUnit, ifUsed, type Column, type Heading } from './table'

export type JobColumn = Column<ScheduledJob>

type ColumnName =
  | 'job'
  | 'order'
  | 'machine'
  | 'next'
  | 'position'
  | 'period'
  | 'delivery'
  | 'start'
  | 'end'
  | 'release'
  | 'due'
  | 'orderDue'
  | 'delay'
  | 'orderDelay'
  | 'weight'
  | 'cost'
  | 'family'
  | 'tool'
  | 'changeover'
  | 'run'
  | 'note'

/** Gives the named columns, less those that none of the jobs has a use for. */
export function jobColumns(handout: Handout, entries: ScheduledJob[], names: ColumnName[]): JobColumn[] {
  const { instance, momentAt, stated } = handout
  const { periodLength = 0 } = instance
  const moment = (name: string): string => momentHeader(handout, name)
  const nextMachines = nextMachinesOf(handout)
  const columns: Record<ColumnName, JobColumn & { isOptional?: true }> = {
    job: { header: 'Job', value: ({ job }) => job.id },
    order: { header: 'Order', isOptional: true, value: ({ job }) => job.order },
    machine: { header: 'Machine', value: ({ row }) => row.machine },
    next: { header: 'Goes to', isOptional: true, value: ({ job }) => joined(nextMachines.get(job.id)) },
    position: { header: 'Position', value: ({ position }) => position + 1 },
    period: { header: 'Period', isOptional: true, value: ({ row }) => row.period ?? undefined },
    delivery: {
      header: moment('Delivery'),
      isOptional: true,
      value: ({ row: { period } }) =>
        period === null ? undefined : momentAt((period - 1) * periodLength, 'start'),
    },
    start: { header: moment('Start'), value: ({ row }) => momentAt(row.start, 'start') },
    end: {
      header: moment('End'),
      value: ({ row: { start, end } }) => momentAt(end, end > start ? 'end' : 'start'),
    },
    release: { header: moment('Release'), value: ({ job }) => stated(job, 'release') },
    due: { header: moment('Due'), kind: 'due', value: ({ job }) => stated(job, 'due') },
    orderDue: {
      header: moment('Due'),
      kind: 'due',
      isOptional: true,
      value: (entry) => stated(dueStepOf(handout, entry).job, 'due'),
    },
    delay: { header: 'Late by', kind: 'duration', value: ({ delay }) => delay },
    orderDelay: {
      header: 'Late by',
      kind: 'duration',
      isOptional: true,
      value: (entry) => dueStepOf(handout, entry).delay || undefined,
    },
    weight: { header: 'Weight', value: ({ job }) => job.weight },
    cost: { header: 'Cost', value: ({ cost }) => cost },
    family: { header: 'Family', isOptional: true, value: ({ job }) => job.family },
    tool: { header: 'Tool', isOptional: true, value: ({ job }) => joined(job.tools) },
    changeover: {
      header: 'Changeover (min)',
      isOptional: true,
      value: ({ changeover }) => changeover || undefined,
    },
    run: {
      header: 'Run (min)',
      value: ({ job, machineIndex }) => job.progress?.remaining ?? job.times[machineIndex] ?? undefined,
    },
    note: { header: 'Note', isOptional: true, value: noteOn },
  }
  return names
    .map((name) => columns[name])
    .flatMap((column) => (column.isOptional ? ifUsed(column, entries) : column))
}

/** The planner's "Start" from an old plan must not pass for the new one, so a header that is taken is marked. */
export function ownColumnsBeside(others: Heading[], headers: string[]): JobColumn[] {
  const taken = new Set(others.map((other) => headerWithUnit(other).toLowerCase()))
  return headers.map((header) => ({
    header: taken.has(header.toLowerCase()) ? `${header} (job list)` : header,
    kind: 'own',
    value: ({ job: { extra = {} } }) => (Object.hasOwn(extra, header) ? extra[header] : undefined),
  }))
}

/** On the floor, a step is as urgent as its order, unless it has a due date of its own. */
export function dueStepOf(handout: Handout, entry: ScheduledJob): ScheduledJob {
  return entry.job.due === undefined ? ordersOf(handout).get(entry.order)!.last : entry
}

function noteOn({ job, state, afterHorizon }: ScheduledJob): string | undefined {
  if (state !== 'waiting') return state
  return joined([job.pin && 'pinned', afterHorizon && 'after the horizon'].filter(Boolean) as string[])
}

/** By job, the machines of the steps that follow it. */
function nextMachinesOf({ jobs }: Handout): Map<string, Set<string>> {
  const machines = new Map<string, Set<string>>()
  for (const { job, row } of jobs.values()) {
    for (const { job: id } of job.after ?? [])
      machines.set(id, (machines.get(id) ?? new Set()).add(row.machine))
  }
  return machines
}

function joined(names: Iterable<string> = []): string | undefined {
  return [...names].join(', ') || undefined
}
