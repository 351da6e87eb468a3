import { emptyGenome, type Genome } from '../memetic/genome'
import type { Shop } from '../shop'

/** One list of all jobs, each after its earlier steps. It orders every machine, every tool and the AGV's trips. */
export interface JobList extends Genome {
  /** Where each job stands in `order`. */
  place: Int32Array
  /** The job's time on its machine, and the changeover before it. */
  minutes: Float64Array
  changeover: Float64Array
  /** The job that it waited for last: on its machine, as a step, for a tool or for a slot; −1 if none. */
  cause: Int32Array
}

export function emptyList(jobCount: number): JobList {
  return {
    ...emptyGenome(jobCount),
    place: new Int32Array(jobCount),
    minutes: new Float64Array(jobCount),
    changeover: new Float64Array(jobCount),
    cause: new Int32Array(jobCount),
  }
}

/** The plan on which the search stands, listed by start. */
export class Lineup {
  readonly list: JobList
  /** Each job's neighbours on its machine; −1 at the ends. */
  readonly previous: Int32Array
  readonly next: Int32Array
  /** Each machine's last job; −1 if it has none. */
  readonly lastOn: Int32Array

  constructor({ jobCount, machineCount }: Shop) {
    this.list = emptyList(jobCount)
    this.previous = new Int32Array(jobCount)
    this.next = new Int32Array(jobCount)
    this.lastOn = new Int32Array(machineCount)
  }

  /** Takes over a list that is timed, and the same as this one before `first`. Both are then sorted by start. */
  adopt(draft: JobList, first: number, touched: number[]): void {
    const { order, place, machine, minutes, start, end, period, changeover, cause } = this.list
    for (const job of touched) {
      machine[job] = draft.machine[job]
      minutes[job] = draft.minutes[job]
    }
    for (let at = first; at < order.length; at++) {
      const job = draft.order[at]
      const time = (start[job] = draft.start[job])
      end[job] = draft.end[job]
      period[job] = draft.period[job]
      changeover[job] = draft.changeover[job]
      cause[job] = draft.cause[job]
      let to = at
      for (; to > 0 && start[order[to - 1]] > time; to--) order[to] = order[to - 1]
      order[to] = job
    }
    const { previous, next, lastOn } = this
    const { order: draftOrder, place: draftPlace } = draft
    lastOn.fill(-1)
    for (let at = 0; at < order.length; at++) {
      const job = (draftOrder[at] = order[at])
      const before = (previous[job] = lastOn[machine[job]])
      if (before >= 0) next[before] = job
      next[job] = -1
      lastOn[machine[job]] = job
      place[job] = draftPlace[job] = at
    }
  }

  /** The last job on the machine that stands before `at`; −1 if none does. `near` is any job from there on. */
  lastBefore(at: number, onMachine: number, near: number): number {
    const { order, place, machine } = this.list
    if (at > 0 && machine[near] === onMachine) {
      while (near >= 0 && place[near] >= at) near = this.previous[near]
      return near
    }
    while (--at >= 0) if (machine[order[at]] === onMachine) return order[at]
    return -1
  }

  /** The first job on the machine from the place `at` on; −1 if there is none. */
  firstFrom(at: number, onMachine: number): number {
    const { order, place, machine } = this.list
    if (this.lastOn[onMachine] < 0 || place[this.lastOn[onMachine]] < at) return -1
    while (machine[order[at]] !== onMachine) at++
    return order[at]
  }

  /** The place of the first job that starts at `time` or later; the last place if none does. */
  placeAt(time: number): number {
    const { order, start } = this.list
    let [low, high] = [0, order.length - 1]
    while (low < high) {
      const middle = (low + high) >> 1
      if (start[order[middle]] < time) low = middle + 1
      else high = middle
    }
    return low
  }
}
