import type { Shop } from '../shop'
import type { Genome } from './genome'

/** The sizes of things in a plan, to which temperatures and distances are set. */
export interface Scale {
  /** How long a job takes on average. */
  minutes: number
  /** What it costs to hold up a job by that long: any job, and one of those that are late. */
  cost: number
  lateCost: number
}

export function scaleOf({ jobCount, weight, due }: Shop, { start, end }: Genome): Scale {
  let [work, allWeight, lateWeight, lateJobs] = [0, 0, 0, 0]
  for (let job = 0; job < jobCount; job++) {
    work += end[job] - start[job]
    allWeight += weight[job]
    if (end[job] <= due[job] || weight[job] === 0) continue
    lateWeight += weight[job]
    lateJobs++
  }
  const minutes = work / jobCount || 1
  return {
    minutes,
    cost: (minutes * allWeight) / jobCount,
    lateCost: (minutes * lateWeight) / (lateJobs || 1),
  }
}
