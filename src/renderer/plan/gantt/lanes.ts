import { ordersOf } from '@shared/desk/orders'
import type { Schedule, ScheduledJob } from '@shared/desk/schedule'
import { usesSteps, usesTools } from '@shared/model/features'
import type { Instance, Machine } from '@shared/model/instance'
import { TIME_TOLERANCE } from '@shared/model/limits'

export type LaneKind = 'machine' | 'order' | 'tool'

/** A row of the chart. Its jobs are in the order of their starts, and do not overlap. */
export interface Lane {
  name: string
  jobs: ScheduledJob[]
  machine?: Machine
  /** An order's. */
  delay?: number
}

export interface Lanes {
  kind: LaneKind
  all: Lane[]
  /** The first lane that shows the job; one that holds no tool has none among the tools. */
  indexOf: (entry: ScheduledJob) => number | undefined
}

export function laneKindsOf(instance: Instance): LaneKind[] {
  const kinds: LaneKind[] = ['machine']
  if (usesSteps(instance) || instance.jobs.some(({ order }) => order !== undefined)) kinds.push('order')
  if (usesTools(instance)) kinds.push('tool')
  return kinds
}

export function lanesOf(schedule: Schedule, kind: LaneKind): Lanes {
  if (kind === 'machine') {
    const all = schedule.sequences.map(({ machine, jobs }) => ({ name: machine.id, jobs, machine }))
    return { kind, all, indexOf: ({ machineIndex }) => machineIndex }
  }
  const all = (kind === 'order' ? orderLanes(schedule) : toolLanes(schedule)).flatMap(untangled)
  const indexes = new Map<string, number>()
  all.forEach(({ jobs }, index) =>
    jobs.forEach(({ job }) => indexes.has(job.id) || indexes.set(job.id, index)),
  )
  return { kind, all, indexOf: ({ job }) => indexes.get(job.id) }
}

function orderLanes(schedule: Schedule): Lane[] {
  return [...ordersOf(schedule).values()].map(({ id, steps, delay }) => ({ name: id, jobs: steps, delay }))
}

function toolLanes({ instance, jobs }: Schedule): Lane[] {
  const holders = new Map(instance.tools?.map(({ id }): [string, ScheduledJob[]] => [id, []]))
  for (const entry of jobs.values()) for (const tool of entry.job.tools ?? []) holders.get(tool)?.push(entry)
  return [...holders].filter(([, held]) => held.length > 0).map(([name, held]) => ({ name, jobs: held }))
}

/** Steps that run side by side, and the copies of a tool, take as many lanes as they need. */
function untangled(lane: Lane): Lane[] {
  const rows: ScheduledJob[][] = []
  for (const entry of lane.jobs) {
    const free = rows.find((row) => row.at(-1)!.row.end <= entry.row.start + TIME_TOLERANCE)
    if (free) free.push(entry)
    else rows.push([entry])
  }
  return rows.map((jobs, index) => ({
    ...lane,
    name: index === 0 ? lane.name : `${lane.name} (${index + 1})`,
    jobs,
  }))
}
