import type { Highs } from 'highs'
import type { Instance } from '../model/instance'
import type { Measures } from '../model/measures'
import type { Objective } from '../model/objective'
import type { Plan } from '../model/plan'
import type { Settings } from './settings'

/** The work of one worker. A run is made of one or more tasks. */
export interface Task {
  solver: 'atch' | 'ga-atc' | 'memetic' | 'bound' | 'mip' | 'exact'
  /** The open work: no job of it has progress. Plans, costs and bounds are reported for it alone. */
  instance: Instance
  objective: Objective
  /** What progress adds to each measure (see `wholeValue`). The tolerance is a share of the whole's value. */
  settled: Measures
  /** With `workers` and `timeLimit` settled; a null time limit is none. */
  settings: Settings
  /** Tells apart the tasks of one solver in a run, from 0. */
  index: number
  /** How many such tasks there are. */
  count: number
  /** An earlier plan to start from. It need not fit the instance any more. */
  startPlan?: Plan
  /** What moved jobs are counted against. */
  earlierPlan?: Plan
}

export interface PricedPlan {
  plan: Plan
  cost: number
}

/** The run's best plan by `comparePlans`. Its `cost`, the first measure, and its `measures` are the open work's. */
export interface Incumbent extends PricedPlan {
  measures: Measures
  /** The least first measure that any task has found, of the whole. The tolerance starts from it. */
  least: number
  /** No plan has less than `least`: only the ties are left to break. */
  isProven: boolean
}

/** The state of a search after a generation. Its costs are the first measure's. */
export interface Generation {
  /** Counts on through all the periods of `ga-atc`. */
  generation: number
  best: number
  mean: number
  /** From 0, when the population's plans are alike, to 1. */
  diversity?: number
  /** For `ga-atc`: the period being assigned, of whose fitness `best` and `mean` speak. */
  period?: number
  /** The share of the work done, where time does not tell it. */
  fraction?: number
  /** Moves priced so far. */
  moves?: number
}

export type SolverEvent =
  /** A complete, valid plan. The run keeps the best by `comparePlans`. */
  | { type: 'plan'; plan: Plan }
  /** `cost` is the first measure of an ATCH that ran to its end. `plan` stands in if the run ends without one. */
  | { type: 'baseline'; cost?: number; plan?: Plan }
  | ({ type: 'generation' } & Generation)
  /** The search is about to end by itself, since it no longer gains. */
  | { type: 'converged' }
  /** No plan has less of the first measure. A bound that meets a plan's proves it optimal. */
  | { type: 'bound'; value: number }
  /** A few words on what the solver is doing now. */
  | { type: 'phase'; text: string }
  /** A sentence for the user that stays with the result. */
  | { type: 'notice'; text: string }

/** All that a solver may ask of the world. */
export interface SolverContext {
  /** Delivers at once, even from inside a callback of HiGHS. */
  report(event: SolverEvent): void
  /** Seconds since the run began. */
  elapsed(): number
  /**
   * Lets messages in, and tells whether to go on: false once the run is stopped or out of time.
   * Call it every few milliseconds. A solver that cannot is killed, and what it reported is kept.
   */
  proceed(): Promise<boolean>
  /** The best plan that any task of the run has reported, as of the last `proceed`. */
  incumbent(): Incumbent | null
  /** Waits until every other island has offered a plan too, and gives theirs in a fixed order. */
  exchange(plan: Plan): Promise<Plan[]>
  loadHighs(): Promise<Highs>
}

/** Throws an `InputError` to refuse an instance, with the reason. */
export type Solver = (task: Task, context: SolverContext) => Promise<void>

/** Such a search counts its work, not the clock, and its islands keep in step: a seed replays it. */
export function isReplayable({ generations, timeLimit }: Settings): boolean {
  return generations !== null || timeLimit === null
}
