import type { Shop } from '../shop'
import type { Draft } from './draft'
import type { JobList } from './lineup'
import type { Outlook } from './outlook'
import type { Tariff } from './tariff'

/**
 * The outlook for a sum. Each job's cause links it into a tree, and a job's pressure is what a minute's delay
 * costs it and all that hang from it. Longest paths are convex, so pressure × delay, summed over the links that
 * lead out of the timed part, is a lower bound on the rest. With breaks or trips it is only an estimate.
 */
export class Pressures implements Outlook {
  readonly critical: Int32Array
  criticalCount = 0
  private value = 0
  private readonly shares: Float64Array
  private readonly pressure: Float64Array
  /** The part of the pressure that comes from other jobs, and the place of the last of those next to it. */
  private readonly passedOn: Float64Array
  private readonly reach: Int32Array

  constructor(
    private readonly shop: Shop,
    private readonly lineup: JobList,
    private readonly tariff: Tariff,
  ) {
    this.critical = new Int32Array(shop.jobCount)
    this.shares = new Float64Array(shop.jobCount)
    this.pressure = new Float64Array(shop.jobCount)
    this.passedOn = new Float64Array(shop.jobCount)
    this.reach = new Int32Array(shop.jobCount)
  }

  survey(mayMove: Uint8Array): void {
    const { tariff, shares, pressure, passedOn, reach, critical } = this
    const { order, end, changeover, cause } = this.lineup
    passedOn.fill(0)
    reach.fill(0)
    let [value, count] = [0, 0]
    for (let at = order.length - 1; at >= 0; at--) {
      const job = order[at]
      value += shares[job] = tariff.share(job, end[job], changeover[job])
      pressure[job] = passedOn[job] + tariff.slope(job, end[job])
      if (pressure[job] + shares[job] === 0) continue
      critical[count] = job
      count += mayMove[job]
      if (cause[job] < 0) continue
      passedOn[cause[job]] += pressure[job]
      if (reach[cause[job]] === 0) reach[cause[job]] = at
    }
    this.value = value
    this.criticalCount = count
  }

  /** Past every job that has lost its cause, or may have another changeover. */
  horizonOf({ list: { order, machine }, touched, last }: Draft): number {
    let horizon = last
    for (const job of touched) {
      horizon = Math.max(horizon, this.reach[job])
      if (this.shop.changeovers.longest === 0) continue
      for (let side = 0; side < 2; side++) {
        const on = side === 0 ? machine[job] : this.lineup.machine[job]
        let at = last + 1
        while (at < order.length && machine[order[at]] !== on) at++
        if (at < order.length) horizon = Math.max(horizon, at)
      }
    }
    return horizon + 1
  }

  forecast({ list, first }: Draft, from: number, until: number, before: number): number {
    const { tariff, shares, pressure, passedOn } = this
    const { order, end, changeover } = list
    const { end: oldEnd, cause } = this.lineup
    let value = from === first ? this.value : before
    for (let at = from; at < until; at++) {
      const job = order[at]
      value +=
        tariff.share(job, end[job], changeover[job]) - shares[job] + passedOn[job] * (end[job] - oldEnd[job])
      if (cause[job] >= 0) value -= pressure[job] * (end[cause[job]] - oldEnd[cause[job]])
    }
    return value
  }
}
