import { sequencesOf, type Plan } from '../../model/plan'
import type { Shop } from '../shop'
import type { Draft } from './draft'
import type { JobList, Lineup } from './lineup'

/** The plan that `moved-jobs` is counted against, by numbers. */
export class EarlierPlan {
  /** −1 for a new job, or one whose machine is gone. */
  private readonly machine: Int32Array
  /** Its place on that machine. */
  private readonly rank: Int32Array
  private known = 0
  /** For each machine, the least last rank of a rising run of each length. */
  private readonly runs: Int32Array[]
  private readonly lengths: Int32Array

  constructor(
    private readonly shop: Shop,
    plan: Plan,
  ) {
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

  /** Drafts the job's return to its machine, beside the nearest of its old neighbours that are still there. */
  sendHome(job: number, { list, previous, next }: Lineup, draft: Draft): boolean {
    const { rank } = this
    const { machine, place } = list
    const home = this.machine[job]
    if (home < 0 || this.shop.times[home][job] === Infinity) return false
    let mate = -1
    for (let other = 0; other < rank.length; other++) {
      if (other === job || machine[other] !== home || this.machine[other] !== home) continue
      if (mate < 0 || Math.abs(rank[other] - rank[job]) < Math.abs(rank[mate] - rank[job])) mate = other
    }
    const isOnItsSide = mate < 0 || place[job] < place[mate] === rank[job] < rank[mate]
    const isBeside = mate < 0 || previous[job] === mate || next[job] === mate
    if (machine[job] === home && isOnItsSide && isBeside) return false
    draft.assign(job, home)
    if (mate >= 0)
      draft.shift(job, place[mate] + (isOnItsSide ? Math.sign(place[job] - place[mate]) : 0), true)
    return true
  }
}
