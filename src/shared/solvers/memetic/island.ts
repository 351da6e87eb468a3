import type { Random } from '../random'
import type { Shop } from '../shop'
import { Annealer } from './annealer'
import type { Budget } from './budget'
import { crossover } from './crossover'
import { sortByStart, type Genome } from './genome'
import { Population } from './population'
import { tune } from './tune'

export class Island {
  readonly population: Population
  readonly annealer: Annealer
  best: Genome
  private readonly jobMinutes: number

  constructor(
    private readonly shop: Shop,
    private readonly starts: Genome[],
    private readonly random: Random,
    private readonly budget: Budget,
  ) {
    this.best = starts.reduce((a, b) => (b.cost < a.cost ? b : a))
    const { start, end } = this.best
    this.jobMinutes = end.reduce((sum, time, job) => sum + time - start[job], 0) / shop.jobCount || 1
    this.population = new Population(this.jobMinutes)
    this.annealer = new Annealer(shop, starts, random)
  }

  private get total(): number {
    return this.budget(this.annealer.work)
  }

  *found(): Generator<void> {
    const { annealer, population } = this
    const n = annealer.movable.length
    for (const start of this.starts) {
      population.admit(
        (yield* this.improve(start, tune.tq, Math.min(tune.kq * 1000 * n, 0.03 * this.total))) ?? this.best,
      )
    }
    population.size = 0
    do {
      const share = this.total * tune.init
      const effort = Math.min(
        Math.max(share / tune.mu, Math.min(tune.kmin * 1000 * n, 0.8 * this.total)),
        tune.kmax * 1000 * n,
      )
      population.admit((yield* this.improve(this.starts[0], tune.t0, effort)) ?? this.best)
      population.size++
      if (annealer.work + effort / 2 > share) break
    } while (population.size < tune.mumax)
    population.size = Math.max(2, population.size)
  }

  *breed(): Generator<void> {
    const { population, random, annealer } = this
    const parent = population.select(random)
    const order = sortByStart(parent).order.filter(
      (job) => this.shop.instance.jobs[job].pin?.start === undefined,
    )
    const n = order.length
    const spread = tune.tr ** (random.fraction() * 2 - 1)
    let child: Genome | null
    const mates = population.members.filter((member) => member !== parent)
    if (random.fraction() < tune.x && mates.length > 0) {
      const mate = random.pick(mates)
      const cut = parent.start[random.pick(order)]
      const isEarly = random.bits() < 0
      const mixed = crossover(parent, mate, (job) => mate.start[job] < cut === isEarly)
      child = yield* this.improve(mixed, tune.tx * spread, tune.kx * 1000 * n)
    } else {
      const length = Math.min(
        n,
        Math.ceil(
          Math.max(8, Math.min(n * tune.win, tune.wmax * this.shop.machineCount)) * (0.5 + random.fraction()),
        ),
      )
      const from = Math.max(0, Math.min(n - length, random.below(n + length / 2) - Math.floor(length * 0.75)))
      child = yield* this.improve(
        parent,
        tune.tc * spread,
        tune.kc * 1000 * length,
        order.slice(from, from + length),
      )
    }
    if (child) population.admit(child)
    population.cull(tune.sp * Math.max(0, 1 - annealer.work / this.total))
  }

  welcome(migrant: Genome): void {
    this.population.admit(migrant)
    if (migrant.cost < this.best.cost) this.best = migrant
  }

  private *improve(
    genome: Genome,
    heat: number,
    effort: number,
    focus?: Int32Array,
  ): Generator<void, Genome | null> {
    const { annealer, shop } = this
    if (!annealer.begin(genome, focus)) return null
    const lateWeight = this.lateWeight()
    const meanWeight = shop.weight.reduce((sum, weight) => sum + weight) / shop.jobCount
    const hot = heat * this.jobMinutes * lateWeight ** tune.lw * meanWeight ** (1 - tune.lw)
    const cold = Math.min(hot, tune.t1 * this.jobMinutes * lateWeight)
    annealer.jobMinutes = this.jobMinutes
    annealer.scale = this.jobMinutes * lateWeight
    const began = annealer.work
    for (let progress = 0; progress < 1;) {
      annealer.round(hot * (cold / hot) ** progress, tune.len)
      this.keepBest()
      yield
      const left = this.total - began
      progress = (annealer.work - began) / (left > 0 ? Math.min(effort, 0.97 * left) : effort)
    }
    for (let round = 0; round < 50 && (round < 2 || !annealer.hasBest); round++) {
      annealer.round(cold / 4, 0)
      this.keepBest()
      yield
    }
    return annealer.hasBest ? annealer.best() : null
  }

  private keepBest(): void {
    if (this.annealer.bestCost < this.best.cost * (1 - 1e-12)) this.best = this.annealer.best()
  }

  private lateWeight(): number {
    const { weight, due } = this.shop
    const late = weight.filter((value, job) => value > 0 && this.best.end[job] > due[job])
    return late.reduce((sum, value) => sum + value, 0) / late.length || 1
  }
}
