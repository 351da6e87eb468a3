import type { Highs } from 'highs'
import type { Instance } from '../model/instance'
import type { Plan } from '../model/plan'
import type { Settings } from './settings'

/** The work of one worker. A run is made of one or more tasks. */
export interface Task {
  solver: 'atch' | 'ga-atc' | 'memetic' | 'bound' | 'mip' | 'exact'
  instance: Instance
  /** With `workers` and `timeLimit` settled; a null time limit is none. */
  settings: Settings
  /** Tells apart the tasks of one solver in a run, from 0. */
  index: number
  /** An earlier plan to start from. It need not fit the instance any more. */
  startPlan?: Plan
}

export interface PricedPlan {
  plan: Plan
  cost: number
}

/** The state of a search after a generation. */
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
  /** A complete, valid plan. The run keeps the cheapest. */
  | { type: 'plan'; plan: Plan }
  /** ATCH's cost, for comparison. Its plan stands in if the run ends without one. */
  | { type: 'baseline'; cost: number; plan?: Plan }
  | ({ type: 'generation' } & Generation)
  /** No plan of the whole problem costs less. A bound that meets the best plan's cost proves it optimal. */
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
  incumbent(): PricedPlan | null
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
