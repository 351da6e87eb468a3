import type { Plan } from '../../model/plan'
import type { ReadyJobs } from './ready-jobs'

/** A simulation yields after this many jobs, so that a worker can hear "stop" in the middle of a large one. */
export const JOBS_AT_A_GO = 64

/** What one look-ahead gave. Most are thrown away, so the plan is written only when it is asked for. */
export interface Trial {
  k: number
  /** The weighted tardiness. */
  cost: number
  plan(): Plan
}

/** A forward simulation in which a free machine takes the ready job with the highest ATC index. */
export interface Dispatching {
  readonly ready: ReadyJobs
  dispatch(k: number): Generator<void, Trial>
}
