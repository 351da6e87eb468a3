import { usesBreaks } from '../../model/features'
import type { Interval } from '../../model/instance'
import { firstEndingAfter, mergeIntervals } from '../../model/intervals'
import { TIME_TOLERANCE } from '../../model/limits'
import type { Shop } from '../shop'
import { ITEM_FIELDS } from './layout'
import { onceForShop } from './once-for-shop'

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
  /** Each machine's downtime as from, to, from, to…; null in a shop that has none, or has breaks. */
  readonly windows: Float64Array[] | null
  /** In a shop that has breaks, each machine's breaks and downtime together. */
  readonly stops: Interval[][] | null

  constructor(
    private readonly shop: Shop,
    lastPeriod: number,
  ) {
    const { jobCount, machineCount, instance, hours } = shop
    this.records = new Float64Array(RECORD * (this.mark(lastPeriod + 1) + 1))
    this.times = timesByJob(shop)
    this.stops = usesBreaks(instance)
      ? hours.map(({ breaks, downtime }) => mergeIntervals([...breaks, ...downtime]))
      : null
    this.windows =
      !this.stops && hours.some(({ downtime }) => downtime.length > 0)
        ? hours.map(({ downtime }) => Float64Array.from(downtime.flatMap(({ from, to }) => [from, to])))
        : null

    instance.jobs.forEach(({ pin, due = NEVER, weight }, job) => {
      const period = pin?.start !== undefined && instance.periodLength ? pin.period : undefined
      const starts = [pin?.start ?? shop.earliestStart[job], (pin?.start ?? NEVER) + TIME_TOLERANCE]
      const periods = [period ?? shop.firstPeriod[job], period ?? NEVER]
      const family = shop.changeovers.familyOf[job]
      this.records.set([...starts, due, weight, ...periods, family, job * machineCount], RECORD * job)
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

  /** Until when a machine of a shop with breaks works on undisturbed from a moment. */
  nextStop(machine: number, moment: number): number {
    const stops = this.stops![machine]
    const at = firstEndingAfter(stops, moment)
    return at < stops.length ? stops[at].from : Infinity
  }
}

const timesByJob = onceForShop(({ times, jobCount, machineCount }) => {
  const table = new Float64Array((jobCount + 1) * machineCount)
  for (let job = 0; job < jobCount; job++) {
    for (let machine = 0; machine < machineCount; machine++)
      table[job * machineCount + machine] = times[machine][job]
  }
  return table
})
