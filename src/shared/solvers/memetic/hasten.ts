import { startClearOf } from '../../model/intervals'
import { TIME_TOLERANCE } from '../../model/limits'
import { periodOfStart } from '../../model/periods'
import type { Shop } from '../shop'
import { copyOf, sortByStart, type Genome } from './genome'

/** The same sequences without the waits that serve nothing: each job takes the first AGV trip with room. */
export function hasten(shop: Shop, original: Genome): Genome {
  const genome = sortByStart(copyOf(original))
  const { periodLength, loadMax } = shop
  const loads = new Map<number, number>()
  const count = (period: number, change: number): unknown =>
    loads.set(period, (loads.get(period) ?? 0) + change)
  for (const period of genome.period) count(period, 1)
  const freeAt = shop.instance.machines.map(({ availableAt = 0 }) => availableAt)

  for (const job of genome.order) {
    const machine = genome.machine[job]
    const minutes = genome.end[job] - genome.start[job]
    let start = Math.max(freeAt[machine], shop.earliestStart[job])
    for (let period = shop.firstPeriod[job]; !shop.isPinned[job]; period++) {
      start = startClearOf(shop.downtime[machine], Math.max(start, (period - 1) * periodLength), minutes)
      if (start >= genome.start[job] - TIME_TOLERANCE) break
      period = Math.max(period, periodOfStart(start, periodLength))
      if (period !== genome.period[job] && (loads.get(period) ?? 0) >= loadMax) continue
      count(genome.period[job], -1)
      count(period, 1)
      genome.period[job] = period
      genome.start[job] = start
      genome.end[job] = start + minutes
      break
    }
    freeAt[machine] = genome.end[job]
  }
  return genome
}
