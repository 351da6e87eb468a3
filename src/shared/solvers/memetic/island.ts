import type { Random } from '../random'
import type { Shop } from '../shop'
import type { Aim } from './aim'
import type { Budget } from './budget'
import { copyOf, sortByStart, type Genome } from './genome'
import type { LocalSearch, Sketching, Treatment } from './local-search'
import { Population } from './population'
import { scaleOf } from './scale'

/** Heats, and efforts for each job. docs/methods.md says how they were chosen. */
const POLISH = { heat: 0.1, effort: 300 }
const FOUNDER = { heat: 1.2, leastEffort: 500, mostEffort: 10_000 }
const CROSSING = { heat: 0.1, effort: 200 }
const MUTATION = { heat: 0.35, effort: 250 }
/** A child's heat is up to this many times higher or lower. */
const HEAT_SPREAD = 2.5
/** A smaller focus gets the effort of this many jobs, or its search would be over in a few rounds. */
const FEWEST_JOBS = 10
/** The founding's share of the budget grows with the shop: a small one gains more from its children, but not under ceilings. */
const FOUNDING = { perJob: 0.001, least: 0.1, most: 0.4 }
/** Where founders can be sketched: their share of the budget, or a lone one's, and a sketch's polish: heat and share. */
const SKETCHES = { count: 8, share: 0.7, loneShare: 0.85, heat: 0.05, polish: 0.25 }
const LARGEST_POPULATION = 30
/** Members closer than this crowd each other out. It shrinks to 0 as the budget is spent. */
const SPACING = 0.4

/** One population and its search. Its steps are generators, which yield every few milliseconds. */
export class Island {
  readonly population: Population
  best: Genome

  constructor(
    private readonly shop: Shop,
    readonly aim: Aim,
    readonly search: LocalSearch,
    private readonly starts: Genome[],
    private readonly random: Random,
    private readonly budget: Budget,
  ) {
    this.best = starts.reduce((a, b) => (b.cost <= a.cost ? b : a))
    this.population = new Population(scaleOf(shop, this.best).minutes)
  }

  /** Polishes the first plans, for a quick gain, and then sketches founders or anneals them from the heat. */
  *found(): Generator<void> {
    const { search, population } = this
    const focus = this.shop.movable
    const size = this.sizeOf(focus)
    for (const start of this.starts) {
      const effort = Math.min(POLISH.effort * size, 0.03 * this.allWork())
      population.admit((yield* this.improve(start, { heat: POLISH.heat, effort, focus })) ?? this.best)
    }
    // A large plan gains more from one slow cooling than from several quick ones.
    const wanted = Math.max(1, Math.min(12, 1500 / focus.length))
    const least = this.aim.ceilings.length > 0 ? FOUNDING.most : FOUNDING.least
    const founding = Math.max(least, Math.min(FOUNDING.most, FOUNDING.perJob * size))
    let founders = search.sketcher ? yield* this.foundOnSketches(search.sketcher) : 0
    for (; founders < LARGEST_POPULATION; founders++) {
      const share = Math.max((founding * this.allWork()) / wanted, FOUNDER.leastEffort * size)
      const effort = Math.min(share, FOUNDER.mostEffort * size * (12 / wanted), 0.8 * this.allWork())
      if (founders > 0 && search.work + effort / 2 >= founding * this.allWork()) break
      population.admit(
        (yield* this.improve(this.starts[founders % this.starts.length], {
          heat: FOUNDER.heat,
          effort,
          focus,
        })) ?? this.best,
      )
    }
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
    population.cull(SPACING * Math.max(0, 1 - this.search.work / this.allWork()))
  }

  welcome(migrant: Genome): void {
    this.population.admit(migrant)
    if (migrant.cost < this.best.cost) this.best = migrant
  }

  /** Gives the number of founders that it has made. */
  private *foundOnSketches(sketcher: Sketching): Generator<void, number> {
    const { search, shop } = this
    for (let count = 0; count < SKETCHES.count; count++) {
      const all = SKETCHES.share * this.allWork()
      const effort = Math.max(all / SKETCHES.count / (1 + SKETCHES.polish), sketcher.leastWork(this.best))
      if (search.work + effort > (count === 0 ? SKETCHES.loneShare * this.allWork() : all)) return count
      const sketch = yield* sketcher.sketch(this.best, effort)
      const treatment = { heat: SKETCHES.heat, effort: SKETCHES.polish * effort, focus: shop.movable }
      this.population.admit((yield* this.improve(sketch, treatment)) ?? this.best)
    }
    return SKETCHES.count
  }

  private cross(parent: Genome, mate: Genome): Generator<void, Genome | null> {
    return this.improve(this.search.cross(parent, mate), this.treatment(CROSSING, this.shop.movable))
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
      effort: effort * this.sizeOf(focus),
      focus,
    }
  }

  private sizeOf(focus: Int32Array): number {
    return Math.max(FEWEST_JOBS, focus.length) * this.search.appetite
  }

  /** Null if annealing met no valid plan. */
  private *improve(genome: Genome, treatment: Treatment): Generator<void, Genome | null> {
    const { search } = this
    for (const round of search.improve(genome, treatment, this.best)) {
      this.keepBest()
      yield round
    }
    this.keepBest()
    return search.best.cost < Infinity ? copyOf(search.best) : null
  }

  private keepBest(): void {
    if (this.search.best.cost < this.best.cost * (1 - 1e-12)) this.best = copyOf(this.search.best)
  }

  private allWork(): number {
    return this.budget(this.search.work)
  }
}
