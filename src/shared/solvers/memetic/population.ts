import { TIME_TOLERANCE } from '../../model/limits'
import type { Random } from '../random'
import type { Genome } from './genome'

/** Valid plans, kept both cheap and unlike each other. */
export class Population {
  /** The cheapest first; among equals, the least strained, and then the newest. */
  readonly members: Genome[] = []
  size = 0

  constructor(private readonly jobMinutes: number) {}

  admit(genome: Genome): void {
    this.members.unshift(genome)
    this.members.sort((a, b) => a.cost - b.cost || a.strain - b.strain)
  }

  /** Of the two closest members the costlier leaves, if they are within `spacing`; otherwise the costliest. */
  cull(spacing: number): void {
    const { members } = this
    while (members.length > this.size) {
      let loser = members.length - 1
      let least = spacing
      for (let worse = 1; worse < members.length; worse++) {
        for (let better = 0; better < worse; better++) {
          const distance = this.distance(members[worse], members[better], least)
          if (distance <= least) [least, loser] = [distance, worse]
        }
      }
      members.splice(loser, 1)
    }
  }

  /** The cheaper of two drawn at random. */
  select(random: Random): Genome {
    const { length } = this.members
    return this.members[Math.min(random.below(length), random.below(length))]
  }

  meanCost(): number {
    return this.members.reduce((sum, { cost }) => sum + cost, 0) / this.members.length
  }

  /** The mean distance of the others from the best. */
  diversity(): number {
    const [best, ...others] = this.members
    return others.reduce((sum, other) => sum + this.distance(best, other) / others.length, 0)
  }

  /**
   * The share of jobs that start more than a job's length apart, or take another time. Plans that differ only
   * in which of two identical machines is which are alike. It stops counting once the share is above `limit`.
   */
  private distance(a: Genome, b: Genome, limit = 1): number {
    const count = a.order.length
    let apart = 0
    for (let job = 0; job < count && apart <= limit * count; job++) {
      const shift = a.start[job] - b.start[job]
      if (Math.abs(shift) > this.jobMinutes || Math.abs(a.end[job] - b.end[job] - shift) > TIME_TOLERANCE)
        apart++
    }
    return apart / count
  }
}
