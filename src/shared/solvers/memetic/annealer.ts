import { Resplit } from './resplit'
import type { Random } from '../random'
import type { Shop } from '../shop'
import { Draft } from './draft'
import { estimate } from './estimate'
import { attempt } from './exchange'
import { express, readGenome } from './expression'
import { copyOf, emptyGenome, type Genome } from './genome'
import { Move } from './move'
import { Neighbourhood } from './neighbourhood'
import { scheduleFor, type Schedule } from './schedule'
import { tune } from './tune'

/** Draws of `−ln u`. Times the temperature, one is the most that a move may cost and still be made. */
const EXPONENTIALS = Float64Array.from({ length: 1024 }, (_, at) => -Math.log((at + 0.5) / 1024))
const BURST = 16

export class Annealer {
  /** Moves drawn, and those of them that were priced. */
  work = 0
  moves = 0
  bestCost = Infinity
  readonly movable: Int32Array
  private readonly schedule: Schedule
  private readonly move = new Move()
  private readonly draft: Draft
  private readonly neighbourhood: Neighbourhood
  private readonly bestGenome: Genome
  private readonly current: Genome
  private roundLength = 0
  private rounds = 0
  jobMinutes = 0
  scale = 0
  private resplit?: Resplit

  constructor(
    private readonly shop: Shop,
    starts: Genome[],
    private readonly random: Random,
  ) {
    this.schedule = scheduleFor(shop, starts)
    this.draft = new Draft(this.schedule)
    this.neighbourhood = new Neighbourhood(this.schedule, random)
    this.movable = this.neighbourhood.movable
    this.bestGenome = emptyGenome(shop.jobCount)
    this.current = emptyGenome(shop.jobCount)
  }

  get hasBest(): boolean {
    return this.bestCost < Infinity
  }

  best(): Genome {
    return copyOf(this.bestGenome)
  }

  begin(genome: Genome, focus = this.movable): boolean {
    const { jobCount, machineCount } = this.shop
    this.neighbourhood.focus = focus
    this.roundLength = Math.ceil(
      Math.max(200, Math.min(tune.rl * focus.length, 16384, (2e6 * machineCount) / jobCount)),
    )
    this.bestCost = Infinity
    this.rounds = 0
    return express(genome, this.schedule, this.draft)
  }

  round(temperature: number, leniency: number): void {
    const { schedule } = this
    if (this.rounds++ % 8 === 0) this.neighbourhood.refresh()
    this.wander(temperature)
    if (tune.rs && this.rounds % tune.rs === 0) {
      const m = this.shop.machineCount,
        a = this.random.below(m),
        b = (a + 1 + this.random.below(m - 1)) % m
      this.resplit ??= new Resplit(this.shop, this.random)
      if (
        this.resplit.apply(
          readGenome(schedule, this.current),
          a,
          b,
          this.jobMinutes,
          tune.margin * this.scale,
          this.shop.times[a].every((t, j) => t === this.shop.times[b][j]),
        )
      )
        express(this.current, schedule, this.draft)
      this.work += this.resplit.work / 7 + 60
    }
    this.keepBest()
    if (schedule.agv.capacity >= schedule.shop.jobCount) return
    if (this.rounds % tune.remark === 0) express(readGenome(schedule, this.current), schedule, this.draft)
    schedule.agv.adapt(temperature * tune.fs, leniency)
  }

  keepBest(): void {
    if (this.schedule.agv.overload === 0 && this.schedule.cost() < this.bestCost) {
      this.bestCost = readGenome(this.schedule, this.bestGenome).cost
    }
  }

  private wander(temperature: number): void {
    const { move, neighbourhood, random, schedule, draft } = this
    const neutral = tune.neutral
    let moves = 0
    for (let count = 0; count < this.roundLength; count++) {
      if (count % BURST === 0) neighbourhood.nextBurst()
      if (!neighbourhood.draw(move)) continue
      moves++
      const bits = random.bits()
      move.threshold = temperature * EXPONENTIALS[bits & 1023]
      estimate(schedule, move)
      if (!(move.delta < move.threshold + schedule.agv.totalFine)) continue
      if (move.delta === 0 && ((bits >> 10) & 15) >= neutral) continue
      attempt(schedule, draft, move)
    }
    this.moves += moves
    this.work += this.roundLength
  }
}
