import { tune } from './tune'

/**
 * The AGV's load in each period, as a soft limit (an augmented Lagrangian). Each slot has a price, and each
 * job above the capacity pays a fine on top. Both follow the search, so that it moves along the limit.
 */
export class AgvLoads {
  readonly loads: Int32Array
  readonly prices: Float64Array
  private readonly fines: Float64Array
  /** Jobs above the capacity, and their fines, over all periods. */
  overload = 0
  isPriced = false
  totalFine = 0.5
  /** What the prices and fines have changed by since it was last set to 0. */
  change = 0.5

  constructor(
    readonly capacity: number,
    readonly lastPeriod: number,
  ) {
    this.loads = new Int32Array(lastPeriod + 1)
    this.prices = new Float64Array(lastPeriod + 1)
    this.fines = new Float64Array(lastPeriod + 1)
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

  /** Raises what is overloaded, and lowers the rest. `leniency` 0 only ever tightens the limit. */
  adapt(step: number, leniency: number): void {
    const { loads, prices, fines, capacity } = this
    this.totalFine = 0
    this.isPriced = false
    for (let period = 1; period <= this.lastPeriod; period++) {
      const excess = loads[period] - capacity
      const rise = tune.rise * (fines[period] + step)
      if (excess > 0) {
        prices[period] += tune.pr * rise
        fines[period] += rise
        this.totalFine += excess * fines[period]
      } else if (excess < 0 && prices[period] > 0) {
        prices[period] = Math.max(0, prices[period] - tune.pr * rise)
        fines[period] += tune.uf * rise
      } else fines[period] += (step - fines[period]) * tune.rise * leniency
      if (prices[period] > 0 && tune.ep) this.isPriced = true
    }
  }
}
