import { valueOf } from '../../model/measures'
import { canScout, scout, type Camp } from '../scout/scout'
import { Random } from '../random'
import type { Shop } from '../shop'
import type { SolverContext, Task } from '../solver'
import type { Aim } from './aim'
import { genomeOf, type Genome } from './genome'
import { Island } from './island'
import type { Breeder } from './local-search'
import { Migration } from './migration'
import { Reporter, type Tally } from './reporter'
import type { Stage } from './stages'
import type { Entry, Standings } from './standings'
import type { Term } from './term'

/** A breeding island takes in a migrant so many times in a stage at most, or it would lose its own plans. */
const WELCOMES = 8
/** An island that is settled late in its stage still plans for this share of the stage's work. */
const LEAST_RESTART = 0.1
/** The share of the first stage's work after which a scout sends no more beams. */
const SCOUTING = { shared: 0.9, alone: 0.6 }

/** Why a stage's island stops in its tracks. An aim is stale once a better plan has lowered its ceilings. */
type Halt = 'stopped' | 'over' | 'stale'

/** One worker's search: it evolves an island for each stage that it is given. */
export class Evolution {
  private readonly tally: Tally = { work: 0, moves: 0, generation: 0, fraction: 0 }
  private readonly random: Random
  private readonly reporter: Reporter
  private readonly migration: Migration
  private migrants: Entry[] = []
  /** The work that was done beside the islands' own searches. */
  private scouted = 0

  constructor(
    private readonly shop: Shop,
    private readonly breeder: Breeder,
    private readonly standings: Standings,
    private readonly task: Task,
    private readonly context: SolverContext,
  ) {
    this.random = new Random(task.settings.seed, task.index)
    this.reporter = new Reporter(breeder, standings, task, context)
    this.migration = new Migration(standings, task, context)
  }

  /** False if the run has been stopped, or is out of time. */
  async run(stage: Stage, term: Term, starts: () => Entry[]): Promise<boolean> {
    let halt: Halt = 'stale'
    while (halt === 'stale' && !this.standings.isAtFloor(stage.measure) && !term.isOver) {
      if (!(await this.context.proceed())) return false
      const island = this.settle(stage, term, starts())
      this.reporter.begin(island, this.tally)
      halt = await this.evolve(island, stage, term)
      this.reporter.flush(island, this.tally)
    }
    return halt !== 'stopped'
  }

  private settle({ measure, before }: Stage, term: Term, entries: Entry[]): Island {
    const aim = this.standings.aimFor(measure, before)
    const starts = entries.map((entry) => this.genomeFor(aim, entry))
    const spentBefore = term.work - this.scouted
    const budget = (work: number): number => {
      const spent = spentBefore + this.scouted
      const allWork = term.allWork(spent + work)
      return Math.max(allWork - spent, LEAST_RESTART * allWork)
    }
    const search = this.breeder.searchFor(aim, starts, this.random, budget)
    return new Island(this.shop, aim, search, starts, this.random, budget)
  }

  private async evolve(island: Island, stage: Stage, term: Term): Promise<Halt> {
    let halt = await this.carryOut(this.open(island, stage, term), island, stage, term)
    let nextWelcome = 0
    while (!halt) {
      term.note(island.best.cost)
      if (term.isOver) return 'over'
      if (this.isStale(island.aim, stage)) return 'stale'
      if (term.work >= nextWelcome && this.welcome(island))
        nextWelcome = term.work + term.allWork(term.work) / WELCOMES
      halt = await this.carryOut(island.breed(), island, stage, term)
      if (!halt) term.generation++
      if (stage.isFirst) this.tally.generation = term.generation
    }
    return halt
  }

  /** Every other island scouts first, while its neighbour finds the quick gains. A lone one does both. */
  private *open(island: Island, { isFirst, measure }: Stage, term: Term): Generator<void> {
    const { index, count } = this.task
    const scouts = isFirst && measure === 'weighted-tardiness' && canScout(this.shop)
    if (scouts && index % 2 === 1) yield* this.sendScout(island, term, SCOUTING.shared)
    yield* island.found()
    if (scouts && count === 1) yield* this.sendScout(island, term, SCOUTING.alone)
  }

  /** The island takes in every better migrant meanwhile, since a cheaper plan leaves the scout less to search. */
  private *sendScout(island: Island, term: Term, share: number): Generator<void> {
    const camp: Camp = {
      best: () => island.best,
      workLeft: () => share * term.allWork(term.work) - this.scouted,
      offer: (plan) => island.welcome(this.genomeFor(island.aim, this.standings.price(plan))),
    }
    for (const work of scout(this.shop, camp, this.random)) {
      this.scouted += work
      yield
      this.welcome(island)
    }
  }

  /** Between an island's steps it counts the work, reports, and hears from the run. */
  private async carryOut(
    steps: Iterator<void>,
    island: Island,
    stage: Stage,
    term: Term,
  ): Promise<Halt | null> {
    const { tally, migration, standings } = this
    const { search } = island
    for (let isDone = false; !isDone;) {
      const { moves } = search
      const work = search.work + this.scouted
      isDone = steps.next().done === true
      // A step that did nothing still counts, so that every stage comes to an end.
      const done = Math.max(1, search.work + this.scouted - work)
      term.work += done
      tally.work += done
      tally.moves += search.moves - moves
      if (stage.isFirst) tally.fraction = term.fraction
      this.reporter.update(island, tally)
      if (!(await this.context.proceed())) return 'stopped'
      if (migration.isDue(tally.work)) {
        this.migrants = await migration.receive(tally.work)
        if (this.isStale(island.aim, stage)) return 'stale'
      }
      const isSettled =
        standings.isAtFloor(stage.measure, island.best.cost) || standings.isAtFloor(stage.measure)
      if (isSettled || term.isOutOfTime || (stage.isFirst && migration.isProven)) return 'over'
    }
    return null
  }

  private welcome(island: Island): boolean {
    const { aim, best } = island
    const better = this.migrants
      .splice(0)
      .filter(({ measures }) => valueOf(aim.measure, measures) < best.cost)
    const genomes = better.map((entry) => this.genomeFor(aim, entry)).filter(({ cost }) => cost < Infinity)
    for (const genome of genomes) island.welcome(genome)
    return genomes.length > 0
  }

  private isStale({ ceilings }: Aim, { measure, before }: Stage): boolean {
    if (ceilings.length === 0) return false
    return this.standings.aimFor(measure, before).ceilings.some(({ most }, at) => most !== ceilings[at].most)
  }

  /** Its strain is not known, so it yields to any plan of its cost that the island has made. */
  private genomeFor({ measure, ceilings }: Aim, { plan, measures }: Entry): Genome {
    const isWithin = ceilings.every((ceiling) => valueOf(ceiling.measure, measures) <= ceiling.most)
    const genome = genomeOf(this.shop, plan, isWithin ? valueOf(measure, measures) : Infinity)
    return { ...genome, strain: Number.MAX_VALUE }
  }
}
