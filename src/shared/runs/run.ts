import type { Instance } from '../model/instance'
import type { Plan } from '../model/plan'
import type { Result } from '../model/result'
import type { SettingsInput } from '../solvers/settings'

export interface RunRequest {
  instance: Instance
  settings: SettingsInput
  /** Continue or replan from this plan. It need not fit the instance any more. */
  startPlan?: Plan
}

/** A point of the convergence chart. */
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
  lowerBound: number | null
  atchCost: number | null
  /** The whole run so far, thinned to a few hundred points. */
  history: Sample[]
  /** The best plan, checked; present only when it has changed. */
  plan?: Plan
}

export type Ending = 'finished' | 'stopped' | 'refused' | 'crashed'

export interface RunOutcome {
  ending: Ending
  /** The best plan, checked. Null when the run ended before it had one. */
  result: Result | null
  /** Why the run was refused or how it crashed; null otherwise. */
  error: string | null
  notices: string[]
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
