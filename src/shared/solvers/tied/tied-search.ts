import type { Aim } from '../memetic/aim'
import type { Budget } from '../memetic/budget'
import { crossover } from '../memetic/crossover'
import { emptyGenome, sortByStart, type Genome } from '../memetic/genome'
import type { LocalSearch, Treatment } from '../memetic/local-search'
import type { Random } from '../random'
import type { Shop } from '../shop'
import { Energy } from './energy'
import type { Mender } from './mender'
import type { Ties } from './ties'
import { T } from './tune'
import { Walk } from './walk'

/** The share of the effort after which the walk is quenched. */
const COOLING_SHARE = 0.9
const LEAST_ROUNDS = 100
const LONGEST_ROUND = 10_000

/** The local search for tied shops: simulated annealing over one list of jobs. */
export class TiedSearch implements LocalSearch {
  readonly appetite = T.appetite
  readonly best: Genome
  private readonly energy: Energy
  readonly walk: Walk

  constructor(
    private readonly shop: Shop,
    ties: Ties,
    private readonly mender: Mender,
    aim: Aim,
    start: Genome,
    private readonly random: Random,
    private readonly budget: Budget,
  ) {
    this.best = emptyGenome(shop.jobCount)
    this.energy = new Energy(shop, aim, start)
    this.walk = new Walk(shop, ties, this.energy, random, () => this.keepBest())
  }

  get work(): number {
    return this.walk.work
  }

  get moves(): number {
    return this.walk.moves
  }

  cross(parent: Genome, mate: Genome): Genome {
    const { random } = this
    if (random.fraction() < T.cross) {
      const child = crossover(parent, mate, () => random.bits() < 0)
      for (const job of child.order)
        child.end[job] = child.start[job] = (parent.start[job] + mate.start[job]) / 2
      return sortByStart(child)
    }
    const cut = parent.start[random.pick(this.shop.movable)]
    const takesEarly = random.bits() < 0
    return crossover(parent, mate, (job) => (takesEarly ? mate.start[job] < cut : mate.start[job] >= cut))
  }

  /** Yields after each round. It cools faster if the budget would run out first. */
  *improve(genome: Genome, { heat, effort, focus }: Treatment): Generator<void> {
    const { walk, energy, mender } = this
    this.best.cost = Infinity
    energy.resetFines()
    if (
      !walk.standOn(mender.listed(genome), focus) &&
      !walk.standOn(mender.listed(mender.mend(genome)), focus)
    )
      return
    const hot = heat * T.hot * energy.unit
    const cold = Math.min(hot, T.cold * energy.unit)
    const began = this.work
    for (let progress = 0; progress < 1;) {
      const cooled = hot * (cold / hot) ** Math.min(1, progress / COOLING_SHARE)
      walk.run(
        Math.min(LONGEST_ROUND, effort / LEAST_ROUNDS),
        cooled * Math.min(1, (1 - progress) / (1 - COOLING_SHARE)),
      )
      energy.adaptFines(walk.lineup.list)
      yield
      const left = this.budget(this.work) - began
      progress = (this.work - began) / (left > 0 ? Math.min(effort, 0.97 * left) : effort)
    }
  }

  private keepBest(): void {
    const { best, energy } = this
    if (!energy.isWithinCeilings || energy.cost >= best.cost) return
    const { list } = this.walk.lineup
    for (const key of ['order', 'machine', 'period', 'start', 'end'] as const) best[key].set(list[key])
    best.cost = energy.cost
  }
}
