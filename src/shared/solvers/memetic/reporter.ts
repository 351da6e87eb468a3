import type { Shop } from '../shop'
import { isReplayable, type SolverContext, type Task } from '../solver'
import { USUAL_WORK_PER_SECOND } from './budget'
import type { Genome } from './genome'
import type { Island } from './island'
import type { Breeder } from './local-search'

const SAMPLE_SECONDS = 0.025
/** A plan is costly to send and to check, so a large one is sent less often. */
const PLAN_SECONDS = 0.05
const PLAN_SECONDS_PER_JOB = 1e-4

/** Tells the run how an island is doing, often enough for a live chart and no more. */
export class Reporter {
  generation = 0
  private sent: Genome
  private nextSample = 0
  private nextPlan = 0

  constructor(
    private readonly shop: Shop,
    private readonly breeder: Breeder,
    private readonly island: Island,
    private readonly task: Task,
    private readonly context: SolverContext,
  ) {
    this.sent = island.best
    this.sendSample()
  }

  update(): void {
    if (this.planClock() >= this.nextPlan) this.sendPlan()
    if (this.context.elapsed() >= this.nextSample) this.sendSample()
  }

  flush(): void {
    this.sendPlan()
    this.sendSample()
  }

  /** `firstFit` may lower a plan's cost, so a replayable search must send the same plans on any computer. */
  private planClock(): number {
    const { work } = this.island.search
    return isReplayable(this.task.settings) ? work / USUAL_WORK_PER_SECOND : this.context.elapsed()
  }

  private sendPlan(): void {
    if (this.island.best === this.sent) return
    this.sent = this.island.best
    this.context.report({ type: 'plan', plan: this.breeder.planOf(this.sent) })
    this.nextPlan = this.planClock() + Math.max(PLAN_SECONDS, PLAN_SECONDS_PER_JOB * this.shop.jobCount)
  }

  private sendSample(): void {
    const { generation } = this
    const { best, population, search } = this.island
    const isFounded = population.members.length > 0
    this.context.report({
      type: 'generation',
      generation,
      best: best.cost,
      mean: isFounded ? population.meanCost() : best.cost,
      diversity: isFounded ? population.diversity() : 0,
      fraction: generation / (this.task.settings.generations ?? Infinity),
      moves: search.moves,
    })
    this.nextSample = this.context.elapsed() + SAMPLE_SECONDS
  }
}
