import type { Random } from '../random'
import type { GaAtcSettings } from '../settings'
import { compareFitness, type Assignment, type Chromosome, type Fitness } from './assignment'

export interface Individual extends Fitness {
  chromosome: Chromosome
}

/** A steady-state GA with overlapping populations: children join their parents, and the worst of all leave. */
export class SteadyStateGa {
  /** The fittest first, after each `cull`. */
  readonly population: Individual[] = []

  constructor(
    private readonly assignment: Assignment,
    private readonly settings: GaAtcSettings,
    private readonly random: Random,
  ) {}

  get childrenPerGeneration(): number {
    return Math.max(1, Math.round(this.settings.population * this.settings.replacementShare))
  }

  add(chromosome: Chromosome): void {
    this.population.push({ chromosome, ...this.assignment.fitnessOf(chromosome) })
  }

  randomChromosome(): Chromosome {
    return this.assignment.choices.map((machines) => this.random.pick(machines))
  }

  /** One-point crossover of two parents, then mutation of single genes to another machine. */
  breed(): Chromosome {
    const { crossoverRate, mutationRate } = this.settings
    const { random } = this
    const [mother, father] = [this.select(), this.select()]
    const cut = random.fraction() < crossoverRate ? 1 + random.below(mother.length - 1) : mother.length
    return this.assignment.choices.map((machines, gene) => {
      const machine = gene < cut ? mother[gene] : father[gene]
      if (machines.length === 1 || random.fraction() >= mutationRate) return machine
      return machines[(machines.indexOf(machine) + 1 + random.below(machines.length - 1)) % machines.length]
    })
  }

  cull(): void {
    this.population.sort(compareFitness).splice(this.settings.population)
  }

  /** The mean fitness of the assignments that keep constraint 9, if there are any. */
  meanFitness(): number | undefined {
    const feasible = this.population.filter(({ stranded }) => stranded === 0)
    return feasible.length > 0
      ? feasible.reduce((sum, { value }) => sum + value, 0) / feasible.length
      : undefined
  }

  /** The fitter of two, drawn from the generation before. */
  private select(): Chromosome {
    const size = this.settings.population
    return this.population[Math.min(this.random.below(size), this.random.below(size))].chromosome
  }
}
