import type { Shop } from '../shop'
import type { Draft } from './draft'
import type { Lineup } from './lineup'
import type { Outlook } from './outlook'
import type { Tariff } from './tariff'
import type { Ties } from './ties'

/**
 * The outlook for a sum. Each job's cause links it into a tree, and a job's pressure is what a minute's delay
 * costs it and all that hang from it. Longest paths are convex, so pressure × delay, summed over the links that
 * lead out of the timed part, is a lower bound on the rest. With breaks or trips it is only an estimate.
 */
export class Pressures implements Outlook {
  readonly critical: Int32Array
  criticalCount = 0
  /** The lineup's own value. */
  blank = 0
  private readonly shares: Float64Array
  private readonly pressure: Float64Array
  /** The part of the pressure that comes from other jobs, and the place of the last of those next to it. */
  private readonly passedOn: Float64Array
  private readonly reach: Int32Array

  constructor(
    private readonly shop: Shop,
    private readonly ties: Ties,
    private readonly lineup: Lineup,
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
    const { order, end, changeover, cause } = this.lineup.list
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
    this.blank = value
    this.criticalCount = count
  }

  guess(before: number, job: number, end: number, changeover: number, keepsNext: boolean): number {
    const { list, next } = this.lineup
    const { pressure } = this
    const { later, laterWaits } = this.ties
    const isPassedOver = !keepsNext && next[job] >= 0 && list.cause[next[job]] === job
    const passedOn = this.passedOn[job] - (isPassedOver ? pressure[next[job]] : 0)
    const delay = end - list.end[job]
    let value = before + this.tariff.share(job, end, changeover) - this.shares[job] + passedOn * delay
    // A later step that had time to spare may now have to wait.
    for (let link = later.first[job]; delay > 0 && link < later.first[job + 1]; link++) {
      const step = later.items[link]
      if (list.cause[step] !== job)
        value += pressure[step] * Math.max(0, end + laterWaits[link] - list.start[step])
    }
    return value
  }

  /** Past every job that has lost its cause, or may have another changeover. */
  horizonOf({ list: { machine }, touched, last }: Draft): number {
    const { lineup } = this
    let horizon = last
    for (const job of touched) {
      horizon = Math.max(horizon, this.reach[job])
      if (this.shop.changeovers.longest === 0) continue
      const arrival = lineup.firstFrom(last + 1, machine[job])
      const departure = lineup.next[job]
      if (arrival >= 0) horizon = Math.max(horizon, lineup.list.place[arrival])
      if (departure >= 0) horizon = Math.max(horizon, lineup.list.place[departure])
    }
    return horizon + 1
  }

  forecast({ list, first }: Draft, from: number, until: number, before: number): number {
    const { tariff, shares, pressure, passedOn } = this
    const { order, end, changeover } = list
    const { end: oldEnd, cause } = this.lineup.list
    let value = from === first ? this.blank : before
    for (let at = from; at < until; at++) {
      const job = order[at]
      value +=
        tariff.share(job, end[job], changeover[job]) - shares[job] + passedOn[job] * (end[job] - oldEnd[job])
      if (cause[job] >= 0) value -= pressure[job] * (end[cause[job]] - oldEnd[cause[job]])
    }
    return value
  }
}
