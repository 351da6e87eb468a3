import { counted } from '../generators'
import { canFlow, flowOrder } from '../flow/flow-order'
import type { Random } from '../random'
import type { Shop } from '../shop'
import type { Aim } from './aim'
import type { Budget } from './budget'
import { crossAtMoment } from './crossover'
import { Draft } from './draft'
import { express, readGenome } from './expression'
import { firstFit } from './first-fit'
import { gauge } from './gauge'
import { emptyGenome, type Genome } from './genome'
import type { LocalSearch, Treatment } from './local-search'
import { Resplit } from './resplit'
import { scramble } from './scramble'
import { boardFor, type Board } from './board'
import { needsSlack, gatherSlack } from './slack'
import { Steering } from './steering'
import { Upheaval } from './upheaval'
import { Walk } from './walk'

/** Cooling is geometric, and takes this share of the effort. A quench follows. */
const COOLING_SHARE = 0.65
const FROZEN = 1e-4
/** From this share of the effort on, the plan is pressed back within the AGV's limit. */
const CLOSING = 0.85
/** The work of resplitting machines, where it applies, for each move drawn. */
const RESPLIT_SHARE = 0.7
/** Slack is gathered once in so many rounds. */
const SLACK_ROUNDS = 4
/** A flowed order needs only polishing. It is worth finding from this effort for each job, of which its beam gets a share. */
const FLOW = { heat: 0.05, leastEffort: 4000, share: 0.5 }
/** Prices hardly get a few jobs to trade their trips. There, each search first tries so many scrambled plans. */
const LOTS = { mostJobs: 8, count: 100, work: 15 }
/** The work between two rounds. */
const UPKEEP_PER_JOB = 0.05

/** The local search: simulated annealing in rounds, between which the AGV's prices adapt. */
export class Annealer implements LocalSearch {
  work = 0
  readonly appetite = 1
  readonly best: Genome
  private readonly walk: Walk
  private readonly board: Board
  private readonly draft: Draft
  private readonly steering: Steering
  private readonly resplit: Resplit | null
  private readonly scratch: Genome
  private readonly gathersSlack: boolean
  private readonly isCramped: boolean
  private flowed?: Genome | null
  private rounds = 0
  private resplitCredit = 0

  constructor(
    private readonly shop: Shop,
    private readonly aim: Aim,
    starts: Genome[],
    private readonly random: Random,
    private readonly budget: Budget,
  ) {
    this.board = boardFor(shop, starts)
    this.steering = new Steering(this.board, aim, random)
    const { isPlain } = this.board.tariff
    if (isPlain) this.board.agv.guessPrices(shop, starts[0])
    if ([aim, ...aim.ceilings].some(({ measure }) => measure === 'moved-jobs'))
      this.board.upheaval = new Upheaval(shop, aim.earlier!)
    this.draft = new Draft(this.board)
    this.walk = new Walk(this.board, this.draft, random)
    this.resplit = isPlain ? new Resplit(shop, random) : null
    this.gathersSlack = isPlain && needsSlack(shop)
    this.isCramped = shop.hasAgvLimit && shop.movable.length <= LOTS.mostJobs
    this.best = emptyGenome(shop.jobCount)
    this.scratch = emptyGenome(shop.jobCount)
  }

  get moves(): number {
    return this.walk.moves
  }

  cross(parent: Genome, mate: Genome): Genome {
    return crossAtMoment(parent, mate, this.shop.movable, this.random)
  }

  /** Yields after each round. It cools faster if the budget would run out first. */
  *improve(genome: Genome, { heat, effort, focus }: Treatment, leader: Genome): Generator<void> {
    const { steering, board } = this
    steering.prepare(leader)
    this.best.cost = Infinity
    this.rounds = 0
    if (heat > 1 && this.gathersSlack && effort >= FLOW.leastEffort * focus.length && canFlow(this.shop)) {
      const flowed = yield* this.flow(genome, effort, leader)
      if (flowed) [genome, heat] = [flowed, FLOW.heat]
    }
    if (this.isCramped) this.drawLots(leader)
    if (!express(genome, board, this.draft)) return
    board.agv.isStrict = board.agv.overload === 0 && this.keepsToAgv()
    this.walk.neighbourhood.focus = focus
    const { hot, cold } = steering.temperatures(heat)
    const began = this.work
    for (let progress = 0; progress < 1;) {
      const temperature = temperatureAt(progress, hot, cold)
      this.wander(temperature)
      this.board.agv.adapt(Math.max(temperature, cold), progress < CLOSING)
      steering.adapt(Math.min(leader.cost, this.best.cost), progress >= CLOSING)
      if (!this.rearrange(progress >= CLOSING)) return
      yield
      const left = this.budget(this.work) - began
      progress = (this.work - began) / (left > 0 ? Math.min(effort, 0.97 * left) : effort)
    }
    if (this.board.agv.overload > 0) this.layOut(firstFit(this.shop, readGenome(this.board, this.scratch)))
  }

