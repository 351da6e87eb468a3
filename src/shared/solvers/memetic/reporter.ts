import { valueOf } from '../../model/measures'
import { isReplayable, type SolverContext, type Task } from '../solver'
import { USUAL_WORK_PER_SECOND } from './budget'
import type { Genome } from './genome'
import type { Island } from './island'
import type { Breeder } from './local-search'
import type { Standings } from './standings'

const SAMPLE_SECONDS = 0.025
/** A plan is costly to send and to check, so a large one is sent less often. */
const PLAN_SECONDS = 0.05
const PLAN_SECONDS_PER_JOB = 1e-4

/** Where a search stands, over all its stages. */
export interface Tally {
  work: number
  moves: number
  /** Those of the first stage. */
  generation: number
  fraction: number
}

/** Tells the run and the standings how an island is doing, often enough for a live chart and no more. */
export class Reporter {
  private sent?: Genome
  private nextSample = 0
  private nextPlan = 0

  constructor(
    private readonly breeder: Breeder,
    private readonly standings: Standings,
    private readonly task: Task,
    private readonly context: SolverContext,
  ) {}

  /** A new island's best plan is known already. */
  begin(island: Island, tally: Tally): void {
    this.sent = island.best
    this.sendSample(island, tally)
  }

  update(island: Island, tally: Tally): void {
    if (this.planClock(tally) >= this.nextPlan) this.sendPlan(island, tally)
    if (this.context.elapsed() >= this.nextSample) this.sendSample(island, tally)
  }

  flush(island: Island, tally: Tally): void {
    this.sendPlan(island, tally)
    this.sendSample(island, tally)
  }

  /** A plan may be cheaper than its genome, so a replayable search must send the same plans on any computer. */
  private planClock({ work }: Tally): number {
    return isReplayable(this.task.settings) ? work / USUAL_WORK_PER_SECOND : this.context.elapsed()
  }

  private sendPlan({ best }: Island, tally: Tally): void {
    if (best === this.sent) return
    this.sent = best
    const plan = this.breeder.planOf(best)
    this.context.report({ type: 'plan', plan })
    this.standings.enter(this.standings.price(plan))
    this.nextPlan = this.planClock(tally) + Math.max(PLAN_SECONDS, PLAN_SECONDS_PER_JOB * plan.length)
  }

  /** The chart is of the first measure, so the populations of later stages are not shown. */
  private sendSample({ best, population, aim }: Island, { generation, fraction, moves }: Tally): void {
    const [first] = this.task.objective.measures
    const isShown = aim.measure === first && aim.ceilings.length === 0
    const cost = isShown ? best.cost : valueOf(first, this.standings.champion.measures)
    const isFounded = population.members.length > 0
    this.context.report({
      type: 'generation',
      generation,
      best: cost,
      mean: isShown && isFounded ? population.meanCost() : cost,
      diversity: isFounded ? population.diversity() : 0,
      fraction,
      moves,
    })
    this.nextSample = this.context.elapsed() + SAMPLE_SECONDS
  }
}
