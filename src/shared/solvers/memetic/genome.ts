import type { Plan } from '../../model/plan'
import type { Shop } from '../shop'

/** A whole plan by job number: each job's machine, period and times. */
export interface Genome {
  machine: Int32Array
  period: Int32Array
  start: Float64Array
  end: Float64Array
  /** The jobs, with each machine's in running order. */
  order: Int32Array
  /** Its value by the measure that is being lowered. */
  cost: number
  /** Among plans of one cost, the lower it is, the nearer a cheaper plan seems. 0 where nothing tells. */
  strain: number
}

export function emptyGenome(jobCount: number): Genome {
  return {
    machine: new Int32Array(jobCount),
    period: new Int32Array(jobCount),
    start: new Float64Array(jobCount),
    end: new Float64Array(jobCount),
    order: new Int32Array(jobCount).map((_, job) => job),
    cost: Infinity,
    strain: 0,
  }
}

export function copyOf({ machine, period, start, end, order, cost, strain }: Genome): Genome {
  return {
    machine: machine.slice(),
    period: period.slice(),
    start: start.slice(),
    end: end.slice(),
    order: order.slice(),
    cost,
    strain,
  }
}

export function sortByStart(genome: Genome): Genome {
  const { order, start, end } = genome
  order.sort((a, b) => start[a] - start[b] || end[a] - end[b])
  return genome
}

/** The genome of a valid plan. */
export function genomeOf(shop: Shop, plan: Plan, cost: number): Genome {
  const genome = { ...emptyGenome(shop.jobCount), cost }
  plan.forEach(({ job: id, machine, period, start, end }, place) => {
    const job = shop.jobNumbers.get(id)!
    genome.order[place] = job
    genome.machine[job] = shop.machineNumbers.get(machine)!
    genome.period[job] = period ?? 1
    genome.start[job] = start
    genome.end[job] = end
  })
  return sortByStart(genome)
}

export function planOf(shop: Shop, { order, machine, period, start, end }: Genome): Plan {
  return Array.from(order, (job) => shop.row(job, machine[job], period[job], start[job], end[job]))
}
