import type { Shop } from '../shop'
import { firstOf, toggle, wordsFor } from '../job-sets'
import type { TimeGraph } from './time-graph'

/**
 * A job is senior to another that takes the same times if it weighs no less and is due no later. Some best plan lets
 * it go first. Without this rule a beam fills up with plans that differ only in which of such jobs is which.
 */
export class Seniority {
  private readonly words: number
  /** By job, its seniors; by moment, the jobs that have arrived. */
  private readonly seniors: Int32Array
  private readonly arrived: Int32Array

  constructor(
    private readonly shop: Shop,
    private readonly graph: TimeGraph,
  ) {
    const { jobCount, weight, due, times, movable } = shop
    const words = (this.words = wordsFor(jobCount))
    this.seniors = new Int32Array(jobCount * words)
    const kinds = new Map<string, number[]>()
    for (const job of movable.slice().sort((a, b) => weight[b] - weight[a] || due[a] - due[b] || 0)) {
      const kind = times.map((own) => own[job]).join()
      const heavier = kinds.get(kind) ?? []
      for (const other of heavier) if (due[other] <= due[job]) toggle(this.seniors, job * words, other)
      kinds.set(kind, [...heavier, job])
    }

    const { moments, network } = graph
    const arrived = (this.arrived = new Int32Array(moments.count * words))
    network.tracks.forEach(({ jobs, firstSlot }, track) => {
      const own = moments.ofTrack[track]
      jobs.forEach(
        (job, option) =>
          firstSlot[option] < own.length && toggle(arrived, own[firstSlot[option]] * words, job),
      )
      for (let slot = 1; slot < own.length; slot++) {
        for (let word = 0; word < words; word++)
          arrived[own[slot] * words + word] |= arrived[own[slot - 1] * words + word]
      }
    })
  }

  /**
   * Whether one of the jobs `left` should run on the machine in this job's place. A senior that would be late may
   * rather wait for a quicker machine; `at` has each machine's moment.
   */
  isOutranked(job: number, machine: number, at: Int32Array, left: Int32Array): boolean {
    const { words, seniors, arrived } = this
    const moment = at[machine]
    let endsFirst = true
    let end = -1
    for (let word = 0; word < words; word++) {
      const waiting = seniors[job * words + word] & left[word] & arrived[moment * words + word]
      for (let bits = waiting; bits !== 0; bits &= bits - 1) {
        if (end < 0) {
          end = this.endOn(machine, job, at)
          for (let other = 0; other < at.length && endsFirst; other++)
            endsFirst = end <= this.endOn(other, job, at)
        }
        if (endsFirst || end <= this.shop.due[firstOf(word, bits)]) return true
      }
    }
    return false
  }

  private endOn(machine: number, job: number, at: Int32Array): number {
    const { minute, count } = this.graph.moments
    return at[machine] < count ? minute[at[machine]] + this.shop.times[machine][job] : Infinity
  }
}
