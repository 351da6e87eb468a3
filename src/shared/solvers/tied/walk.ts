import type { Genome } from '../memetic/genome'
import type { Random } from '../random'
import type { Shop } from '../shop'
import { Draft } from './draft'
import type { Energy } from './energy'
import { Lineup } from './lineup'
import { Moves } from './moves'
import type { Outlook } from './outlook'
import { Pressures } from './pressures'
import { Tails } from './tails'
import type { Ties } from './ties'
import { Timer } from './timer'
import { T } from './tune'

/** Work is counted in thirds of a microsecond: for a draw, and for each job timed, priced, and taken over. */
const WORK = { draw: 0.8, timed: 0.08, priced: 0.01, kept: 0.08 }

/** A random walk over plans, by the Metropolis rule. */
export class Walk {
  work = 0
  moves = 0
  kept = 0
  timed = 0
  readonly lineup: Lineup
  private level = 0
  private focus: Int32Array
  private readonly mayMove: Uint8Array
  private readonly draft: Draft
  private readonly timer: Timer
  private readonly outlook: Outlook
  private readonly neighbours: Moves

  constructor(
    private readonly shop: Shop,
    ties: Ties,
    private readonly energy: Energy,
    private readonly random: Random,
    /** Hears of each plan that the walk steps on, just after `energy` has priced it. */
    private readonly onStep: () => void,
  ) {
    const lineup = (this.lineup = new Lineup(shop))
    this.draft = new Draft(shop, ties, lineup)
    this.timer = new Timer(shop, ties, lineup, this.draft.list)
    const { guide } = energy
    this.outlook = guide.isMax ? new Tails(ties, lineup, guide) : new Pressures(shop, lineup.list, guide)
    this.neighbours = new Moves(shop, ties, lineup, this.draft, random, energy.earlier)
    this.focus = shop.movable
    this.mayMove = new Uint8Array(shop.jobCount)
  }

  /** False if the list misses a pinned start. The walk then stands nowhere. */
  standOn(list: Pick<Genome, 'order' | 'machine'>, focus: Int32Array): boolean {
    this.focus = focus
    this.mayMove.fill(0)
    for (const job of focus) this.mayMove[job] = 1
    this.work += 2 * this.shop.jobCount
    this.draft.load(list)
    this.timer.rewind(0)
    if (!this.timer.advance(this.shop.jobCount)) return false
    this.step(this.energy.of(this.draft.list))
    return true
  }

  run(work: number, temperature: number): void {
    const { draft, outlook, random, energy } = this
    this.level = energy.of(this.lineup.list)
    for (const until = this.work + work; this.work < until;) {
      const isCritical = outlook.criticalCount > 0 && energy.isWithinCeilings && random.fraction() < T.crit
      const job = isCritical ? outlook.critical[random.below(outlook.criticalCount)] : random.pick(this.focus)
      this.work += WORK.draw
      if (!this.neighbours.draw(job)) {
        draft.discard(0)
        continue
      }
      this.moves++
      const allowed =
        this.level - temperature * Math.log(1 - random.fraction()) - energy.workRate * draft.extraMinutes
      const level = this.price(allowed)
      this.timed += this.timer.at - draft.first
      this.work += WORK.timed * (this.timer.at - draft.first)
      if (level <= allowed) this.step(level)
      else draft.discard(this.timer.at)
    }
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
    for (
      let until = outlook.horizonOf(draft);
      timer.at < jobCount;
      until += T.chunk + ((until - draft.first) >> 2)
    ) {
      const from = timer.at
      if (!timer.advance(Math.min(until, jobCount))) return Infinity
      forecast = outlook.forecast(draft, from, timer.at, forecast)
      if (T.prune && forecast > allowed + 1e-6) return Infinity
    }
    this.work += WORK.priced * energy.passes * jobCount
    return energy.of(draft.list)
  }

  private step(level: number): void {
    this.kept++
    this.level = level
    this.draft.keep()
    this.outlook.survey(this.mayMove)
    this.work += WORK.kept * this.shop.jobCount
    this.onStep()
  }
}
