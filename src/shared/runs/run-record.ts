import { valueOf } from '../model/measures'
import { comparePlans } from '../model/objective'
import type { Plan } from '../model/plan'
import { boundMeets, resultOf } from '../model/result'
import type { Settings } from '../solvers/settings'
import type { Generation, Incumbent, SolverEvent } from '../solvers/solver'
import { Front, type Candidate } from './front'
import { History } from './history'
import type { Problem } from './problem'
import type { Ending, Reason, RunOutcome, RunProgress } from './run'

/** A run that is cut off was still improving if it gained in this last share of its time. */
const LAST_STRETCH = 0.25
const CUT_OFF: Reason[] = ['time', 'generations', 'stopped']

/** All that the tasks of a run have reported. No plan gets in without passing `evaluatePlan`. */
export class RunRecord {
  startedAt = Date.now()
  private readonly front: Front
  private readonly frontOfTask: Front[] = []
  private readonly movesOfTask: number[] = []
  private readonly history = new History()
  private readonly notices = new Set<string>()
  private standIn: Candidate | null = null
  private shown: Candidate | null = null
  private bound: number | null = null
  private atchCost: number | null = null
  private phase: string | null = null
  private generation = 0
  private workDone = 0
  /** When the first measure last fell, or once that is proven, a later one. */
  private lastGain = -Infinity
  private hasConverged = false
  private hasBegun = false

  constructor(
    private readonly problem: Problem,
    private readonly settings: Settings,
  ) {
    this.front = new Front(problem.objective)
  }

  get seconds(): number {
    return (Date.now() - this.startedAt) / 1000
  }

  get best(): Candidate | null {
    return this.front.best
  }

  /** Whether no plan has less of the first measure than some plan found. */
  get isProven(): boolean {
    return this.best !== null && boundMeets(this.front.least, this.bound ?? this.problem.wholeCost(0))
  }

  get least(): number {
    return this.front.least
  }

  /** The wait for a worker to start is not the search's time. */
  beginAt(moment: number): void {
    if (!this.hasBegun) this.startedAt = Math.max(this.startedAt, moment)
    this.hasBegun = true
  }

  planOf(task: number): Plan | undefined {
    return this.frontOfTask[task]?.best?.plan
  }

  incumbent(best: Candidate): Incumbent {
    const measures = this.problem.openMeasures(best.plan, best.measures)
    // A proof that arrives by the clock must not steer a run that a seed replays.
    const isProven = this.isProven && this.settings.generations === null
    return {
      plan: best.plan,
      cost: valueOf(this.problem.first, measures),
      measures,
      least: this.least,
      isProven,
    }
  }

  /** Throws if the event holds a plan that breaks a rule, or a bound that a plan disproves. */
  add(task: number, event: SolverEvent): void {
    this.hasBegun = true
    switch (event.type) {
      case 'plan':
        this.addPlan(this.check(task, event.plan))
        return this.checkBound()
      case 'generation':
        return this.addGeneration(task, event)
      case 'baseline':
        if (event.cost !== undefined) this.atchCost = this.problem.wholeCost(event.cost)
        if (event.plan) this.standIn = this.check(task, event.plan)
        return
      case 'bound':
        this.bound = Math.max(this.bound ?? -Infinity, this.problem.wholeCost(Math.max(0, event.value)))
        return this.checkBound()
      case 'converged':
        this.hasConverged = true
        return
      case 'phase':
        this.phase = event.text
        return
      case 'notice':
        this.notices.add(event.text)
    }
  }

  progress(): RunProgress {
    this.sampleChanges()
    const { best, seconds, generation, phase } = this
    const isNew = best !== this.shown
    this.shown = best
    return {
      seconds,
      fraction: Math.min(1, Math.max(this.workDone, seconds / (this.settings.timeLimit ?? Infinity))),
      generation,
      phase,
      cost: best && this.front.costOf(best),
      measures: best?.measures ?? null,
      lowerBound: this.lowerBound(best),
      atchCost: this.atchCost,
      history: this.history.samples(),
      ...(best && isNew && { plan: this.problem.wholePlan(best.plan) }),
    }
  }

  /** Why a run ends whose tasks have all finished by themselves. */
  reasonForFinishing(): Reason {
    const { timeLimit, generations, stall, method } = this.settings
    if (this.seconds >= (timeLimit ?? Infinity)) return 'time'
    if (this.generation >= (generations ?? Infinity)) return 'generations'
    if (this.isProven) return 'proven'
    if (this.hasConverged) return 'converged'
    return method === 'memetic' && stall !== null ? 'stall' : 'done'
  }

