import { evaluatePlan } from '../../model/evaluate'
import type { Instance } from '../../model/instance'
import type { Plan } from '../../model/plan'
import { boundMeets } from '../../model/result'
import type { PricedPlan, SolverContext } from '../solver'
import { costUnit } from './divisor'

const SECONDS_BETWEEN_PAUSES = 0.01

/** Long work, which yields often so that it can be stopped. */
export type Work<Outcome = void> = Generator<void, Outcome, void>

/** The two ends of a proof: the best plan known, and the highest bound. */
export class Proof {
  /** The least cost is a whole multiple of this; 0 where no such number is known. */
  readonly unit: number
  bound = 0
  private reported = -1

  constructor(
    readonly instance: Instance,
    readonly context: SolverContext,
    private own: PricedPlan,
  ) {
    this.unit = costUnit(instance)
  }

  get best(): PricedPlan {
    const shared = this.context.incumbent()
    return shared && shared.cost < this.own.cost ? shared : this.own
  }

  get isComplete(): boolean {
    return boundMeets(this.best.cost, this.bound)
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
    const { cost, faults } = evaluatePlan(this.instance, plan)
    if (faults.length > 0) return Infinity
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
