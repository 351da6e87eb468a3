import type { MeasureName } from '../../model/measures'
import type { Aim } from '../memetic/aim'
import type { Budget } from '../memetic/budget'
import { crossAtMoment } from '../memetic/crossover'
import { emptyGenome, type Genome } from '../memetic/genome'
import type { LocalSearch, Treatment } from '../memetic/local-search'
import type { Random } from '../random'
import { isOnlyRoutes } from '../routes/routes'
import { Sketcher } from '../routes/sketcher'
import type { Shop } from '../shop'
import { Energy } from './energy'
import type { Mender } from './mender'
import type { Ties } from './ties'
import { Walk, WORK } from './walk'

/**
 * Temperatures are in the energy's unit, and a heat of 1 is this far above `COLD`. A sum's span grows with the steps
 * of an order: it depends on which orders go first, and a long one takes more heat to turn.
 */
const HEAT_SPAN = { sum: 0.42, max: 0.75 }
/** By here a plan has set, and below it only sheds its last flaws. */
const COLD = 0.22
const COLDEST = 0.02
/** A sum that is nearly 0 sets later: at this share of its value for each job. */
const COLD_BY_COST = 0.7
/** The share of the effort after which the walk is quenched. */
const COOLING_SHARE = 0.9
/** With fewer steps than this for each job, a melted plan would not set again. */
const STEPS_TO_SET = 100
/** A step costs work in proportion to the jobs, so the effort for each job grows with them. */
const APPETITE = { perJob: 0.5, most: 150 }
/** Below this heat, a walk that begins within its ceilings never leaves them. */
const STRICT_HEAT = 0.25
const SKETCHED: MeasureName[] = ['weighted-tardiness', 'flow-time']
const LEAST_ROUNDS = 100
const LONGEST_ROUND = 10_000

/** The local search for tied shops: simulated annealing over one list of jobs. */
export class TiedSearch implements LocalSearch {
  readonly appetite: number
  readonly best: Genome
  readonly sketcher?: Sketcher
  private readonly energy: Energy
  private readonly walk: Walk
  private readonly span: number

  constructor(
    private readonly shop: Shop,
    ties: Ties,
    private readonly mender: Mender,
    aim: Aim,
    start: Genome,
    private readonly random: Random,
    private readonly budget: Budget,
  ) {
    this.appetite = Math.min(APPETITE.most, APPETITE.perJob * shop.jobCount)
    this.best = emptyGenome(shop.jobCount)
    this.energy = new Energy(shop, aim, start)
    const stepsPerOrder = shop.jobCount / shop.due.filter((_, job) => ties.later.of(job).length === 0).length
    const { unit, guide } = this.energy
    this.span = unit * (guide.isMax ? HEAT_SPAN.max : HEAT_SPAN.sum * stepsPerOrder ** 0.8)
    this.walk = new Walk(shop, ties, this.energy, random, () => this.keepBest())
    if (aim.ceilings.length === 0 && SKETCHED.includes(aim.measure) && isOnlyRoutes(shop, ties))
      this.sketcher = new Sketcher(shop, ties, guide, random)
  }

  get work(): number {
    return this.walk.work + (this.sketcher?.work ?? 0)
  }

  get moves(): number {
    return this.walk.moves
  }

  cross(parent: Genome, mate: Genome): Genome {
    return crossAtMoment(parent, mate, this.shop.movable, this.random)
  }

  /** Yields after each round. It cools faster if the budget would run out first. */
  *improve(genome: Genome, { heat, effort, focus }: Treatment, leader: Genome): Generator<void> {
    const { walk, energy } = this
    this.best.cost = Infinity
    if (!this.standOn(genome, focus)) return
    energy.setFines(walk.lineup.list, heat < STRICT_HEAT)
    const cold = this.coldFor(leader)
    const hot = cold + heat * this.span
    const began = this.work
    const allowance = (): number => {
      const left = this.budget(this.work) - began
      return left > 0 ? Math.min(effort, 0.97 * left) : effort / this.appetite
    }
    const steps = allowance() / ((WORK.timed + WORK.kept) * this.shop.jobCount)
    const daring = Math.min(1, steps / (STEPS_TO_SET * focus.length))
    for (let progress = 0; progress < 1; progress = (this.work - began) / allowance()) {
      walk.run(
        Math.min(LONGEST_ROUND, allowance() / LEAST_ROUNDS),
        temperatureAt(progress, hot, cold),
        daring,
      )
      energy.adaptFines(walk.lineup.list)
      yield
    }
  }

  private standOn(genome: Genome, focus: Int32Array): boolean {
    const { walk, mender } = this
    return (
      walk.standOn(mender.listed(genome), focus) || walk.standOn(mender.listed(mender.mend(genome)), focus)
    )
  }

  private coldFor({ cost }: Genome): number {
    const { unit, guide } = this.energy
    const byCost = guide.isMax ? Infinity : (COLD_BY_COST * cost) / this.shop.jobCount
    return Math.min(COLD * unit, Math.max(COLDEST * unit, byCost))
  }

  private keepBest(): void {
    const { best, energy } = this
    if (!energy.isWithinCeilings || energy.cost >= best.cost) return
    const { list } = this.walk.lineup
    for (const key of ['order', 'machine', 'period', 'start', 'end'] as const) best[key].set(list[key])
    best.cost = energy.cost
  }
}

function temperatureAt(progress: number, hot: number, cold: number): number {
  if (progress < COOLING_SHARE) return hot * (cold / hot) ** (progress / COOLING_SHARE)
  return (cold * (1 - progress)) / (1 - COOLING_SHARE)
}
