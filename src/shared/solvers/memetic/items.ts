import { TIME_TOLERANCE } from '../../model/limits'
import type { Shop } from '../shop'
import { ITEM_FIELDS } from './layout'

const { RECORD } = ITEM_FIELDS

const NEVER = 1e18

/**
 * What sequences are made of: the jobs, and after them a mark for each period. A mark takes no time and is
 * released when its period begins, so it makes a machine wait and leave the AGV's slots to others.
 */
export class Items {
  readonly records: Float64Array
  /** By job, then machine. Marks share one last row of zeros. */
  readonly times: Float64Array
  /** Each machine's downtime as from, to, from, to…; null in a shop that has none. */
  readonly windows: Float64Array[] | null

  constructor(
    private readonly shop: Shop,
    lastPeriod: number,
  ) {
    const { jobCount, machineCount, instance, downtime } = shop
    this.records = new Float64Array(RECORD * (this.mark(lastPeriod + 1) + 1))
    this.times = new Float64Array((jobCount + 1) * machineCount)
    this.windows = downtime.some((windows) => windows.length > 0)
      ? downtime.map((windows) => Float64Array.from(windows.flatMap(({ from, to }) => [from, to])))
      : null

    instance.jobs.forEach(({ pin, due = NEVER, weight }, job) => {
      const period = pin?.start !== undefined && instance.periodLength ? pin.period : undefined
      const starts = [pin?.start ?? shop.earliestStart[job], (pin?.start ?? NEVER) + TIME_TOLERANCE]
      const periods = [period ?? shop.firstPeriod[job], period ?? NEVER]
      const family = shop.changeovers.familyOf[job]
      this.records.set([...starts, due, weight, ...periods, family, job * machineCount], RECORD * job)
      shop.times.forEach((times, machine) => (this.times[job * machineCount + machine] = times[job]))
    })
    for (let period = 1; period <= lastPeriod + 1; period++) {
      const record = [
        (period - 1) * shop.periodLength,
        NEVER,
        NEVER,
        0,
        period,
        NEVER,
        0,
        jobCount * machineCount,
      ]
      this.records.set(record, RECORD * this.mark(period))
    }
  }

  mark(period: number): number {
    return this.shop.jobCount + period - 1
  }
}