  /** Null if the flow has come out worse than the leader, as it may where weights lie worlds apart. */
  private *flow(genome: Genome, effort: number, leader: Genome): Generator<void, Genome | null> {
    if (this.flowed !== undefined) return this.flowed
    const order = yield* counted(flowOrder(this.shop, FLOW.share * effort, this.random), this)
    this.layOut({ ...genome, order })
    return (this.flowed = this.best.cost <= leader.cost ? { ...genome, order } : null)
  }

  private drawLots(leader: Genome): void {
    const { shop, best } = this
    for (let count = 0; count < LOTS.count; count++)
      this.layOut(firstFit(shop, scramble(shop, best.cost < Infinity ? best : leader, this.random)))
    this.work += LOTS.count * LOTS.work
  }

  /** Prices follow weighted tardiness best. Over both the AGV's limit and a ceiling, a plan seldom finds back. */
  private keepsToAgv(): boolean {
    if (this.board.tariff.isPlain) return false
    return this.random.fraction() < (this.aim.ceilings.length > 0 ? 0.5 : 0.25)
  }

  private wander(temperature: number): void {
    const { shop, walk } = this
    // Moves on long rows are slow, and a round must stay short for the run to be stopped in time.
    const mostDraws = Math.min(16_384, Math.ceil((2e6 * shop.machineCount) / shop.jobCount))
    const draws = Math.max(64, Math.min(4 * walk.neighbourhood.focus.length, mostDraws))
    if (this.rounds++ % 8 === 0) walk.neighbourhood.refresh()
    const before = walk.work
    walk.run(draws, temperature)
    this.work += walk.work - before + UPKEEP_PER_JOB * shop.jobCount
    if (this.resplit?.isPossible) this.resplitCredit += RESPLIT_SHARE * draws
    this.keepBest()
  }

  /** The steps that work on the whole plan, where their turn has come. Laying it out again renews its marks. */
  private rearrange(isClosing: boolean): boolean {
    const { shop, scratch } = this
    if (this.resplit && this.resplitCredit > 0) {
      const work = this.resplit.apply(readGenome(this.board, scratch), this.steering.scale)
      this.resplitCredit -= work
      this.work += work
      if (!this.layOut(scratch)) return false
    }
    if (this.gathersSlack && this.rounds % SLACK_ROUNDS === 0)
      return this.layOut(gatherSlack(shop, readGenome(this.board, scratch)))
    if (!shop.hasAgvLimit || this.board.agv.isStrict || this.rounds % (isClosing ? 4 : 16) !== 0) return true
    readGenome(this.board, scratch)
    return this.layOut(isClosing ? firstFit(shop, scratch) : scratch)
  }

  /** False if the plan breaks a pin, or has outgrown the board. */
  private layOut(genome: Genome): boolean {
    const fits = express(genome, this.board, this.draft)
    if (fits) this.keepBest()
    return fits
  }

  private keepBest(): void {
    const { board, best, steering } = this
    if (board.agv.overload > 0) return
    const cost = gauge(board, this.aim.measure)
    const isFlat = board.tariff.busyRate > 0
    if (cost > best.cost || (cost === best.cost && !isFlat) || !steering.keepsCeilings()) return
    const strain = isFlat ? steering.strainOf(readGenome(board, this.scratch)) : 0
    if (cost < best.cost || strain < best.strain) Object.assign(readGenome(board, best), { cost, strain })
  }
}

function temperatureAt(progress: number, hot: number, cold: number): number {
  if (progress < COOLING_SHARE) return hot * (cold / hot) ** (progress / COOLING_SHARE)
  return cold * (((1 - progress) / (1 - COOLING_SHARE)) ** 3 + FROZEN)
}
