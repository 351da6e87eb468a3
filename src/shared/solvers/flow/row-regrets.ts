import { firstOf, toggle, wordsFor } from '../job-sets'
import type { Row, TimePrices } from './time-prices'

/** Regrets are tabulated at so many even moments. */
const MOMENTS = 800
/** For a job at a moment: to find its regret, and to rank it. */
const WORK = { priced: 0.1, ranked: 0.5 }

/**
 * What each job pays, for being late and for its time, above the least that it could. All orders pay the same for
 * time, so the one with the least regret is the cheapest.
 */
export class RowRegrets {
  private readonly jobCount: number
  private readonly words: number
  private readonly spacing: number
  /** By job. */
  private readonly cheapest: Float64Array
  /** By moment, then job: its least regret if it ends by then. And by moment, the set of jobs that have any. */
  private readonly least: Float64Array
  private readonly pressing: Int32Array
  private readonly rankings: Int32Array[] = []

  /** Yields the work that it has done. */
  static *of(row: Row, prices: TimePrices): Generator<number, RowRegrets> {
    const regrets = new RowRegrets(row, prices)
    yield* regrets.tabulate()
    return regrets
  }

  private constructor(
    private readonly row: Row,
    private readonly prices: TimePrices,
  ) {
    this.jobCount = row.minutes.length
    this.words = wordsFor(this.jobCount)
    this.spacing = prices.span / (MOMENTS - 1)
    this.cheapest = new Float64Array(this.jobCount)
    this.least = new Float64Array(MOMENTS * this.jobCount)
    this.pressing = new Int32Array(MOMENTS * this.words)
  }

  private *tabulate(): Generator<number, void> {
    const { jobCount, least, spacing } = this
    for (let job = 0; job < jobCount; job++) {
      this.tabulateJob(job)
      yield WORK.priced * MOMENTS
    }
    for (let moment = 0; moment < MOMENTS; moment++) {
      const extra = this.cheapest.map(
        (_, job) => this.of(job, moment * spacing) - least[moment * jobCount + job],
      )
      this.rankings.push(Int32Array.from(extra.keys()).sort((a, b) => extra[a] - extra[b]))
      yield WORK.ranked * jobCount
    }
  }

  of(job: number, end: number): number {
    return this.pays(job, end) - this.cheapest[job]
  }

  /** All jobs, and first those that lose the least by ending at about this time rather than earlier. */
  rankingAt(end: number): Int32Array {
    return this.rankings[Math.round(end / this.spacing)]
  }

  /** The least regret of the set of jobs at `set`, if all end by this time. */
  ahead(end: number, sets: Int32Array, set: number): number {
    const { least, pressing, words, jobCount } = this
    const moment = Math.min(MOMENTS - 2, (end / this.spacing) | 0)
    const share = end / this.spacing - moment
    let sum = 0
    for (let word = 0; word < words; word++) {
      for (let bits = sets[set + word] & pressing[moment * words + word]; bits !== 0; bits &= bits - 1) {
        const at = moment * jobCount + firstOf(word, bits)
        sum += least[at] + share * (least[at + jobCount] - least[at])
      }
    }
    return sum
  }

  private tabulateJob(job: number): void {
    const { jobCount, least, spacing } = this
    const due = this.row.due[job]
    let cheapest = Infinity
    for (let moment = 0; moment < MOMENTS; moment++) {
      const end = moment * spacing
      cheapest = Math.min(cheapest, this.pays(job, end), this.pays(job, Math.min(end, due)))
      least[moment * jobCount + job] = cheapest
    }
    this.cheapest[job] = cheapest
    for (let moment = 0; moment < MOMENTS; moment++)
      if ((least[moment * jobCount + job] -= cheapest) > 0) toggle(this.pressing, moment * this.words, job)
  }

  private pays(job: number, end: number): number {
    const { minutes, weight, due } = this.row
    const start = Math.max(0, end - minutes[job])
    const delay = start + minutes[job] - due[job]
    return (
      (delay > 0 ? weight[job] * delay : 0) +
      this.prices.until(start + minutes[job]) -
      this.prices.until(start)
    )
  }
}
