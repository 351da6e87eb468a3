import { TIME_TOLERANCE } from '../../model/limits'
import type { MeasureName } from '../../model/measures'
import { followedJobs } from '../../model/steps'
import type { Shop } from '../shop'

/**
 * What the walk pays for a job: a rate for each measure, so that one sum stands for an aim and its ceilings.
 * The measures that take a maximum are paid for by the minutes that each job ends past a target.
 */
export class Tariff {
  /** Weighted tardiness alone, at a rate of 1. The tuned loops price that by themselves. */
  isPlain = true
  readonly rates: Record<MeasureName, number> = {
    'weighted-tardiness': 1,
    'late-jobs': 0,
    'longest-delay': 0,
    finish: 0,
    'changeover-time': 0,
    'flow-time': 0,
    'moved-jobs': 0,
  }
  readonly targets = { 'longest-delay': 0, finish: 0 }
  /** Where it is above 0, each minute past the target costs more than the one before, which evens the jobs out. */
  readonly curves = { 'longest-delay': 0, finish: 0 }
  /** For each minute that a machine works, on a job that is not paid for as late. */
  busyRate = 0
  /** A job that is late by less than `nearMiss` minutes is let off up to this share of the rate. */
  rebate = 0
  nearMiss = 1
  readonly flowWeight: Float64Array

  constructor(private readonly shop: Shop) {
    const followed = followedJobs(shop.instance)
    this.flowWeight = shop.weight.map((weight, job) =>
      followed.has(shop.instance.jobs[job].id) ? 0 : weight,
    )
  }

  /** Flow time is counted from 0, which adds the same to every plan. */
  cost(job: number, end: number, changeover: number, minutes: number): number {
    const { rates, targets } = this
    const delay = end - this.shop.due[job]
    let cost = rates['changeover-time'] * changeover + rates['flow-time'] * this.flowWeight[job] * end
    if (end > targets.finish) cost += rates.finish * bend(end - targets.finish, this.curves.finish)
    if (delay <= TIME_TOLERANCE) return cost + this.busyRate * minutes
    return cost + this.costOfDelay(job, delay, minutes)
  }

  /** What a minute's later end would add. */
  slope(job: number, end: number): number {
    const { rates, targets } = this
    const delay = end - this.shop.due[job]
    let slope = rates['flow-time'] * this.flowWeight[job]
    if (end > targets.finish) slope += rates.finish * (1 + 2 * this.curves.finish * (end - targets.finish))
    if (delay <= TIME_TOLERANCE) return slope
    if (delay > targets['longest-delay'])
      slope +=
        rates['longest-delay'] * (1 + 2 * this.curves['longest-delay'] * (delay - targets['longest-delay']))
    return slope + rates['weighted-tardiness'] * this.shop.weight[job]
  }

  private costOfDelay(job: number, delay: number, minutes: number): number {
    const { rates, targets } = this
    let cost = rates['weighted-tardiness'] * this.shop.weight[job] * delay
    if (delay > targets['longest-delay'])
      cost += rates['longest-delay'] * bend(delay - targets['longest-delay'], this.curves['longest-delay'])
    if (this.rebate === 0) return cost + rates['late-jobs'] + this.busyRate * minutes
    const share = delay < this.nearMiss ? this.rebate * (1 - delay / this.nearMiss) : 0
    return cost + (1 - share) * rates['late-jobs'] + share * this.busyRate * minutes
  }
}

function bend(minutes: number, curve: number): number {
  return minutes * (1 + curve * minutes)
}
