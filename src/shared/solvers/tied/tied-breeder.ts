import { planFaults } from '../../model/faults'
import type { Plan } from '../../model/plan'
import { copyOf, genomeOf, planOf, type Genome } from '../memetic/genome'
import type { Breeder } from '../memetic/local-search'
import type { Shop } from '../shop'
import { Mender } from './mender'
import { TiedSearch } from './tied-search'
import { Ties } from './ties'

/** For shops in which steps or tools tie the machines together, or the AGV serves only some. */
export function tiedBreeder(shop: Shop): Breeder {
  const ties = new Ties(shop)
  const mender = new Mender(shop)
  return {
    searchFor: (aim, [start], random, budget) =>
      new TiedSearch(shop, ties, mender, aim, start, random, budget),
    carryOver: (plan, dispatched) =>
      planFaults(shop.instance, plan).length === 0
        ? genomeOf(shop, plan, Infinity)
        : mender.mend(overlaid(shop, plan, dispatched)),
    planOf: (genome) => planOf(shop, genome),
  }
}

/** Jobs are where the plan has them, if they can still run there, and otherwise where they were dispatched. */
function overlaid(shop: Shop, plan: Plan, dispatched: Genome): Genome {
  const genome = copyOf(dispatched)
  for (const { job: id, machine: machineId, start, end, period } of plan) {
    const job = shop.jobNumbers.get(id)
    const machine = shop.machineNumbers.get(machineId)
    if (job === undefined || machine === undefined || shop.times[machine][job] === Infinity) continue
    genome.machine[job] = machine
    genome.period[job] = period ?? 1
    genome.start[job] = start
    genome.end[job] = end
  }
  return genome
}
