import { TIME_TOLERANCE } from '../../model/limits'
import { MEASURES, type MeasureName } from '../../model/measures'
import { followedJobs } from '../../model/steps'
import type { Shop } from '../shop'
import type { JobList } from './lineup'

interface Terms {
  /** A job pays for ending after its `due`: `lump` at once, and its `rate` for each minute up to `cap` minutes. */
  due: Float64Array
  rate: Float64Array
  lump: number
  cap: number
  changeoverRate: number
}

/** A measure in one form for all, so that one loop prices any. `moved-jobs` charges nothing here. */
export class Tariff implements Terms {
  readonly due: Float64Array
  readonly rate: Float64Array
  readonly lump: number
  readonly cap: number
  readonly changeoverRate: number
  readonly isMax: boolean
  /** The jobs that can have a share. In a routed shop these are few. */
  private readonly payers: Int32Array

  constructor(shop: Shop, measure: MeasureName, changes: Partial<Terms> = {}) {
    const terms = { ...TERMS[measure](shop), ...changes }
    this.due = terms.due ?? forAll(shop, Infinity)
    this.rate = terms.rate ?? forAll(shop, 0)
    this.lump = terms.lump ?? 0
    this.cap = terms.cap ?? Infinity
    this.changeoverRate = terms.changeoverRate ?? 0
    this.isMax = MEASURES[measure].total === 'max'
    this.payers = Int32Array.from(this.due.keys()).filter(
      (job) => this.changeoverRate > 0 || this.due[job] < Infinity,
    )
  }

  share(job: number, end: number, changeover: number): number {
    const delay = end - this.due[job]
    const charge =
      delay > TIME_TOLERANCE ? this.lump + this.rate[job] * (delay < this.cap ? delay : this.cap) : 0
    return charge + this.changeoverRate * changeover
  }

  /** What one more minute costs a job that ends at `end`. */
  slope(job: number, end: number): number {
    const delay = end - this.due[job]
    return delay > TIME_TOLERANCE && delay < this.cap ? this.rate[job] : 0
  }

  total({ end, changeover }: JobList): number {
    const { payers, isMax } = this
    let total = 0
    for (let at = 0; at < payers.length; at++) {
      const share = this.share(payers[at], end[payers[at]], changeover[payers[at]])
      total = isMax ? Math.max(total, share) : total + share
    }
    return total
  }
}

const TERMS: Record<MeasureName, (shop: Shop) => Partial<Terms>> = {
  'weighted-tardiness': ({ due, weight }) => ({ due, rate: weight }),
  'late-jobs': ({ due }) => ({ due, lump: 1 }),
  'longest-delay': (shop) => ({ due: shop.due, rate: forAll(shop, 1) }),
  finish: (shop) => {
    // A step ends before the next one does. One whose next steps are all done (`isFollowed`) may still end last.
    const followed = new Set(shop.instance.jobs.flatMap(({ after = [] }) => after.map(({ job }) => job)))
    return {
      due: Float64Array.from(shop.instance.jobs, ({ id }) => (followed.has(id) ? Infinity : 0)),
      rate: forAll(shop, 1),
    }
  },
  'changeover-time': () => ({ changeoverRate: 1 }),
  'flow-time': ({ instance, weight }) => {
    const followed = followedJobs(instance)
    const due = Float64Array.from(instance.jobs, ({ id, release }) => (followed.has(id) ? Infinity : release))
    return { due, rate: weight }
  },
  'moved-jobs': () => ({}),
}

export function forAll({ jobCount }: Shop, value: number): Float64Array {
  return new Float64Array(jobCount).fill(value)
}
