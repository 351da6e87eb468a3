import { placePins } from '../../model/pins'
import type { Plan } from '../../model/plan'
import { inStepOrder } from '../../model/steps'
import { Timetable } from '../../model/timetable'
import { genomeOf, type Genome } from '../memetic/genome'
import type { Shop } from '../shop'

/** Makes plans that break a rule into ones that do not, with few changes. */
export class Mender {
  private readonly skeleton: Plan

  constructor(private readonly shop: Shop) {
    this.skeleton = placePins(shop.instance)
  }

  /**
   * The genome's jobs by start, except that none comes before an earlier step. Timed in this order, no job of a
   * valid plan starts later than it did. On a boundary, the earlier trip is filled first.
   */
  listed({ order, machine, start, end, period }: Genome): Pick<Genome, 'order' | 'machine'> {
    const { instance, jobNumbers } = this.shop
    const turnOf = (job: number): number => (end[job] > start[job] ? period[job] : -1)
    const byStart = [...order].sort((a, b) => start[a] - start[b] || turnOf(a) - turnOf(b))
    const jobs = inStepOrder(byStart.map((job) => instance.jobs[job]))
    return { order: Int32Array.from(jobs, ({ id }) => jobNumbers.get(id)!), machine }
  }

  /** A valid genome, not priced. Jobs keep their machines and their order, and make way for the pins. */
  mend(genome: Genome): Genome {
    const { instance } = this.shop
    const timetable = new Timetable(instance, this.skeleton)
    for (const number of this.listed(genome).order) {
      const job = instance.jobs[number]
      if (!timetable.rowOf(job.id)) timetable.take(timetable.offer(job, genome.machine[number])!)
    }
    return genomeOf(this.shop, timetable.finish(), Infinity)
  }
}
