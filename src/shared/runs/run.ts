import type { Instance } from '../model/instance'
import type { Measures } from '../model/measures'
import type { Plan } from '../model/plan'
import type { Result } from '../model/result'
import type { SettingsInput } from '../solvers/settings'

export interface RunRequest {
  instance: Instance
  settings: SettingsInput
  /** Continue or replan from this plan. It need not fit the instance any more. */
  startPlan?: Plan
  /** What moved jobs are counted against; also the start, where there is no `startPlan`. */
  earlierPlan?: Plan
}

/** A point of the convergence chart. Here and below, costs and bounds are of the objective's first measure. */
export interface Sample {
  seconds: number
  generation: number
  best: number
  mean?: number
  diversity?: number
  lowerBound?: number
  /** For `ga-atc`: the period of whose fitness `best` and `mean` speak. */
  period?: number
}

/** Sent about ten times a second. */
export interface RunProgress {
  seconds: number
  /** From 0 to 1. */
  fraction: number
  generation: number
  phase: string | null
  cost: number | null
  /** Of the best plan. */
  measures: Measures | null
  lowerBound: number | null
  atchCost: number | null
  /** The whole run so far, thinned to a few hundred points. */
  history: Sample[]
  /** The best plan, checked; present only when it has changed. */
  plan?: Plan
}

export type Ending = 'finished' | 'stopped' | 'refused' | 'crashed'

/** Why a run ended. `done` is a method that came to its own end, or a run that was refused or crashed. */
export const REASONS = ['proven', 'converged', 'time', 'generations', 'stall', 'stopped', 'done'] as const
export type Reason = (typeof REASONS)[number]

export interface RunOutcome {
  ending: Ending
  reason: Reason
  /** A limit or the user ended the run soon after a gain, so more time would likely help. */
  wasImproving: boolean
  /** The best plan, checked. Null when the run ended before it had one. */
  result: Result | null
  /** Why the run was refused or how it crashed; null otherwise. */
  error: string | null
  notices: string[]
  /** Null unless ATCH ran to its end. */
  atchCost: number | null
  history: Sample[]
  generations: number
  /** Moves priced by the local search, over all workers. */
  moves: number
}

export interface Run {
  /** Never rejects. */
  outcome: Promise<RunOutcome>
  /** The outcome follows within half a second, with the best plan so far. */
  stop(): void
}

/** Several runs may be under way at once. */
export type Solve = (request: RunRequest, onProgress?: (progress: RunProgress) => void) => Run
