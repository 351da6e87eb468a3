import { TIME_TOLERANCE } from '../../model/limits'
import type { AtcIndex } from '../atch/atc-index'
import type { Load } from '../atch/dispatcher'
import type { SimulatedMachine } from '../atch/simulated-machine'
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
    private readonly machines: SimulatedMachine[],
    private readonly k: number,
    /** The price of a minute by which a machine works past the period's end. */
    private readonly overloadPrice: number,
  ) {
    this.end = load.period * shop.periodLength
    this.choices = load.jobs.map((job) => shop.machinesFor(job))
  }

  fitnessOf(chromosome: Chromosome): Fitness {
    const trial = this.machines.map((machine) => machine.copy(null))
    return this.fitnessAfter(trial, this.sequence(chromosome, trial))
  }

  /** The fitness of machines on which the load has run. */
  fitnessAfter(machines: SimulatedMachine[], stranded = 0): Fitness {
    let value = 0
    for (const { number, cost, clock } of machines) {
      value += cost - this.machines[number].cost + this.overloadPrice * Math.max(0, clock - this.end)
    }
    return { stranded, value }
  }

  /** Runs each machine's jobs in ATC order, and counts those that find no start within the period. */
  sequence(chromosome: Chromosome, machines: SimulatedMachine[]): number {
    const queues = machines.map((): number[] => [])
    chromosome.forEach((machine, gene) => queues[machine].push(this.load.jobs[gene]))
    return machines.reduce(
      (stranded, machine) => stranded + this.sequenceOn(machine, queues[machine.number]),
      0,
    )
  }

  /** Runs the load as the load phase simulated it, which is always feasible. */
  replayLoadPhase(machines: SimulatedMachine[]): void {
    const { period, jobs, machines: numbers, starts } = this.load
    for (const machine of machines) machine.waitUntil(this.end - this.shop.periodLength)
    jobs.forEach((job, gene) => {
      machines[numbers[gene]].waitUntil(starts[gene])
      machines[numbers[gene]].run(job, period)
    })
  }

  private sequenceOn(machine: SimulatedMachine, queue: number[]): number {
    const { earliestStart, periodLength } = this.shop
    const times = this.shop.times[machine.number]
    machine.waitUntil(this.end - periodLength)
    let work = queue.reduce((sum, job) => sum + times[job], 0)
    while (queue.length > 0 && machine.clock <= this.end + TIME_TOLERANCE) {
      this.index.lookAhead(this.k, work / queue.length)
      let best = -1
      let bestIndex = -Infinity
      let nextChance = machine.blockedAt
      for (let place = 0; place < queue.length; place++) {
        const job = queue[place]
        if (earliestStart[job] > machine.clock) nextChance = Math.min(nextChance, earliestStart[job])
        else {
          const index = this.index.of(job, machine)
          if (index > bestIndex) [best, bestIndex] = [place, index]
        }
      }
      if (best < 0) machine.waitUntil(nextChance)
      else {
        const [job] = queue.splice(best, 1)
        work -= times[job]
        machine.run(job, this.load.period)
      }
    }
    return queue.length
  }
}
