import type { SolverContext } from '../solver'
import { USUAL_WORK_PER_SECOND } from './budget'
import { Pace } from './pace'

export interface Limits {
  /** The work that the stage's efforts are scaled to; Infinity leaves that to the clock. */
  work: number
  /** In seconds of the run. */
  deadline: number
  /** Whether efforts shrink to meet the deadline. A search that a seed replays is only cut off by it. */
  isPaced: boolean
  /** Whether the stage ends by itself once it no longer gains. */
  converges: boolean
  generations?: number | null
  stall?: number | null
}

/** A stage has converged when this share of its planned work has gained less than this share of the cost. */
const PATIENCE = 0.3
const NOTABLE_GAIN = 2e-4
/** One that still gains may overrun its planned work by so many times, up to a limit. */
const OVERRUN = 2
const LONGEST_OVERRUN = 15 * USUAL_WORK_PER_SECOND

/** How long one stage lasts. */
export class Term {
  work = 0
  generation = 0
  private readonly began: number
  private readonly pace = new Pace()
  private cost = Infinity
  private notableCost = Infinity
  private workAtGain = 0
  private generationAtGain = 0

  constructor(
    private readonly limits: Limits,
    private readonly context: Pick<SolverContext, 'elapsed'>,
  ) {
    this.began = context.elapsed()
  }

  get isOutOfTime(): boolean {
    return this.context.elapsed() >= this.limits.deadline
  }

  get hasConverged(): boolean {
    return this.limits.converges && this.work >= this.convergesAt
  }

  /** Ask between generations. */
  get isOver(): boolean {
    const { generations, stall, converges } = this.limits
    if (this.generation === generations || this.generation - this.generationAtGain === stall) return true
    return this.hasConverged || (converges && this.work >= this.mostWork)
  }

  /** The share that is done, where the clock does not tell it. */
  get fraction(): number {
    const { generations, converges } = this.limits
    if (!converges) return this.generation / (generations ?? Infinity)
    return Math.min(1, this.work / Math.min(this.mostWork, this.convergesAt))
  }

  /** The work that the stage may do in all, once it has done `work`. */
  allWork(work: number): number {
    const { limits, began } = this
    if (!limits.isPaced) return limits.work
    const now = this.context.elapsed()
    const pace = this.pace.after(now - began, work)
    return Math.min(limits.work, work + pace * Math.max(0, limits.deadline - now))
  }

  /** Takes note of the best cost after the founding, and after each generation. */
  note(cost: number): void {
    if (cost < this.cost) [this.cost, this.generationAtGain] = [cost, this.generation]
    if (cost < this.notableCost * (1 - NOTABLE_GAIN)) [this.notableCost, this.workAtGain] = [cost, this.work]
  }

  private get convergesAt(): number {
    // Until the planned work is done, the population is kept apart on purpose.
    return Math.max(this.limits.work, this.workAtGain + PATIENCE * this.limits.work)
  }

  private get mostWork(): number {
    return this.limits.work + Math.min(OVERRUN * this.limits.work, LONGEST_OVERRUN)
  }
}
