import { MEASURES, type MeasureName } from '../../model/measures'
import type { Shop } from '../shop'
import type { Genome } from './genome'

const LINKS_IN_A_MOVE = 3

/** The sizes of things in a plan, to which temperatures and distances are set. */
export interface Scale {
  /** How long a job takes on average. */
  minutes: number
  /** What it costs to hold up a job by that long: any job, and one of those that are late. */
  cost: number
  lateCost: number
}

export function scaleOf({ jobCount, weight, due }: Shop, { start, end }: Genome): Scale {
  let [work, allWeight, lateWeight, lateJobs] = [0, 0, 0, 0]
  for (let job = 0; job < jobCount; job++) {
    work += end[job] - start[job]
    allWeight += weight[job]
    if (end[job] <= due[job] || weight[job] === 0) continue
    lateWeight += weight[job]
    lateJobs++
  }
  const minutes = work / jobCount || 1
  return {
    minutes,
    cost: (minutes * allWeight) / jobCount,
    lateCost: (minutes * lateWeight) / (lateJobs || 1),
  }
}

/** What it does to each measure, roughly, to put one job of the plan in a wrong place. None is 0. */
export function unitsOf(
  shop: Shop,
  genome: Genome,
  { minutes, cost, lateCost }: Scale,
): Record<MeasureName, number> {
  return {
    'weighted-tardiness': lateCost || cost || minutes,
    'late-jobs': 1,
    'longest-delay': minutes,
    finish: minutes,
    'changeover-time': usualChangeover(shop, genome) || minutes,
    'flow-time': cost || minutes,
    'moved-jobs': 1,
  }
}

/** The mean of the changeovers that take any time. */
function usualChangeover({ changeovers }: Shop, { order, machine }: Genome): number {
  const families = changeovers.initialFamily.slice()
  let [total, count] = [0, 0]
  for (const job of order) {
    const minutes = changeovers.minutes(machine[job], families[machine[job]], changeovers.familyOf[job])
    families[machine[job]] = changeovers.familyOf[job]
    total += minutes
    count += Math.sign(minutes)
  }
  return total / count || changeovers.longest
}

/** What it costs by a measure to disturb a chain of changeovers. In a sum, that holds up every late job behind. */
export function changeoverCost(shop: Shop, genome: Genome, measure: MeasureName): number {
  if (MEASURES[measure].unit === 'jobs') return 0
  const minutes = usualChangeover(shop, genome)
  if (MEASURES[measure].unit !== 'weighted minutes') return LINKS_IN_A_MOVE * minutes
  const counts = (job: number): boolean => measure === 'flow-time' || genome.end[job] > shop.due[job]
  return (
    (minutes * shop.weight.reduce((sum, weight, job) => (counts(job) ? sum + weight : sum), 0)) /
    shop.machineCount
  )
}
