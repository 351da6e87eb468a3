import type { Random } from '../random'
import { emptyGenome, sortByStart, type Genome } from './genome'

/** Joins one parent's plan up to the start of one of the jobs with the other's from then on. */
export function crossAtMoment(parent: Genome, mate: Genome, jobs: Int32Array, random: Random): Genome {
  const cut = parent.start[random.pick(jobs)]
  const takesEarly = random.bits() < 0
  return crossover(parent, mate, (job) => (takesEarly ? mate.start[job] < cut : mate.start[job] >= cut))
}

/** The child takes the chosen jobs' machines, periods and times from the donor, and the others' from the base. */
export function crossover(base: Genome, donor: Genome, isChosen: (job: number) => boolean): Genome {
  const child = emptyGenome(base.order.length)
  for (const job of child.order) {
    const parent = isChosen(job) ? donor : base
    child.machine[job] = parent.machine[job]
    child.period[job] = parent.period[job]
    child.start[job] = parent.start[job]
    child.end[job] = parent.end[job]
  }
  return sortByStart(child)
}
