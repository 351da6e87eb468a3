import type { Random } from '../random'
import type { Shop } from '../shop'
import type { Budget } from './budget'
import { crossover } from './crossover'
import { Draft } from './draft'
import { express, readGenome } from './expression'
import { firstFit } from './first-fit'
import { emptyGenome, type Genome } from './genome'
import type { LocalSearch, Treatment } from './local-search'
import { Resplit } from './resplit'
import { scaleOf, type Scale } from './scale'
import { scheduleFor, type Schedule } from './schedule'
import { Walk } from './walk'

/** Cooling is geometric down to `COLD` of the scale, and takes this share of the effort. A quench follows. */
const COLD = 0.025
const COOLING_SHARE = 0.65
const FROZEN = 1e-4
/** From this share of the effort on, the plan is pressed back within the AGV's limit. */
const CLOSING = 0.85
/** The work of resplitting machines, where it applies, for each move drawn. */
const RESPLIT_SHARE = 0.7

/** The local search: simulated annealing in rounds, between which the AGV's prices adapt. */
export class Annealer implements LocalSearch {
  work = 0
  readonly appetite = 1
  readonly best: Genome
  private readonly walk: Walk
  private readonly schedule: Schedule
  private readonly draft: Draft
  private readonly resplit: Resplit
  private readonly scratch: Genome
  private rounds = 0
  private resplitCredit = 0

  constructor(
    private readonly shop: Shop,
    starts: Genome[],
    private readonly random: Random,
    private readonly budget: Budget,
  ) {
    this.schedule = scheduleFor(shop, starts)
    this.schedule.agv.guessPrices(shop, starts[0])
    this.draft = new Draft(this.schedule)
    this.walk = new Walk(this.schedule, this.draft, random)
    this.resplit = new Resplit(shop, random)
    this.best = emptyGenome(shop.jobCount)
    this.scratch = emptyGenome(shop.jobCount)
  }

  get moves(): number {
    return this.walk.moves
  }

  /** Joins one parent's plan up to a moment with the other's from then on. */
  cross(parent: Genome, mate: Genome): Genome {
    const cut = parent.start[this.random.pick(this.shop.movable)]
    const takesEarly = this.random.bits() < 0
    return crossover(parent, mate, (job) => (takesEarly ? mate.start[job] < cut : mate.start[job] >= cut))
  }

  /** Yields after each round. It cools faster if the budget would run out first. */
  *improve(genome: Genome, { heat, effort, focus }: Treatment, leader: Genome): Generator<void> {
    const scale = scaleOf(this.shop, leader)
    this.best.cost = Infinity
    this.rounds = 0
    if (!express(genome, this.schedule, this.draft)) return
    this.walk.neighbourhood.focus = focus
    const hot = heat * Math.sqrt(scale.cost * scale.lateCost)
    const cold = Math.min(hot, COLD * scale.lateCost)
    const began = this.work
    for (let progress = 0; progress < 1;) {
      const temperature = temperatureAt(progress, hot, cold)
      this.wander(temperature)
      this.schedule.agv.adapt(Math.max(temperature, cold), progress < CLOSING)
      if (!this.rearrange(scale, progress >= CLOSING)) return
      yield
      const left = this.budget(this.work) - began
      progress = (this.work - began) / (left > 0 ? Math.min(effort, 0.97 * left) : effort)
    }
    if (this.schedule.agv.overload > 0)
      this.layOut(firstFit(this.shop, readGenome(this.schedule, this.scratch)))
  }

  private wander(temperature: number): void {
    const { shop, walk } = this
    // Moves on long rows are slow, and a round must stay short for the run to be stopped in time.
    const mostDraws = Math.min(16_384, Math.ceil((2e6 * shop.machineCount) / shop.jobCount))
    const draws = Math.max(64, Math.min(4 * walk.neighbourhood.focus.length, mostDraws))
    if (this.rounds++ % 8 === 0) walk.neighbourhood.refresh()
    walk.run(draws, temperature)
    this.work += draws
    if (this.resplit.isPossible) this.resplitCredit += RESPLIT_SHARE * draws
    this.keepBest()
  }

  /** The steps that work on the whole plan, where their turn has come. Laying it out again renews its marks. */
  private rearrange(scale: Scale, isClosing: boolean): boolean {
    const { shop, scratch } = this
    if (this.resplitCredit > 0) {
      const work = this.resplit.apply(readGenome(this.schedule, scratch), scale)
      this.resplitCredit -= work
      this.work += work
      if (!this.layOut(scratch)) return false
    }
    if (!shop.hasAgvLimit || this.rounds % (isClosing ? 4 : 16) !== 0) return true
    readGenome(this.schedule, scratch)
    return this.layOut(isClosing ? firstFit(shop, scratch) : scratch)
  }

  /** False if the plan breaks a pin, or has outgrown the schedule. */
  private layOut(genome: Genome): boolean {
    const fits = express(genome, this.schedule, this.draft)
    if (fits) this.keepBest()
    return fits
  }

  private keepBest(): void {
    const { schedule } = this
    if (schedule.agv.overload > 0 || schedule.cost() >= this.best.cost) return
    readGenome(schedule, this.best)
  }
}

function temperatureAt(progress: number, hot: number, cold: number): number {
  if (progress < COOLING_SHARE) return hot * (cold / hot) ** (progress / COOLING_SHARE)
  return cold * (((1 - progress) / (1 - COOLING_SHARE)) ** 3 + FROZEN)
}
