import { usesTools } from '../../model/features'
import { mean } from '../../model/sums'
import type { Shop } from '../shop'
import type { Tariff } from '../tied/tariff'
import { JobLists, type Ties } from '../tied/ties'

/** A machine is no option for a step that it takes so many times longer than the quickest, and than a mean step. */
const TOO_SLOW = 8

/** By job: it pays its `rate` for each minute that it ends after its `due`. */
export type Charges = Pick<Tariff, 'due' | 'rate'>

/** Whether routes tell all about a shop. A plan that overlooks tools or changeovers is no better a start than another. */
export function isOnlyRoutes(
  { instance, hours, changeovers, isPinned }: Shop,
  { earlier, later }: Ties,
): boolean {
  if (instance.periodLength !== undefined || usesTools(instance) || changeovers.longest > 0) return false
  return (
    hours.every(({ breaks, downtime }) => breaks.length + downtime.length === 0) &&
    isPinned.every((pinned, job) => !pinned && earlier.of(job).length <= 1 && later.of(job).length <= 1)
  )
}

/**
 * A shop as orders that each pass through a chain of steps, and nothing else. Steps are numbered along their
 * routes, and each route ends in one more step, which has no job and no option.
 */
export class Routes {
  /** By order. */
  readonly firstStep: Int32Array
  /** By step: its order, its job or −1, when it is released, the wait after it, and its charges. */
  readonly orderOf: Int32Array
  readonly job: Int32Array
  readonly release: Float64Array
  readonly wait: Float64Array
  readonly weight: Float64Array
  readonly due: Float64Array
  /** A step's options lie from `firstOption[step]` up to `firstOption[step + 1]`. */
  readonly firstOption: Int32Array
  /** By option. */
  readonly stepOf: Int32Array
  readonly machine: Int32Array
  readonly minutes: Float64Array
  /** Of the steps, each on its quickest machine. */
  readonly meanMinutes: number
  /** By machine. */
  readonly availableAt: Float64Array

  constructor(
    { instance, times, earliestStart }: Shop,
    { earlier, later, laterWaits }: Ties,
    { due, rate }: Charges,
  ) {
    const jobs: number[] = []
    const firstSteps: number[] = []
    for (const first of due.keys()) {
      if (earlier.of(first).length > 0) continue
      firstSteps.push(jobs.length)
      for (let job = first; job >= 0; job = later.of(job)[0] ?? -1) jobs.push(job)
      jobs.push(-1)
    }
    const byStep = (value: (job: number) => number): Float64Array =>
      Float64Array.from(jobs, (job) => (job < 0 ? 0 : value(job)))
    const quickest = due.map((_, job) => Math.min(...times.map((own) => own[job])))
    const meanMinutes = (this.meanMinutes = mean(quickest))
    const able = jobs.map((job) =>
      [...times.keys()].filter(
        (machine) => job >= 0 && times[machine][job] <= TOO_SLOW * Math.max(quickest[job], meanMinutes),
      ),
    )
    const options = new JobLists(able)
    this.firstStep = Int32Array.from(firstSteps)
    this.orderOf = new Int32Array(jobs.length)
    firstSteps.forEach((first, order) => this.orderOf.fill(order, first, firstSteps[order + 1]))
    this.job = Int32Array.from(jobs)
    this.release = byStep((job) => earliestStart[job])
    this.wait = byStep((job) => (later.of(job).length > 0 ? laterWaits[later.first[job]] : 0))
    this.weight = byStep((job) => (due[job] < Infinity ? rate[job] : 0))
    this.due = byStep((job) => due[job])
    this.firstOption = options.first
    this.stepOf = Int32Array.from(able.flatMap((machines, step) => machines.map(() => step)))
    this.machine = options.items
    this.minutes = Float64Array.from(this.stepOf, (step, option) => times[this.machine[option]][jobs[step]])
    this.availableAt = Float64Array.from(instance.machines, ({ availableAt = 0 }) => availableAt)
  }

  lateCost(step: number, end: number): number {
    return end > this.due[step] ? this.weight[step] * (end - this.due[step]) : 0
  }

  /** When the next step may start, if this one ends at `end`. */
  readyAfter(step: number, end: number): number {
    return Math.max(end + this.wait[step], this.release[step + 1])
  }
}
