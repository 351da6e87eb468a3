import { sequencesOf, type Plan } from '../../model/plan'
import type { Shop } from '../shop'
import type { JobList } from './lineup'

/** The plan that `moved-jobs` is counted against, by numbers. */
export class EarlierPlan {
  /** −1 for a new job, or one whose machine is gone. */
  readonly machine: Int32Array
  /** Its place on that machine. */
  readonly rank: Int32Array
  private known = 0
  /** For each machine, the least last rank of a rising run of each length. */
  private readonly runs: Int32Array[]
  private readonly lengths: Int32Array

  constructor(shop: Shop, plan: Plan) {
    this.machine = new Int32Array(shop.jobCount).fill(-1)
    this.rank = new Int32Array(shop.jobCount)
    const sequences = sequencesOf(plan)
    for (const [id, sequence] of sequences) {
      sequence.forEach((row, rank) => {
        const job = shop.jobNumbers.get(row.job)
        if (job === undefined) return
        this.machine[job] = shop.machineNumbers.get(id) ?? -1
        this.rank[job] = rank
        this.known++
      })
    }
    this.runs = shop.instance.machines.map(({ id }) => new Int32Array(sequences.get(id)?.length ?? 0))
    this.lengths = new Int32Array(shop.machineCount)
  }

  /** It needs no times. Nearly all jobs keep their order, so a run mostly just grows. */
  movedIn({ order, machine }: JobList): number {
    const { runs, lengths, rank } = this
    lengths.fill(0)
    let moved = this.known
    for (let at = 0; at < order.length; at++) {
      const job = order[at]
      const on = machine[job]
      if (on !== this.machine[job]) continue
      let length = lengths[on]
      while (length > 0 && runs[on][length - 1] > rank[job]) length--
      runs[on][length] = rank[job]
      if (length < lengths[on]) continue
      lengths[on]++
      moved--
    }
    return moved
  }
}
