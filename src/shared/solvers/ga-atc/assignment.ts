import { TIME_TOLERANCE } from '../../model/limits'
import type { AtcIndex } from '../atch/atc-index'
import type { Load } from '../atch/dispatcher'
import type { Lane } from '../atch/lane'
import type { Shop } from '../shop'

/** The machine of each job of a period's load. */
export type Chromosome = number[]

export interface Fitness {
  /** Jobs that cannot start within the period (constraint 9). Any such assignment loses to one with none. */
  stranded: number
  /** Weighted tardiness plus the price of overload. */
  value: number
}

export function compareFitness(a: Fitness, b: Fitness): number {
  return a.stranded - b.stranded || a.value - b.value
}

/** One period's assignment problem (section 3.2), with the sequencing phase (3.3) that prices it. */
export class Assignment {
  /** The machines that can run each job of the load. */
  readonly choices: number[][]
  private readonly end: number

  constructor(
    private readonly shop: Shop,
    private readonly index: AtcIndex,
    private readonly load: Load,
    /** As the periods before left them. */
    private readonly lanes: Lane[],
    private readonly k: number,
    /** The price of a minute by which a machine works past the period's end. */
    private readonly overloadPrice: number,
  ) {
    this.end = load.period * shop.periodLength
    this.choices = load.jobs.map((job) => [...shop.times.keys()].filter((i) => shop.times[i][job] < Infinity))
  }

  fitnessOf(chromosome: Chromosome): Fitness {
    const trial = this.lanes.map((lane) => lane.copy(null))
    return this.fitnessAfter(trial, this.sequence(chromosome, trial))
  }

  /** The fitness of lanes on which the load has run. */
  fitnessAfter(lanes: Lane[], stranded = 0): Fitness {
    let value = 0
    lanes.forEach((lane, machine) => {
      value += lane.cost - this.lanes[machine].cost + this.overloadPrice * Math.max(0, lane.clock - this.end)
    })
    return { stranded, value }
  }

  /** Runs each machine's jobs in ATC order, and counts those that find no start within the period. */
  sequence(chromosome: Chromosome, lanes: Lane[]): number {
    const queues = lanes.map((): number[] => [])
    chromosome.forEach((machine, gene) => queues[machine].push(this.load.jobs[gene]))
    return lanes.reduce((stranded, lane) => stranded + this.sequenceOn(lane, queues[lane.machine]), 0)
  }

  /** Runs the load as the load phase simulated it, which is always feasible. */
  replayLoadPhase(lanes: Lane[]): void {
    const { period, jobs, machines, starts } = this.load
    for (const lane of lanes) lane.waitUntil(this.end - this.shop.periodLength)
    jobs.forEach((job, gene) => {
      lanes[machines[gene]].waitUntil(starts[gene])
      lanes[machines[gene]].run(job, period)
    })
  }

  private sequenceOn(lane: Lane, queue: number[]): number {
    const { earliestStart, periodLength } = this.shop
    const times = this.shop.times[lane.machine]
    lane.waitUntil(this.end - periodLength)
    let work = queue.reduce((sum, job) => sum + times[job], 0)
    while (queue.length > 0 && lane.clock <= this.end + TIME_TOLERANCE) {
      this.index.lookAhead(this.k, work / queue.length)
      let best = -1
      let bestIndex = -Infinity
      let nextChance = lane.blockedAt
      for (let place = 0; place < queue.length; place++) {
        const job = queue[place]
        if (earliestStart[job] > lane.clock) nextChance = Math.min(nextChance, earliestStart[job])
        else {
          const index = this.index.of(job, lane)
          if (index > bestIndex) [best, bestIndex] = [place, index]
        }
      }
      if (best < 0) lane.waitUntil(nextChance)
      else {
        const [job] = queue.splice(best, 1)
        work -= times[job]
        lane.run(job, this.load.period)
      }
    }
    return queue.length
  }
}
