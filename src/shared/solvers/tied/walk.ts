import type { Genome } from '../memetic/genome'
import type { Random } from '../random'
import type { Shop } from '../shop'
import { Draft } from './draft'
import type { Energy } from './energy'
import { Estimate } from './estimate'
import { Lineup } from './lineup'
import { Moves } from './moves'
import type { Outlook } from './outlook'
import { Pressures } from './pressures'
import { Tails } from './tails'
import type { Ties } from './ties'
import { Timer } from './timer'

/** In thirds of a microsecond: for a move drawn and for one drafted, and for each job timed, priced and kept. */
export const WORK = { drawn: 0.6, drafted: 2, timed: 0.1, priced: 0.01, kept: 0.06 }
const CRITICAL_SHARE = 0.55
/** Where moved jobs count, this share of the moves takes a job back to where it was. */
const HOMEWARD_SHARE = 0.2
/** In temperatures. A step costs far more than an estimate, so most moves that change nothing are turned down. */
const HANDICAP = 2.1
/** In temperatures, for an average job's length of more work. Or jobs that are not critical drift to slow machines. */
const SURCHARGE = 3
/** So many jobs are timed between two forecasts, and more the longer that a draft holds out. */
const LEAST_STRIDE = 12
const ROUNDING = 1e-6

/** A random walk over plans, by the Metropolis rule. */
export class Walk {
  work = 0
  moves = 0
  readonly lineup: Lineup
  /** The lineup's energy. */
  private level = 0
  private focus: Int32Array
  private readonly mayMove: Uint8Array
  private readonly draft: Draft
  private readonly timer: Timer
  private readonly outlook: Outlook
  private readonly estimate: Estimate
  private readonly neighbours: Moves

  constructor(
    private readonly shop: Shop,
    ties: Ties,
    private readonly energy: Energy,
    private readonly random: Random,
    /** Hears of each plan that the walk steps on, just after `energy` has priced it. */
    private readonly onStep: () => void,
  ) {
    const { guide } = energy
    const lineup = (this.lineup = new Lineup(shop))
    this.draft = new Draft(shop, ties, lineup)
    this.timer = new Timer(shop, ties, lineup, this.draft.list)
    this.outlook = guide.isMax ? new Tails(ties, lineup, guide) : new Pressures(shop, ties, lineup, guide)
    this.estimate = new Estimate(shop, ties, lineup, this.timer, this.outlook)
    this.neighbours = new Moves(shop, ties, lineup, this.draft, this.estimate, random)
    this.focus = shop.movable
    this.mayMove = new Uint8Array(shop.jobCount)
  }

  /** False if the list misses a pinned start. The walk then stands nowhere. */
  standOn(list: Pick<Genome, 'order' | 'machine'>, focus: Int32Array): boolean {
    this.focus = focus
    this.mayMove.fill(0)
    for (const job of focus) this.mayMove[job] = 1
    this.work += WORK.drafted * this.shop.jobCount
    this.draft.load(list)
    this.timer.rewind(0)
    if (!this.timer.advance(this.shop.jobCount)) return false
    this.step(this.energy.of(this.draft.list))
    return true
  }

  /** With a `daring` below 1 it climbs less than the temperature allows, and so spends its steps on gains. */
  run(work: number, temperature: number, daring = 1): void {
    const { draft, estimate, random, energy } = this
    this.level = energy.of(this.lineup.list)
    const criticalShare = energy.isWithinCeilings ? CRITICAL_SHARE : 0
    estimate.surchargeRate = (SURCHARGE * temperature) / energy.minutes
    for (const until = this.work + work; this.work < until; this.moves++) {
      this.work += WORK.drawn
      estimate.surcharge = 0
      const threshold = this.level - daring * temperature * Math.log(1 - random.fraction())
      if (!this.propose(criticalShare, threshold - HANDICAP * temperature + ROUNDING)) {
        if (draft.last >= 0) draft.discard(0)
        continue
      }
      const allowed = threshold - estimate.surcharge
      const level = this.price(allowed)
      this.work += WORK.drafted + WORK.timed * (this.timer.at - draft.first)
      if (level <= allowed) this.step(level)
      else draft.discard(this.timer.at)
    }
  }

  private propose(criticalShare: number, most: number): boolean {
    const { random } = this
    const { critical, criticalCount } = this.outlook
    const { earlier } = this.energy
    if (earlier && random.fraction() < HOMEWARD_SHARE) {
      this.work += WORK.priced * this.shop.jobCount
      return earlier.sendHome(random.pick(this.focus), this.lineup, this.draft)
    }
    const isCritical = criticalCount > 0 && random.fraction() < criticalShare
    return this.neighbours.draw(
      isCritical ? critical[random.below(criticalCount)] : random.pick(this.focus),
      most,
    )
  }

  /** The draft's energy, or Infinity as soon as it looks like being above `allowed`. */
  private price(allowed: number): number {
    const { draft, timer, outlook, energy } = this
    const { jobCount } = this.shop
    timer.rewind(draft.first)
    if (energy.countsMoves) {
      this.work += 2 * WORK.priced * jobCount
      if (energy.earlier!.movedIn(draft.list) > allowed) return Infinity
    }
    let forecast = 0
    for (let until = outlook.horizonOf(draft); timer.at < jobCount;) {
      const from = timer.at
      if (!timer.advance(Math.min(until, jobCount))) return Infinity
      forecast = outlook.forecast(draft, from, timer.at, forecast)
      if (forecast > allowed + ROUNDING) return Infinity
      until += LEAST_STRIDE + ((until - draft.first) >> 2)
    }
    this.work += WORK.priced * energy.passes * jobCount
    return energy.of(draft.list)
  }

  private step(level: number): void {
    this.level = level
    this.draft.keep()
    this.outlook.survey(this.mayMove)
    this.work += WORK.kept * this.shop.jobCount
    this.onStep()
  }
}
