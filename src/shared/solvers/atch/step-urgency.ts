import { inStepOrder } from '../../model/steps'
import type { Shop } from '../shop'
import { NEVER, type Urgency } from './atc-index'

/** A later step is allowed this many times its mean time, since it will also queue. */
const LEAD_FACTOR = 2

/**
 * A step is due in time for the steps that follow it. It weighs as much as the weightiest of them, and its own
 * weight on top where it has a due date of its own. Without any due date, a long chain still goes first.
 */
export function stepUrgency(shop: Shop, meanTimes: Float64Array): Urgency {
  const due = shop.due.map((date, job) => (shop.weight[job] > 0 ? Math.min(date, NEVER) : NEVER))
  const weight = new Float64Array(shop.jobCount)
  for (const { id, after = [] } of inStepOrder(shop.instance.jobs).reverse()) {
    const job = shop.jobNumbers.get(id)!
    if (shop.due[job] < Infinity || weight[job] === 0) weight[job] += shop.weight[job]
    for (const { job: earlierId, wait = 0 } of after) {
      const earlier = shop.jobNumbers.get(earlierId)!
      due[earlier] = Math.min(due[earlier], due[job] - LEAD_FACTOR * meanTimes[job] - wait)
      weight[earlier] = Math.max(weight[earlier], weight[job])
    }
  }
  return { due, weight }
}
