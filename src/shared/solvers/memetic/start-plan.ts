import { evaluatePlan } from '../../model/evaluate'
import type { Plan } from '../../model/plan'
import { Random } from '../random'
import type { Shop } from '../shop'
import { Annealer } from './annealer'
import { copyOf, genomeOf, sortByStart, type Genome } from './genome'

/**
 * An earlier plan, carried over to the instance as it is now. Jobs keep their machine and order where they
 * can; new and pinned jobs are placed as in `dispatched`. Its cost is Infinity if it still breaks a rule.
 */
export function carryOver(shop: Shop, plan: Plan, dispatched: Genome): Genome {
  const { cost, faults } = evaluatePlan(shop.instance, plan)
  if (faults.length === 0) return genomeOf(shop, plan, cost)

  const genome = { ...copyOf(dispatched), cost: Infinity }
  for (const row of plan) {
    const job = shop.jobNumbers.get(row.job)
    const machine = shop.machineNumbers.get(row.machine)
    if (job === undefined || machine === undefined) continue
    if (shop.isPinned[job] || shop.times[machine][job] === Infinity) continue
    const start = Math.max(row.start, shop.earliestStart[job])
    const period = Math.min(row.period ?? 1, Math.floor(start / shop.periodLength) + 1)
    genome.machine[job] = machine
    genome.period[job] = Math.max(period, shop.firstPeriod[job])
    genome.start[job] = start
    genome.end[job] = start + row.end - row.start
  }
  sortByStart(genome)

  const annealer = new Annealer(shop, [genome], new Random(0))
  if (annealer.begin(genome)) annealer.keepBest()
  return annealer.hasBest ? annealer.best() : genome
}
