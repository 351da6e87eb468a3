import type { Random } from '../random'
import type { Genome } from './genome'

export class Population {
  readonly members: Genome[] = []
  size = 0

  constructor(private readonly jobMinutes: number) {}

  admit(genome: Genome): void {
    const { members } = this
    members.unshift(genome)
    members.sort((a, b) => a.cost - b.cost)
  }

  cull(spacing: number): void {
    const { members } = this
    while (members.length > this.size) members.splice(this.loser(spacing), 1)
  }

  meanCost(): number {
    return this.members.reduce((sum, { cost }) => sum + cost, 0) / this.members.length
  }

  diversity(): number {
    const [best, ...others] = this.members
    return others.reduce((sum, other) => sum + this.distance(best, other) / others.length, 0)
  }

  private loser(spacing: number): number {
    const { members } = this
    let loser = members.length - 1
    let least = spacing
    for (let worse = 1; worse < members.length; worse++) {
      for (let better = 0; better < worse; better++) {
        const distance = this.distance(members[worse], members[better])
        if (distance <= least) [least, loser] = [distance, worse]
      }
    }
    return loser
  }

  select(random: Random): Genome {
    const { length } = this.members
    return this.members[Math.min(random.below(length), random.below(length))]
  }

  distance(a: Genome, b: Genome): number {
    let apart = 0
    for (let job = 0; job < a.order.length; job++) {
      if (a.machine[job] !== b.machine[job] || Math.abs(a.start[job] - b.start[job]) > this.jobMinutes)
        apart++
    }
    return apart / a.order.length
  }
}
