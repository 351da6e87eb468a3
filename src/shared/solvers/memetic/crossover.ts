import { emptyGenome, sortByStart, type Genome } from './genome'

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