  outcome(ending: Ending, reason: Reason, error: string | null): RunOutcome {
    this.sampleChanges()
    const { seconds, problem } = this
    const best = this.best ?? this.standIn
    if (best && !this.best) this.notices.add('The run ended before it had a plan of its own; this is ATCH’s.')
    const found = best && {
      plan: problem.wholePlan(best.plan),
      measures: best.measures,
      lowerBound: this.lowerBound(best),
      seconds,
    }
    return {
      ending,
      reason,
      wasImproving: ending !== 'crashed' && this.wasImproving(reason),
      result:
        found && ending !== 'refused'
          ? resultOf(problem.whole, this.settings, problem.objective, found)
          : null,
      error,
      notices: [...this.notices],
      atchCost: this.atchCost,
      history: this.history.samples(),
      generations: this.generation,
      moves: this.movesOfTask.reduce((sum, moves) => sum + moves, 0),
    }
  }

  private wasImproving(reason: Reason): boolean {
    // A search that finishes without having converged has run out of the work that it allows itself.
    if (reason === 'done') return this.settings.method === 'memetic' && this.generation > 0
    const seconds = Math.min(this.seconds, this.settings.timeLimit ?? Infinity)
    return CUT_OFF.includes(reason) && this.lastGain >= seconds * (1 - LAST_STRETCH)
  }

  private check(task: number, plan: Plan): Candidate {
    return { plan, measures: this.problem.check(plan), task }
  }

  /** A bound clearly above a checked plan is a fault, and must not pass for a proof. */
  private checkBound(): void {
    if (this.bound === null || this.bound <= this.least + Math.abs(this.least) * 1e-6 + 1e-6) return
    this.bound = null
    throw new Error('its lower bound is above the cost of a valid plan.')
  }

  private addPlan(candidate: Candidate): void {
    const { best, least, isProven } = this
    this.frontOfTask[candidate.task] ??= new Front(this.problem.objective)
    this.frontOfTask[candidate.task].add(candidate)
    this.front.add(candidate)
    if (!best) return
    const tiesGained = comparePlans(this.problem.objective, least, this.best!.measures, best.measures) < 0
    if (isProven ? tiesGained : !boundMeets(least, this.least)) this.lastGain = this.seconds
  }

  /** The chart follows the first task's population, under the least cost of them all. */
  private addGeneration(task: number, event: Generation): void {
    const { generation, diversity, period, fraction = 0, moves = 0 } = event
    this.movesOfTask[task] = moves
    if (task !== 0) return
    this.generation = generation
    this.workDone = this.settings.bound && this.settings.method !== 'memetic' ? 0 : fraction
    const { seconds } = this
    if (period !== undefined)
      return this.history.add({ seconds, generation, best: event.best, mean: event.mean, period })
    const best = Math.min(
      this.problem.wholeCost(event.best),
      this.least,
      this.history.latest?.best ?? Infinity,
    )
    const lowerBound = this.lowerBound(this.best) ?? undefined
    this.history.add({
      seconds,
      generation,
      best,
      mean: this.problem.wholeCost(event.mean),
      diversity,
      lowerBound,
    })
  }

  /** Plans and bounds also improve between generations, and in methods that have none. */
  private sampleChanges(): void {
    const { best, least, seconds, generation } = this
    const { latest } = this.history
    if (!best) return
    const lowerBound = this.lowerBound(best) ?? undefined
    const previous = latest?.period === undefined ? latest : null
    if (latest && !previous && lowerBound === undefined) return
    if (previous && previous.best <= least && previous.lowerBound === lowerBound) return
    this.history.add({
      ...previous,
      seconds,
      generation,
      best: Math.min(least, previous?.best ?? Infinity),
      lowerBound,
    })
  }

  /** A bound that meets the cost may pass it by a rounding error. What progress has settled is a bound too. */
  private lowerBound(best: Candidate | null): number | null {
    const { bound, method } = this.settings
    const settled = this.problem.wholeCost(0)
    const cost = best && this.front.costOf(best)
    const isWanted = bound || method === 'exact' || this.bound !== null
    if (cost !== null && boundMeets(cost, this.bound ?? settled) && (isWanted || cost !== 0)) return cost
    return this.bound
  }
}
