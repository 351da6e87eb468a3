import { evaluatePlan } from '../../model/evaluate'
import type { Instance } from '../../model/instance'
import { valueOf, wholeValue, type MeasureName } from '../../model/measures'
import type { Plan } from '../../model/plan'
import { boundMeets } from '../../model/result'
import type { PricedPlan, SolverContext, Task } from '../solver'
import { chainsOf, type Chains } from './chains'
import { costUnit } from './divisor'
import { jobCostsOf, type JobCosts } from './job-costs'
import { simpleBound } from './simple-bounds'

const SECONDS_BETWEEN_PAUSES = 0.01

/** Long work, which yields often so that it can be stopped. */
export type Work<Outcome = void> = Generator<void, Outcome, void>

/** The two ends of a proof about the first measure: the least value of a known plan, and the highest bound. */
export class Proof {
  readonly instance: Instance
  readonly measure: MeasureName
  readonly chains: Chains
  readonly costs: JobCosts | null
  /** The least cost is a whole multiple of this; 0 where no such number is known. */
  readonly unit: number
  bound = 0
  private own: PricedPlan = { plan: [], cost: Infinity }
  private reported = -1

  constructor(
    private readonly task: Pick<Task, 'instance' | 'objective' | 'settled'>,
    readonly context: SolverContext,
  ) {
    const { instance, objective } = task
    this.instance = instance
    this.measure = objective.measures[0]
    this.chains = chainsOf(instance)
    this.costs = jobCostsOf(instance, this.chains, this.measure)
    this.unit = costUnit(instance, this.measure)
    this.raise(simpleBound(instance, this.chains, this.measure))
  }

  /** A good plan, and the least cost of any: the run's best plan may have spent its tolerance. */
  get best(): PricedPlan {
    const shared = this.context.incumbent()
    if (!shared) return this.own
    const spent = wholeValue(this.measure, shared.cost, this.task.settled) - shared.least
    return shared.cost - spent < this.own.cost ? { plan: shared.plan, cost: shared.cost - spent } : this.own
  }

  get isComplete(): boolean {
    const { cost } = this.best
    return cost < Infinity && boundMeets(cost, this.bound)
  }

  /** If any plan beats the best one, then one costs at most this. */
  get worthFinding(): number {
    const { cost } = this.best
    return Math.min(cost - 0.9 * this.unit, cost * (1 - 5e-10))
  }

  /** Takes a number that no plan's cost is below, and rounds it up to a possible cost. */
  raise(value: number): void {
    const { unit } = this
    const lifted = unit > 0 ? Math.ceil((value / unit) * (1 - 1e-12) - 1e-6) * unit : value
    if (lifted > this.bound) this.bound = lifted
  }

  /** Reports a plan if it is valid and the best so far. Returns its cost, which is Infinity if invalid. */
  offer(plan: Plan): number {
    const { measures, faults } = evaluatePlan(this.instance, plan)
    if (faults.length > 0) return Infinity
    const cost = valueOf(this.measure, measures)
    if (cost < this.best.cost) {
      this.own = { plan, cost }
      this.context.report({ type: 'plan', plan })
    }
    return cost
  }

  publish(): void {
    const { cost } = this.best
    // Only the last digits are mended: a bound that is truly too high must stay visible.
    const value = Math.abs(this.bound - cost) <= 1e-9 * this.bound ? cost : this.bound
    if (value > this.reported) this.context.report({ type: 'bound', value })
    this.reported = Math.max(this.reported, value)
  }

  /** Runs work to its end and gives its outcome; undefined once the proof is complete or must stop. */
  async pursue<Outcome>(work: Work<Outcome>): Promise<Outcome | undefined> {
    try {
      while ((await this.context.proceed()) && !this.isComplete) {
        const pauseAt = this.context.elapsed() + SECONDS_BETWEEN_PAUSES
        let step = work.next()
        while (!step.done && !this.isComplete && this.context.elapsed() < pauseAt) step = work.next()
        if (step.done && !this.isComplete) return step.value
        this.publish()
      }
      return undefined
    } finally {
      this.publish()
      // Work that is left midway frees what it holds of HiGHS's memory.
      work.return(undefined as Outcome)
    }
  }
}
