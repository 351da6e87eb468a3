import { evaluatePlan } from '../model/evaluate'
import type { Instance } from '../model/instance'
import type { Plan } from '../model/plan'
import { boundMeets, type Result } from '../model/result'
import type { Settings } from '../solvers/settings'
import type { Generation, PricedPlan, SolverEvent } from '../solvers/solver'
import { History } from './history'
import type { Ending, RunOutcome, RunProgress } from './run'

/** All that the tasks of a run have reported. No plan gets in without passing `evaluatePlan`. */
export class RunRecord {
  readonly startedAt = Date.now()
  /** The cheapest plan. Among equals the first task's wins, whichever came first. */
  best: PricedPlan | null = null
  private readonly bestOfTask: (PricedPlan | undefined)[] = []
  private readonly movesOfTask: number[] = []
  private readonly history = new History()
  private readonly notices = new Set<string>()
  private standIn: PricedPlan | null = null
  private shown: PricedPlan | null = null
  private bound: number | null
  private atchCost: number | null = null
  private phase: string | null = null
  private generation = 0
  private workDone = 0

  constructor(
    private readonly instance: Instance,
    private readonly settings: Settings,
  ) {
    this.bound = settings.bound || settings.method === 'exact' ? 0 : null
  }

  get seconds(): number {
    return (Date.now() - this.startedAt) / 1000
  }

  get isProven(): boolean {
    return this.best !== null && boundMeets(this.best.cost, this.bound)
  }

  planOf(task: number): Plan | undefined {
    return this.bestOfTask[task]?.plan
  }

  /** Throws if the event holds a plan that breaks a rule, or a bound that a plan disproves. */
  add(task: number, event: SolverEvent): void {
    switch (event.type) {
      case 'plan':
        this.addPlan(task, this.check(event.plan))
        return this.checkBound()
      case 'generation':
        return this.addGeneration(task, event)
      case 'baseline':
        this.atchCost = Math.min(this.atchCost ?? Infinity, event.cost)
        if (event.plan) this.standIn = this.check(event.plan)
        return
      case 'bound':
        if (event.value >= (this.bound ?? 0)) this.bound = event.value
        return this.checkBound()
      case 'phase':
        this.phase = event.text
        return
      case 'notice':
        this.notices.add(event.text)
    }
  }

  progress(): RunProgress {
    this.sampleChanges()
    const { best, seconds, generation, phase, atchCost } = this
    const isNew = best !== this.shown
    this.shown = best
    return {
      seconds,
      fraction: Math.min(1, Math.max(this.workDone, seconds / (this.settings.timeLimit ?? Infinity))),
      generation,
      phase,
      cost: best?.cost ?? null,
      lowerBound: this.lowerBound(best),
      atchCost,
      history: this.history.samples(),
      ...(best && isNew && { plan: best.plan }),
    }
  }

  outcome(ending: Ending, error: string | null): RunOutcome {
    this.sampleChanges()
    const best = this.best ?? this.standIn
    if (best && !this.best) this.notices.add('The run ended before it had a plan of its own; this is ATCH’s.')
    return {
      ending,
      result: best && ending !== 'refused' ? this.result(best) : null,
      error,
      notices: [...this.notices],
      atchCost: this.atchCost,
      history: this.history.samples(),
      generations: this.generation,
      moves: this.movesOfTask.reduce((sum, moves) => sum + moves, 0),
    }
  }

  private check(plan: Plan): PricedPlan {
    const { cost, faults } = evaluatePlan(this.instance, plan)
    if (faults.length > 0) throw new Error(`its plan breaks a rule. ${faults[0]}`)
    return { plan, cost }
  }

  /** A bound clearly above a checked plan is a fault, and must not pass for a proof. */
  private checkBound(): void {
    if (!this.best || (this.bound ?? 0) <= this.best.cost * (1 + 1e-6) + 1e-6) return
    this.bound = null
    throw new Error('its lower bound is above the cost of a valid plan.')
  }

  private addPlan(task: number, priced: PricedPlan): void {
    if (priced.cost >= (this.bestOfTask[task]?.cost ?? Infinity)) return
    this.bestOfTask[task] = priced
    this.best = this.bestOfTask.reduce((a, b) => (a && (!b || a.cost <= b.cost) ? a : b)) ?? null
  }

  /** The chart follows the first task's population, under the best cost of them all. */
  private addGeneration(task: number, event: Generation): void {
    const { generation, mean, diversity, period, fraction = 0, moves = 0 } = event
    this.movesOfTask[task] = moves
    if (task !== 0) return
    this.generation = generation
    this.workDone = this.settings.bound && this.settings.method !== 'memetic' ? 0 : fraction
    const { seconds } = this
    if (period !== undefined) return this.history.add({ seconds, generation, best: event.best, mean, period })
    const best = Math.min(event.best, this.best?.cost ?? Infinity, this.history.latest?.best ?? Infinity)
    const lowerBound = this.lowerBound(this.best) ?? undefined
    this.history.add({ seconds, generation, best, mean, diversity, lowerBound })
  }

  /** Plans and bounds also improve between generations, and in methods that have none. */
  private sampleChanges(): void {
    const { best, seconds, generation } = this
    const { latest } = this.history
    if (!best) return
    const lowerBound = this.lowerBound(best) ?? undefined
    const previous = latest?.period === undefined ? latest : null
    if (latest && !previous && lowerBound === undefined) return
    if (previous && previous.best <= best.cost && previous.lowerBound === lowerBound) return
    const cost = Math.min(best.cost, previous?.best ?? Infinity)
    this.history.add({ ...previous, seconds, generation, best: cost, lowerBound })
  }

  /** A bound that meets the cost may pass it by a rounding error. */
  private lowerBound(best: PricedPlan | null): number | null {
    return this.bound !== null && best && boundMeets(best.cost, this.bound) ? best.cost : this.bound
  }

  private result(best: PricedPlan): Result {
    const { horizon = Infinity } = this.instance
    return {
      format: 'loadmax-result',
      version: 1,
      method: this.settings.method,
      seed: this.settings.seed,
      status: boundMeets(best.cost, this.bound) ? 'optimal' : 'feasible',
      totalWeightedTardiness: best.cost,
      lowerBound: this.lowerBound(best),
      seconds: this.seconds,
      plan: best.plan.map(({ job, machine, period, start, end }) => ({
        job,
        machine,
        period,
        start,
        end,
        ...(period !== null && period > horizon && { afterHorizon: true }),
      })),
    }
  }
}
