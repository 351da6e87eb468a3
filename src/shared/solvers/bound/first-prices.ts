import { TIME_TOLERANCE } from '../../model/limits'
import { sequencesOf, type Plan } from '../../model/plan'
import type { JobCosts } from './job-costs'

/** A plan that is not the best overstates the delays. */
const SHARE_OF_DELAYS = 0.8

/** By job: about what the plan would save without it, which is its own cost and its delay to others. */
export function firstPrices({ instance: { jobs }, lateCost }: JobCosts, plan: Plan): Float64Array {
  const indexOf = new Map(jobs.map(({ id }, index) => [id, index]))
  const prices = new Float64Array(jobs.length)
  for (const sequence of sequencesOf(plan).values()) {
    let lateWeight = 0
    let nextStart = 0
    for (const row of sequence.reverse()) {
      // Work that waits for something else gains nothing from an earlier end.
      if (row.end < nextStart - TIME_TOLERANCE) lateWeight = 0
      nextStart = row.start
      const index = indexOf.get(row.job)!
      const { weight, due = Infinity } = jobs[index]
      const cost = lateCost(weight, row.end - due)
      prices[index] = cost + SHARE_OF_DELAYS * lateWeight * (row.end - row.start)
      if (cost > 0) lateWeight += cost / (row.end - due)
    }
  }
  return prices
}
