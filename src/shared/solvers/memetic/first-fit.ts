import { firstSlot, Trips } from '../../model/timing'
import type { Shop } from '../shop'
import { sortByStart, type Genome } from './genome'

/**
 * Retimes a genome's sequences: in the order of their starts, jobs take the first AGV trip with room.
 * A valid plan stays valid, and loses the waits that serve nothing. An overloaded one spills into later trips.
 */
export function firstFit(shop: Shop, genome: Genome): Genome {
  const { instance, changeovers, isPinned } = shop
  const trips = instance.periodLength ? new Trips(instance.periodLength, shop.loadMax) : undefined
  genome.period.forEach((period, job) => isPinned[job] && trips?.load(period))
  const freeAt = instance.machines.map(({ availableAt = 0 }) => availableAt)
  const families = changeovers.initialFamily.slice()

  for (const job of sortByStart(genome).order) {
    const machine = genome.machine[job]
    if (!isPinned[job]) {
      const changeover = changeovers.minutes(machine, families[machine], changeovers.familyOf[job])
      const { start, end, period } = firstSlot({
        time: shop.hours[machine],
        minutes: shop.times[machine][job] + changeover,
        from: Math.max(freeAt[machine], shop.earliestStart[job]),
        trips,
        firstPeriod: shop.firstPeriod[job],
      })
      genome.start[job] = start
      genome.end[job] = end
      genome.period[job] = period ?? 1
      trips?.load(genome.period[job])
    }
    freeAt[machine] = genome.end[job]
    families[machine] = changeovers.familyOf[job]
  }
  return genome
}
