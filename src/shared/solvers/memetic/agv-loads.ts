import type { Shop } from '../shop'
import type { Genome } from './genome'

/** The share by which a period's fine moves in one adaptation. Its price moves half as far. */
const RISE = 0.1
const FALL = 0.02

/**
 * The AGV's load in each period, as a soft limit (an augmented Lagrangian). Each slot has a price, and each
 * job above the capacity pays a fine on top. Both follow the search, so that it moves along the limit.
 */
export class AgvLoads {
  readonly loads: Int32Array
  readonly prices: Float64Array
  private readonly fines: Float64Array
  /** Whether any price is above 0. */
  isPriced = false
  /** While it is, no move may add to the overload, and prices and fines do not count. */
  isStrict = false
  /** Jobs above the capacity, and their fines, over all periods. */
  overload = 0
  totalFine = 0
  /** What the prices and fines have come to since this was last set to 0. */
  change = 0

  constructor(
    readonly capacity: number,
    readonly lastPeriod: number,
  ) {
    this.loads = new Int32Array(lastPeriod + 1)
    this.prices = new Float64Array(lastPeriod + 1)
    this.fines = new Float64Array(lastPeriod + 1)
  }

  /** A slot on a full trip is worth a period's wait of a job on the next, and the slot that this job leaves. */
  guessPrices({ periodLength, weight, due, firstPeriod }: Shop, { period, end }: Genome): void {
    const { capacity, prices, fines } = this
    const loads = new Int32Array(this.lastPeriod + 2)
    const waitingWeight = new Float64Array(loads.length)
    period.forEach((own, job) => {
      loads[own]++
      if (end[job] > due[job] && firstPeriod[job] < own) waitingWeight[own] += weight[job]
    })
    for (let trip = this.lastPeriod - 1; trip > 0; trip--) {
      if (loads[trip] < capacity || loads[trip + 1] === 0) continue
      fines[trip] = (periodLength * waitingWeight[trip + 1]) / loads[trip + 1]
      prices[trip] = prices[trip + 1] + fines[trip]
    }
  }

  /** Period 0 holds the jobs that are not planned yet. */
  move(from: number, to: number): void {
    let fine = 0
    if (this.loads[from]-- > this.capacity) {
      this.overload--
      fine -= this.fines[from]
    }
    if (this.loads[to]++ >= this.capacity) {
      this.overload++
      fine += this.fines[to]
    }
    this.totalFine += fine
    this.change += fine + this.prices[to] - this.prices[from]
  }

  clear(): void {
    this.loads.fill(0)
    this.overload = this.totalFine = 0
  }

  /** Makes an overloaded period dearer and one with free slots cheaper. Fines settle at `base` if they may. */
  adapt(base: number, mayRelax: boolean): void {
    if (this.isStrict) return
    const { loads, prices, fines, capacity } = this
    this.totalFine = 0
    this.isPriced = false
    for (let period = 1; period <= this.lastPeriod; period++) {
      const excess = loads[period] - capacity
      const rise = RISE * (fines[period] + base)
      if (excess > 0) {
        prices[period] += rise / 2
        fines[period] += rise
        this.totalFine += excess * fines[period]
      } else if (excess < 0 && prices[period] > 0) {
        prices[period] = Math.max(0, prices[period] - rise / 2)
        fines[period] += rise / 2
      } else if (mayRelax) fines[period] += FALL * (base - fines[period])
      this.isPriced ||= prices[period] > 0
    }
  }
}
