import type { Job } from '../model/instance'
import { TIME_TOLERANCE } from '../model/limits'
import { tardiness } from '../model/measures'
import { movedJobs } from '../model/moved-jobs'
import type { Plan } from '../model/plan'
import { sum } from '../model/sums'
import type { Schedule } from './schedule'

/** A valid plan that favours one job, for the planner to accept or not. */
export interface Proposal {
  plan: Plan
  /** Of that job. */
  end: number
  /** Dearest first. */
  hurt: Hurt[]
  /** What the orders that are hurt cost more. */
  harm: number
  /** Of all the jobs that the plan had before. */
  costChange: number
  moved: number
}

/** An order that ends later than its due date, and later than it did. */
export interface Hurt {
  order: string
  /** Its step with the due date. */
  job: Job
  delayBefore: number
  delay: number
}

export function proposalOf({ instance, plan: old, jobs }: Schedule, plan: Plan, favoured: Job): Proposal {
  const hurt: Hurt[] = []
  let [end, costChange] = [0, 0]
  for (const row of plan) {
    if (row.job === favoured.id) end = row.end
    const before = jobs.get(row.job)
    if (!before) continue
    const { job, delay: delayBefore } = before
    const delay = tardiness(job, row.end)
    costChange += job.weight * (delay - delayBefore)
    if (delay > delayBefore + TIME_TOLERANCE) hurt.push({ order: before.order, job, delayBefore, delay })
  }
  hurt.sort((a, b) => harmOf(b) - harmOf(a))
  return {
    plan,
    end,
    hurt,
    harm: sum(hurt.map(harmOf)),
    costChange,
    moved: movedJobs(instance, plan, old).size,
  }
}

/** Below 0 if `a` does the less harm or, at equal harm, is the calmer. */
export function compareHarm(a: Proposal, b: Proposal): number {
  const harm = Math.abs(a.harm - b.harm) > TIME_TOLERANCE ? a.harm - b.harm : 0
  return harm || a.hurt.length - b.hurt.length || a.moved - b.moved
}

function harmOf({ job, delay, delayBefore }: Hurt): number {
  return job.weight * (delay - delayBefore)
}
