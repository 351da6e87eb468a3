import type { Network } from './network'
import { Pricer, type Pricing } from './pricing'

/** Of the size of a sum's terms: far more than its rounding can have added. */
const ROUNDING_MARGIN = 1e-12

/**
 * The Lagrangian dual of a network. "Each job runs once" and "a trip carries so many" are replaced by
 * prices, which leaves one shortest path for each track. Whatever the prices, the value is a lower bound.
 */
export class Dual {
  /** Of the last evaluation: the prices of the jobs and then the trips. */
  readonly prices: Float64Array
  /** Of the last evaluation: by track, the least cost from each state. */
  readonly toGo: Float64Array[]
  /** Of the last evaluation: a direction in which the value may rise. */
  readonly slope: Float64Array
  /** Of the last evaluation. */
  value = -Infinity
  readonly bestPrices: Float64Array
  bestValue = -Infinity

  constructor(
    readonly network: Network,
    private readonly pricer: Pricing = new Pricer(network),
  ) {
    const { instance, tracks, trips } = network
    this.prices = new Float64Array(instance.jobs.length + (trips?.count ?? 1))
    this.slope = this.prices.slice()
    this.bestPrices = this.prices.slice()
    this.toGo = tracks.map(({ nodes, families }) => new Float64Array((nodes + 1) * families))
  }

  evaluate(point: Float64Array): number {
    const { prices, slope } = this
    const { tracks, trips, outside } = this.network
    const capacity = trips?.capacity ?? 0
    prices.set(point)
    if (!trips) prices[outside.length] = 0
    slope.fill(0)
    let value = 0
    let size = 0
    for (let index = 0; index < tracks.length; index++) {
      const track = tracks[index]
      this.pricer.solve(track, prices, this.toGo[index], slope)
      const term = track.machines.length * this.toGo[index][track.entry]
      value += term
      size -= term
    }
    for (let at = 0; at < prices.length; at++) {
      const isJob = at < outside.length
      // A job priced above its cost outside goes there, and a trip's capacity counts only at a price.
      const term = isJob ? Math.min(prices[at], outside[at]) : -capacity * Math.max(prices[at], 0)
      value += term
      size += Math.abs(term)
      if (isJob) slope[at] = (prices[at] <= outside[at] ? 1 : 0) - slope[at]
      else slope[at] = trips ? slope[at] - (prices[at] >= 0 ? capacity : 0) : 0
    }

    value -= ROUNDING_MARGIN * size
    if (value > this.bestValue) {
      this.bestValue = value
      this.bestPrices.set(prices)
    }
    return (this.value = value)
  }
}
