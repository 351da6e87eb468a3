import type { Random } from '../random'
import type { Shop } from '../shop'
import { BackwardBeam } from './backward-beam'
import { RowRegrets } from './row-regrets'
import { findTimePrices, type Row } from './time-prices'

const JOBS = { fewest: 200, most: 4000 }
const WIDTH = { least: 10, most: 2000 }

/** Whether the shop is one long row of jobs that all take time, and never leave the machine idle. */
export function canFlow(shop: Shop): boolean {
  const { jobCount, machineCount, times, earliestStart, hours } = shop
  if (machineCount > 1 || jobCount < JOBS.fewest || jobCount > JOBS.most) return false
  const begin = beginOf(shop)
  return (
    hours[0].breaks.length === 0 && !times[0].includes(0) && earliestStart.every((start) => start <= begin)
  )
}

/**
 * Prices the machine's time, and orders the jobs along those prices. On a long row this settles which jobs are given
 * up as late, where a walk would need many moves at once to trade one for another. Yields the work that it has done:
 * what the prices take, and about `effort` more.
 */
export function* flowOrder(shop: Shop, effort: number, random: Random): Generator<number, Int32Array> {
  const { times, weight, due, jobCount } = shop
  const begin = beginOf(shop)
  const row: Row = {
    minutes: times[0],
    weight,
    due: due.map((time, job) => (weight[job] > 0 ? time - begin : Infinity)),
  }
  const regrets = yield* RowRegrets.of(row, yield* findTimePrices(row))
  const width = Math.min(
    WIDTH.most,
    Math.max(WIDTH.least, Math.floor(effort / BackwardBeam.workFor(jobCount))),
  )
  return yield* new BackwardBeam(row, regrets, width, random).run()
}

function beginOf({ instance, earliestStart }: Shop): number {
  return Math.max(instance.machines[0].availableAt ?? 0, earliestStart[0])
}
