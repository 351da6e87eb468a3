import { TIME_TOLERANCE } from '../../model/limits'
import type { Shop } from '../shop'
import type { JobList } from './lineup'

/** The period of a job that needs no trip. */
export const NO_TRIP = 0
/** Trips this many periods apart share a counter; plans seldom span so many, and then it is counted afresh. */
const COUNTERS = 1024

/** Rule 2 for jobs that are timed in list order: how full each trip is with the jobs so far. */
export class TripLoads {
  private readonly loads = new Int32Array(COUNTERS)
  private readonly lastJobs = new Int32Array(COUNTERS)
  /** The period that each counter stands for, and the draft in which it was set. */
  private readonly periods = new Float64Array(COUNTERS)
  private readonly drafts = new Float64Array(COUNTERS)
  private draft = 0
  private timedFrom = 0

  constructor(
    private readonly shop: Shop,
    private readonly lineup: JobList,
    private readonly list: JobList,
  ) {}

  /** Goes back to how things stand in the lineup before the place `at`. */
  rewind(at: number): void {
    this.timedFrom = at
    this.draft++
  }

  /** −1 if the trip has room for the job at the place `at`; otherwise one of the jobs that fill it. */
  rivalOn(period: number, at: number): number {
    const counter = period % COUNTERS
    if (this.drafts[counter] !== this.draft || this.periods[counter] !== period)
      this.count(period, counter, at)
    return this.loads[counter] < this.shop.loadMax ? -1 : this.lastJobs[counter]
  }

  /** It must follow `rivalOn`. */
  load(period: number, job: number): void {
    this.loads[period % COUNTERS]++
    this.lastJobs[period % COUNTERS] = job
  }

  private count(period: number, counter: number, timedUntil: number): void {
    const { lineup, list, timedFrom } = this
    const isShared = this.drafts[counter] === this.draft
    this.drafts[counter] = this.draft
    this.periods[counter] = period
    this.loads[counter] = 0
    const departure = (period - 1) * this.shop.periodLength - TIME_TOLERANCE
    for (let at = timedFrom - 1; at >= 0 && lineup.start[lineup.order[at]] >= departure; at--) {
      if (lineup.period[lineup.order[at]] === period) this.load(period, lineup.order[at])
    }
    for (let at = timedFrom; isShared && at < timedUntil; at++) {
      if (list.period[list.order[at]] === period) this.load(period, list.order[at])
    }
  }
}
