import { sum } from '../model/sums'
import type { Schedule, ScheduledJob } from './schedule'

/** What a customer waits for: one job, or the steps that `orderOf` puts together. */
export interface Order {
  id: string
  /** In the order of their starts. */
  steps: ScheduledJob[]
  /** The step that is most late or, if none is, the last to end. It has the order's due date. */
  last: ScheduledJob
  end: number
  delay: number
  cost: number
}

const known = new WeakMap<Schedule, Map<string, Order>>()

/** By id, in the order of their starts. */
export function ordersOf(schedule: Schedule): Map<string, Order> {
  if (!known.has(schedule)) {
    const groups = new Map<string, ScheduledJob[]>()
    for (const entry of schedule.jobs.values()) {
      if (groups.has(entry.order)) groups.get(entry.order)!.push(entry)
      else groups.set(entry.order, [entry])
    }
    known.set(schedule, new Map([...groups].map(([id, steps]) => [id, orderFrom(id, steps)])))
  }
  return known.get(schedule)!
}

/** The most late first. */
export function lateOrdersOf(schedule: Schedule): Order[] {
  return [...ordersOf(schedule).values()].filter(({ delay }) => delay > 0).sort((a, b) => b.delay - a.delay)
}

/** The job, the other steps of its order, and all that it follows or that follow it, by start. */
export function stepsOf(schedule: Schedule, entry: ScheduledJob): ScheduledJob[] {
  const { steps } = ordersOf(schedule).get(entry.order)!
  const ids = new Set([
    ...earlierSteps(schedule, entry),
    ...laterSteps(schedule, entry),
    ...steps.map(({ job }) => job.id),
  ])
  return [...ids].flatMap((id) => schedule.jobs.get(id) ?? []).sort((a, b) => a.row.start - b.row.start)
}

/** The ids of the jobs that must end before this one can start. */
export function earlierSteps({ jobs }: Schedule, entry: Pick<ScheduledJob, 'job'>): Set<string> {
  const earlier = new Set(entry.job.after?.map(({ job }) => job))
  for (const id of earlier) for (const { job } of jobs.get(id)?.job.after ?? []) earlier.add(job)
  return earlier
}

/** The ids of the jobs that cannot start until this one has ended. */
export function laterSteps({ instance }: Schedule, entry: Pick<ScheduledJob, 'job'>): Set<string> {
  const followers = new Map<string, string[]>()
  for (const { id, after = [] } of instance.jobs) {
    for (const { job } of after) followers.set(job, [...(followers.get(job) ?? []), id])
  }
  const later = new Set(followers.get(entry.job.id))
  for (const id of later) for (const next of followers.get(id) ?? []) later.add(next)
  return later
}

function orderFrom(id: string, steps: ScheduledJob[]): Order {
  const last = steps.reduce((a, b) => ((b.delay - a.delay || b.row.end - a.row.end) >= 0 ? b : a))
  const end = steps.reduce((latest, { row }) => Math.max(latest, row.end), -Infinity)
  return { id, steps, last, end, delay: last.delay, cost: sum(steps.map(({ cost }) => cost)) }
}
