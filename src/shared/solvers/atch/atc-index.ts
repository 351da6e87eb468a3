import type { Shop } from '../shop'
import type { Lane } from './lane'

/** Stands in for the due date of a job that costs nothing when late, so that it still has a rank. */
const NEVER = 1e12
const TINY = 1e-9

/** The logarithm of equation 13. The index itself underflows at small k. */
export class AtcIndex {
  readonly due: Float64Array
  /** `log(weight / time)`, by machine and job: the most that the index can be. */
  readonly ratios: Float64Array[]
  /** `1 / (k · p̄)` */
  decay = 1

  constructor(private readonly shop: Shop) {
    const { weight } = shop
    this.due = shop.due.map((due, job) => (weight[job] > 0 ? Math.min(due, NEVER) : NEVER))
    this.ratios = shop.times.map((times) => times.map((time, job) => logRatio(weight[job], time)))
  }

  lookAhead(k: number, meanTime: number): void {
    this.decay = 1 / (k * Math.max(meanTime, TINY))
  }

  /** −Infinity for a job that cannot start on the lane now. */
  of(job: number, lane: Lane): number {
    const minutes = lane.minutesFor(job)
    if (minutes === Infinity) return -Infinity
    const hasChangeover = minutes !== this.shop.times[lane.machine][job]
    const ratio = hasChangeover ? logRatio(this.shop.weight[job], minutes) : this.ratios[lane.machine][job]
    return ratio - Math.max(0, this.due[job] - minutes - lane.clock) * this.decay
  }
}

function logRatio(weight: number, minutes: number): number {
  return Math.log((weight || TINY) / Math.max(minutes, TINY))
}
