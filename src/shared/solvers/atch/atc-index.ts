import type { Shop } from '../shop'

/** Stands in for the due date of a job that costs nothing when late, so that it still has a rank. */
export const NEVER = 1e12
const TINY = 1e-9

/** The weight and the due date by which each job is ranked. */
export type Urgency = Pick<Shop, 'weight' | 'due'>

/** A machine that is choosing its next job. */
export interface FreeMachine {
  readonly number: number
  readonly clock: number
  /** The job's work if it ran next, changeover included; Infinity if it cannot start now. */
  minutesFor(job: number): number
}

/** The logarithm of equation 13. The index itself underflows at small k. */
export class AtcIndex {
  readonly due: Float64Array
  /** `log(weight / time)`, by machine and job: the most that the index can be. */
  readonly ratios: Float64Array[]
  /** `1 / (k · p̄)` */
  decay = 1
  private readonly weight: Float64Array

  constructor(
    private readonly shop: Shop,
    { weight, due }: Urgency,
  ) {
    this.weight = weight
    this.due = due.map((date, job) => (weight[job] > 0 ? Math.min(date, NEVER) : NEVER))
    this.ratios = shop.times.map((times) => {
      const ratios = new Float64Array(times.length)
      for (let job = 0; job < times.length; job++) ratios[job] = logRatio(weight[job], times[job])
      return ratios
    })
  }

  lookAhead(k: number, meanTime: number): void {
    this.decay = 1 / (k * Math.max(meanTime, TINY))
  }

  /** −Infinity for a job that cannot start on the machine now. */
  of(job: number, machine: FreeMachine): number {
    const minutes = machine.minutesFor(job)
    if (minutes === Infinity) return -Infinity
    const hasChangeover = minutes !== this.shop.times[machine.number][job]
    const ratio = hasChangeover ? logRatio(this.weight[job], minutes) : this.ratios[machine.number][job]
    return ratio - Math.max(0, this.due[job] - minutes - machine.clock) * this.decay
  }
}

/** Each job's mean time on the machines that can run it. */
export function meanTimesOf({ times, jobCount }: Shop): Float64Array {
  const sums = new Float64Array(jobCount)
  const counts = new Int32Array(jobCount)
  for (const ofMachine of times) {
    for (let job = 0; job < jobCount; job++) {
      if (ofMachine[job] === Infinity) continue
      sums[job] += ofMachine[job]
      counts[job]++
    }
  }
  return sums.map((sum, job) => sum / counts[job])
}

function logRatio(weight: number, minutes: number): number {
  return Math.log((weight || TINY) / Math.max(minutes, TINY))
}
