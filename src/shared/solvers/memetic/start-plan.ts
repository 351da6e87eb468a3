import { evaluatePlan } from '../../model/evaluate'
import type { Plan } from '../../model/plan'
import type { Shop } from '../shop'
import { Draft } from './draft'
import { express, readGenome } from './expression'
import { firstFit } from './first-fit'
import { copyOf, genomeOf, sortByStart, type Genome } from './genome'
import { boardFor } from './board'

/**
 * An earlier plan, carried over to the instance as it is now. Jobs keep their machine and order where they
 * can; new and pinned jobs are placed as in `dispatched`. Null if it still breaks a rule.
 */
export function carryOver(shop: Shop, plan: Plan, dispatched: Genome): Genome | null {
  const { cost, faults } = evaluatePlan(shop.instance, plan)
  if (faults.length === 0) return genomeOf(shop, plan, cost)

  const genome = { ...copyOf(dispatched), cost: Infinity }
  const finish = 2 * dispatched.end.reduce((latest, end) => Math.max(latest, end))
  for (const row of plan) {
    const job = shop.jobNumbers.get(row.job)
    const machine = shop.machineNumbers.get(row.machine)
    if (job === undefined || machine === undefined) continue
    if (shop.isPinned[job] || shop.times[machine][job] === Infinity) continue
    const start = Math.max(Math.min(row.start, finish), shop.earliestStart[job])
    const period = Math.min(row.period ?? 1, Math.floor(start / shop.periodLength) + 1)
    genome.machine[job] = machine
    genome.period[job] = Math.max(period, shop.firstPeriod[job])
    genome.start[job] = start
    genome.end[job] = start + row.end - row.start
  }
  sortByStart(genome)

  const board = boardFor(shop, [genome])
  const draft = new Draft(board)
  if (!express(genome, board, draft)) return null
  if (board.agv.overload > 0 && !express(firstFit(shop, readGenome(board, genome)), board, draft)) return null
  return board.agv.overload === 0 ? readGenome(board, genome) : null
}
