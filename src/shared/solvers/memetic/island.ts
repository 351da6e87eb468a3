import type { Random } from '../random'
import type { Shop } from '../shop'
import { Annealer, type Treatment } from './annealer'
import type { Budget } from './budget'
import { crossover } from './crossover'
import { sortByStart, type Genome } from './genome'
import { Population } from './population'
import { scaleOf } from './scale'

/** Heats, and efforts for each job. docs/methods.md says how they were chosen. */
const POLISH = { heat: 0.1, effort: 300 }
const FOUNDER = { heat: 1.2, leastEffort: 500, mostEffort: 10_000 }
const CROSSING = { heat: 0.1, effort: 200 }
const MUTATION = { heat: 0.35, effort: 250 }
/** A child's heat is up to this many times higher or lower. */
const HEAT_SPREAD = 2.5
const FOUNDING_SHARE = 0.4
const LARGEST_POPULATION = 30
/** Members closer than this crowd each other out. It shrinks to 0 as the budget is spent. */
const SPACING = 0.1

/** One population and its search. Its steps are generators, which yield every few milliseconds. */
export class Island {
  readonly population: Population
  readonly annealer: Annealer
  best: Genome
  private readonly movable: Int32Array

  constructor(
    private readonly shop: Shop,
    private readonly starts: Genome[],
    private readonly random: Random,
    private readonly budget: Budget,
  ) {
    this.best = starts.reduce((a, b) => (b.cost <= a.cost ? b : a))
    this.population = new Population(scaleOf(shop, this.best).minutes)
    this.annealer = new Annealer(shop, starts, random, budget)
    this.movable = this.annealer.walk.neighbourhood.movable
  }

  /** Polishes the first plans, for a quick gain, and then anneals founders from the heat. */
  *found(): Generator<void> {
    const { annealer, population, movable: focus } = this
    for (const start of this.starts) {
      const effort = Math.min(POLISH.effort * focus.length, 0.03 * this.allWork())
      population.admit((yield* this.improve(start, { heat: POLISH.heat, effort, focus })) ?? this.best)
    }
    // A large plan gains more from one slow cooling than from several quick ones.
    const wanted = Math.max(1, Math.min(12, 1500 / focus.length))
    let founders = 0
    let effort: number
    do {
      const share = Math.max((FOUNDING_SHARE * this.allWork()) / wanted, FOUNDER.leastEffort * focus.length)
      effort = Math.min(share, FOUNDER.mostEffort * focus.length * (12 / wanted), 0.8 * this.allWork())
      population.admit(
        (yield* this.improve(this.starts[0], { heat: FOUNDER.heat, effort, focus })) ?? this.best,
      )
    } while (++founders < LARGEST_POPULATION && annealer.work + effort / 2 < FOUNDING_SHARE * this.allWork())
    population.size = Math.max(2, founders)
  }

  /** One generation: a child is made, improved, and competes for a place. */
  *breed(): Generator<void> {
    const { population, random } = this
    const parent = population.select(random)
    const mates = population.members.filter((member) => member !== parent)
    const crosses = mates.length > 0 && random.fraction() < 0.5 * Math.min(1, population.size / 8)
    const child = yield* crosses ? this.cross(parent, random.pick(mates)) : this.mutate(parent)
    if (child) population.admit(child)
    population.cull(SPACING * Math.max(0, 1 - this.annealer.work / this.allWork()))
  }

  welcome(migrant: Genome): void {
    this.population.admit(migrant)
    if (migrant.cost < this.best.cost) this.best = migrant
  }

  /** Joins one parent's plan up to a moment with the other's from then on. */
  private cross(parent: Genome, mate: Genome): Generator<void, Genome | null> {
    const cut = parent.start[this.random.pick(this.movable)]
    const takesEarly = this.random.bits() < 0
    const child = crossover(parent, mate, (job) =>
      takesEarly ? mate.start[job] < cut : mate.start[job] >= cut,
    )
    return this.improve(child, this.treatment(CROSSING, this.movable))
  }

  /** Melts one stretch of time, and leaves the rest of the plan nearly as it is. */
  private mutate(parent: Genome): Generator<void, Genome | null> {
    const { random, shop } = this
    const order = sortByStart(parent).order.filter((job) => !shop.isPinned[job])
    const longest = Math.min(order.length, 150 * shop.machineCount)
    const length = Math.min(order.length, Math.ceil(Math.max(8, longest / 8 ** random.fraction())))
    const drawn = random.below(order.length + length / 2) - Math.floor(0.75 * length)
    const from = Math.max(0, Math.min(order.length - length, drawn))
    return this.improve(parent, this.treatment(MUTATION, order.slice(from, from + length)))
  }

  private treatment({ heat, effort }: typeof MUTATION, focus: Int32Array): Treatment {
    return {
      heat: heat * HEAT_SPREAD ** (2 * this.random.fraction() - 1),
      effort: effort * focus.length,
      focus,
    }
  }

  /** Null if annealing met no valid plan. */
  private *improve(genome: Genome, treatment: Treatment): Generator<void, Genome | null> {
    const { annealer } = this
    for (const round of annealer.anneal(genome, treatment, scaleOf(this.shop, this.best))) {
      this.keepBest()
      yield round
    }
    this.keepBest()
    return annealer.bestCost < Infinity ? annealer.best() : null
  }

  private keepBest(): void {
    if (this.annealer.bestCost < this.best.cost * (1 - 1e-12)) this.best = this.annealer.best()
  }

  private allWork(): number {
    return this.budget(this.annealer.work)
  }
}
