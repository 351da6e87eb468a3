import { startClearOf } from '../../model/intervals'
import { periodOfStart } from '../../model/periods'
import type { Shop } from '../shop'
import { sortByStart, type Genome } from './genome'

/**
 * Retimes a genome's sequences: in the order of their starts, jobs take the first AGV trip with room.
 * A valid plan stays valid, and loses the waits that serve nothing. An overloaded one spills into later trips.
 */
export function firstFit(shop: Shop, genome: Genome): Genome {
  const { periodLength, loadMax, isPinned } = shop
  const loads = new Map<number, number>()
  const loadOf = (period: number): number => loads.get(period) ?? 0
  genome.period.forEach((period, job) => loads.set(period, loadOf(period) + isPinned[job]))
  const freeAt = shop.instance.machines.map(({ availableAt = 0 }) => availableAt)

  for (const job of sortByStart(genome).order) {
    const machine = genome.machine[job]
    if (!isPinned[job]) {
      const minutes = genome.end[job] - genome.start[job]
      let start = Math.max(freeAt[machine], shop.earliestStart[job])
      let period = shop.firstPeriod[job] - 1
      do {
        start = startClearOf(shop.downtime[machine], Math.max(start, period * periodLength), minutes)
        period = Math.max(period + 1, periodOfStart(start, periodLength))
      } while (loadOf(period) >= loadMax)
      loads.set(period, loadOf(period) + 1)
      genome.period[job] = period
      genome.start[job] = start
      genome.end[job] = start + minutes
    }
    freeAt[machine] = genome.end[job]
  }
  return genome
}
