import type { Network } from './network'
import { Pricer } from './pricing'

/** Of the size of a sum's terms: far more than its rounding can have added. */
const ROUNDING_MARGIN = 1e-12

/**
 * The Lagrangian dual of a network. "Each job runs once" and "a trip carries so many" are replaced by
 * prices, which leaves one shortest path for each lane. Whatever the prices, the value is a lower bound.
 */
export class Dual {
  /** Of the last evaluation: the prices of the jobs and then the trips, within their limits. */
  readonly prices: Float64Array
  /** Of the last evaluation: by lane, the least cost from each state. */
  readonly toGo: Float64Array[]
  /** Of the last evaluation: a direction in which the value may rise. */
  readonly slope: Float64Array
  readonly bestPrices: Float64Array
  bestValue = -Infinity
  private readonly pricer: Pricer

  constructor(readonly network: Network) {
    const { instance, lanes, trips } = network
    this.prices = new Float64Array(instance.jobs.length + (trips?.count ?? 1))
    this.slope = this.prices.slice()
    this.bestPrices = this.prices.slice()
    this.toGo = lanes.map(({ nodes, families }) => new Float64Array((nodes + 1) * families))
    this.pricer = new Pricer(instance.jobs, Math.max(...this.toGo.map(({ length }) => length)))
  }

  /** The value at the allowed prices nearest to `point`. Outside them, the slope points back. */
  evaluate(point: Float64Array): number {
    const { prices, slope } = this
    const { lanes, trips, outside } = this.network
    const jobs = outside.length
    const capacity = trips?.capacity ?? 0
    let value = 0
    let size = 0
    for (let at = 0; at < prices.length; at++) {
      if (at < jobs) prices[at] = Math.min(point[at], outside[at])
      else prices[at] = trips ? Math.max(point[at], 0) : 0
      const term = at < jobs ? prices[at] : -capacity * prices[at]
      value += term
      size += Math.abs(term)
    }
    slope.fill(0)
    for (let index = 0; index < lanes.length; index++) {
      const lane = lanes[index]
      this.pricer.solve(lane, prices, this.toGo[index], slope)
      const term = lane.machines.length * this.toGo[index][lane.entry]
      value += term
      size -= term
    }
    for (let at = 0; at < prices.length; at++) {
      if (at < jobs) slope[at] = point[at] > outside[at] ? Math.min(-1, 1 - slope[at]) : 1 - slope[at]
      else if (!trips) slope[at] = 0
      else slope[at] = point[at] < 0 ? Math.max(1, slope[at] - capacity) : slope[at] - capacity
    }

    value -= ROUNDING_MARGIN * size
    if (value > this.bestValue) {
      this.bestValue = value
      this.bestPrices.set(prices)
    }
    return value
  }
}
