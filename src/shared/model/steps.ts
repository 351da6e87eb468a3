import type { Instance, Job } from './instance'

/** The ids of the jobs that another job follows. */
export function followedJobs({ jobs }: Instance): Set<string> {
  const followed = new Set<string>()
  for (const { id, after, isFollowed } of jobs) {
    if (isFollowed) followed.add(id)
    for (const { job } of after ?? []) followed.add(job)
  }
  return followed
}

/** Rule 12: when a job is released and its predecessors' waits have passed. Those without an end are passed over. */
export function readyAfterSteps(job: Job, endOf: (id: string) => number | undefined): number {
  let ready = job.release
  for (const { job: id, wait = 0 } of job.after ?? [])
    ready = Math.max(ready, (endOf(id) ?? -Infinity) + wait)
  return ready
}

/**
 * The jobs in their own order, except that each comes after its predecessors among them.
 * Jobs in a circle, and those that follow one, are left out.
 */
export function inStepOrder(jobs: Job[]): Job[] {
  const open = new Set(jobs.map(({ id }) => id))
  const waiting = new Map<string, Job[]>()
  const ordered: Job[] = []
  for (const first of jobs) {
    const queue = [first]
    for (const job of queue) {
      const blocker = job.after?.find(({ job: id }) => open.has(id))?.job
      if (blocker === undefined) {
        ordered.push(job)
        open.delete(job.id)
        for (const next of waiting.get(job.id) ?? []) queue.push(next)
      } else if (waiting.has(blocker)) waiting.get(blocker)!.push(job)
      else waiting.set(blocker, [job])
    }
  }
  return ordered
}

const knownOrders = new WeakMap<Job[], Map<string, string>>()

/** The order that a job names, or else the one that it works toward, or else its own id. */
export function orderOf({ jobs }: Pick<Instance, 'jobs'>, job: Job): string {
  if (job.order !== undefined || job.due !== undefined) return job.order ?? job.id
  if (!knownOrders.has(jobs)) knownOrders.set(jobs, ordersAhead(jobs))
  return knownOrders.get(jobs)!.get(job.id) ?? job.id
}

/** For each job that another follows, that one's order. Of several, it is the one that is due first. */
function ordersAhead(jobs: Job[]): Map<string, string> {
  const orders = new Map<string, string>()
  if (!jobs.some(({ after }) => after)) return orders
  const dues = new Map<string, number>()
  for (const job of inStepOrder(jobs).reverse()) {
    const order = job.order ?? (job.due === undefined ? orders.get(job.id) : undefined) ?? job.id
    const due = job.due ?? dues.get(job.id) ?? Infinity
    for (const { job: id } of job.after ?? []) {
      if (due > (dues.get(id) ?? Infinity)) continue
      orders.set(id, order)
      dues.set(id, due)
    }
  }
  return orders
}

/** The ids along one circle of steps, each before the next; null if there is none. */
export function circleOfSteps({ jobs }: Instance): string[] | null {
  const ordered = new Set(inStepOrder(jobs))
  const stuck = new Map(jobs.filter((job) => !ordered.has(job)).map((job) => [job.id, job]))
  if (stuck.size === 0) return null
  const path = new Set<string>()
  let [id] = stuck.keys()
  while (!path.has(id)) {
    path.add(id)
    id = stuck.get(id)!.after!.find(({ job }) => stuck.has(job))!.job
  }
  return [...path].slice([...path].indexOf(id)).reverse()
}
