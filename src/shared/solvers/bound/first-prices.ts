import { tardiness } from '../../model/evaluate'
import type { Instance } from '../../model/instance'
import { TIME_TOLERANCE } from '../../model/limits'
import { sequencesOf, type Plan } from '../../model/plan'

/** A plan that is not the best overstates the delays. */
const SHARE_OF_DELAYS = 0.8

/** By job: about what the plan would save without it, which is its own cost and its delay to others. */
export function firstPrices({ jobs }: Instance, plan: Plan): Float64Array {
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
      const { weight } = jobs[index]
      const delay = tardiness(jobs[index], row.end)
      prices[index] = weight * delay + SHARE_OF_DELAYS * lateWeight * (row.end - row.start)
      if (delay > 0) lateWeight += weight
    }
  }
  return prices
}
