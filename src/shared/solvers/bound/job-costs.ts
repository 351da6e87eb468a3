import { bypassesAgv, isTied, usesBreaks } from '../../model/features'
import type { Instance, Job } from '../../model/instance'
import { TIME_TOLERANCE } from '../../model/limits'
import type { MeasureName } from '../../model/measures'
import { followedJobs } from '../../model/steps'
import { mean } from '../../model/sums'
import type { Chains, Link } from './chains'

/** What a job of this weight costs when it ends `delay` after its due date. It never falls as the delay grows. */
export type LateCost = (weight: number, delay: number) => number

export const byTheMinute: LateCost = (weight, delay) => (delay > TIME_TOLERANCE ? weight * delay : 0)
const byTheJob: LateCost = (weight, delay) => (delay > TIME_TOLERANCE ? weight : 0)

/** A shop without ties whose sum of late costs is, in every plan, at most the measure. */
export interface JobCosts {
  instance: Instance
  lateCost: LateCost
  /** Whether nothing was given up, and the flow model knows every rule that is left. */
  isExact: boolean
}

/** Null for a measure that is no sum of costs of the jobs' ends. */
export function jobCostsOf(instance: Instance, chains: Chains, measure: MeasureName): JobCosts | null {
  const jobs = pricedJobs(instance, measure)
  if (!jobs) return null
  const priced = { ...instance, jobs }
  return {
    instance: isTied(instance) ? untied(priced, chains) : priced,
    lateCost: measure === 'late-jobs' ? byTheJob : byTheMinute,
    isExact: !isTied(instance) && !usesBreaks(instance),
  }
}

function pricedJobs(instance: Instance, measure: MeasureName): Job[] | null {
  const { jobs } = instance
  switch (measure) {
    case 'weighted-tardiness':
      return jobs
    case 'late-jobs':
      return jobs.map((job) => ({ ...job, weight: 1 }))
    case 'flow-time': {
      const followed = followedJobs(instance)
      return jobs.map((job) => ({ ...job, due: followed.has(job.id) ? undefined : job.release }))
    }
    default:
      return null
  }
}

/**
 * Tools are dropped, and so is an AGV that serves only some machines. A step is released when its chain could reach
 * it. An order's cost goes to its step on the busiest machines, due early enough for the steps after it.
 */
function untied(instance: Instance, chains: Chains): Instance {
  const keepsAgv = !bypassesAgv(instance)
  const jobs = new Map(
    instance.jobs.map((job): [string, Job] => {
      const { ready, start } = chains.get(job.id)!
      return [job.id, { ...job, release: keepsAgv ? ready : start, after: undefined, tools: undefined }]
    }),
  )
  const pressure = pressureOf(instance, chains)
  for (const { id, due, weight } of instance.jobs) {
    if (due === undefined) continue
    const own = { link: chains.get(id)!, due }
    const free = [...earlierSteps(chains, own)].filter(({ link }) => jobs.get(link.job.id)!.due === undefined)
    const busiest = free.reduce((a, b) => (pressure(b.link) > pressure(a.link) ? b : a), own)
    jobs.get(id)!.due = undefined
    Object.assign(jobs.get(busiest.link.job.id)!, { due: busiest.due, weight })
  }
  const { periodLength, loadMax, ...shop } = instance
  return { ...shop, ...(keepsAgv && { periodLength, loadMax }), jobs: [...jobs.values()], tools: undefined }
}

interface DueStep {
  link: Link
  due: number
}

/** Goes back along the longest chain, with the moment by which each step must end for the last to be on time. */
function* earlierSteps(chains: Chains, { link, due }: DueStep): Generator<DueStep> {
  while (link.job.after?.length) {
    const { earlier, wait } = link.job.after
      .map(({ job, wait = 0 }) => ({ earlier: chains.get(job)!, wait }))
      .reduce((a, b) => (b.earlier.end + b.wait > a.earlier.end + a.wait ? b : a))
    due -= link.minutes + wait
    link = earlier
    yield { link, due }
  }
}

/** The mean load of a job's machines, if every job is spread evenly over its own. */
function pressureOf({ machines }: Instance, chains: Chains): (link: Link) => number {
  const loads = machines.map(() => 0)
  for (const link of chains.values()) {
    for (const machine of link.machines) loads[machine] += link.minutes / link.machines.length
  }
  return (link) => mean(link.machines.map((machine) => loads[machine]))
}
