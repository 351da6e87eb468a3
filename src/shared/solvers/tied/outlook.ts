import type { Draft } from './draft'

/**
 * What the lineup's critical paths tell about one measure: which jobs can lower it, and how a draft will come
 * out when only its beginning has been timed. Most drafts are dropped on that, long before their end.
 */
export interface Outlook {
  /** The first `criticalCount` are the jobs on a critical path, among those that may move. */
  readonly critical: Int32Array
  readonly criticalCount: number
  /** Reads the lineup after it has changed. */
  survey(mayMove: Uint8Array): void
  /** What a guess begins with. */
  readonly blank: number
  /** Takes into a guess that a job ends at `end`. Unless it `keepsNext`, the next job on its machine is taken in too. */
  guess(before: number, job: number, end: number, changeover: number, keepsNext: boolean): number
  /** The place before which a draft must be timed for a first forecast. */
  horizonOf(draft: Draft): number
  /** The least that the measure will be, given the forecast before the stretch that has now been timed. */
  forecast(draft: Draft, from: number, until: number, before: number): number
}
