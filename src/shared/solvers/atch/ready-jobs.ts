import type { Shop } from '../shop'
import type { AtcIndex, FreeMachine } from './atc-index'

/** Beyond this many pairs of a job and a machine, a leaf for each job would take more time to set up than it saves. */
const MOST_PAIRS = 200_000
const JOBS_IN_A_LARGE_LEAF = 16

/**
 * The released jobs that wait to be dispatched. Each machine has a binary tree over the jobs in order of
 * due date, whose nodes bound the ATC index below them, so the best job is found without ranking them all.
 */
export class ReadyJobs {
  /** Takes the first job by due date that can start, for when there is no time left to rank them. */
  isHurried = false
  private readonly leafSize: number
  private readonly leafCount: number
  private readonly jobAt: Int32Array
  private readonly leafOf: Int32Array
  private readonly isReady: Uint8Array
  /** The highest ratio of a ready job below each node. It may still count a job that was since taken. */
  private readonly topRatios: Float64Array[]
  /** The first moment at which a job below each node has no slack. */
  private readonly urgentTimes: Float64Array[]
  private bestJob = -1
  private bestIndex = -Infinity

  constructor(
    { jobCount, machineCount, times, changeovers }: Shop,
    private readonly index: AtcIndex,
  ) {
    this.leafSize = jobCount * machineCount > MOST_PAIRS ? JOBS_IN_A_LARGE_LEAF : 1
    const leaves = (this.leafCount = 2 ** Math.ceil(Math.log2(Math.max(1, jobCount / this.leafSize))))
    this.jobAt = Int32Array.from(index.due.keys()).sort((a, b) => index.due[a] - index.due[b] || a - b)
    const leafOf = (this.leafOf = new Int32Array(jobCount))
    this.jobAt.forEach((job, place) => (leafOf[job] = leaves + Math.floor(place / this.leafSize)))
    this.isReady = new Uint8Array(jobCount)
    this.topRatios = times.map(() => new Float64Array(2 * leaves))
    this.urgentTimes = times.map((minutes) => {
      const tree = new Float64Array(2 * leaves).fill(Infinity)
      for (let job = 0; job < jobCount; job++) {
        const urgent = index.due[job] - minutes[job] - changeovers.longest
        if (minutes[job] < Infinity && urgent < tree[leafOf[job]]) tree[leafOf[job]] = urgent
      }
      for (let node = leaves - 1; node > 0; node--) tree[node] = Math.min(tree[2 * node], tree[2 * node + 1])
      return tree
    })
  }

  clear(): void {
    this.isReady.fill(0)
    for (const tree of this.topRatios) tree.fill(-Infinity)
  }

  add(job: number, machines: number[]): void {
    this.isReady[job] = 1
    for (const machine of machines) {
      const tree = this.topRatios[machine]
      const ratio = this.index.ratios[machine][job]
      for (let node = this.leafOf[job]; node > 0 && tree[node] < ratio; node >>= 1) tree[node] = ratio
    }
  }

  /** Removes and gives the job with the highest index on the machine; −1 if none can start there now. */
  takeBest(machine: FreeMachine): number {
    this.bestJob = -1
    this.bestIndex = -Infinity
    this.search(1, machine, this.topRatios[machine.number], this.urgentTimes[machine.number])
    if (this.bestJob >= 0) this.isReady[this.bestJob] = 0
    return this.bestJob
  }

  private search(node: number, machine: FreeMachine, topRatio: Float64Array, urgentTime: Float64Array): void {
    if (topRatio[node] - Math.max(0, urgentTime[node] - machine.clock) * this.index.decay <= this.bestIndex)
      return
    if (node < this.leafCount) {
      this.search(2 * node, machine, topRatio, urgentTime)
      this.search(2 * node + 1, machine, topRatio, urgentTime)
      topRatio[node] = Math.max(topRatio[2 * node], topRatio[2 * node + 1])
      return
    }
    const ratios = this.index.ratios[machine.number]
    const first = (node - this.leafCount) * this.leafSize
    const slack = Math.max(0, urgentTime[node] - machine.clock) * this.index.decay
    topRatio[node] = -Infinity
    for (let place = first; place < first + this.leafSize && place < this.jobAt.length; place++) {
      const job = this.jobAt[place]
      if (!this.isReady[job]) continue
      topRatio[node] = Math.max(topRatio[node], ratios[job])
      if (ratios[job] - slack <= this.bestIndex) continue
      const index = this.index.of(job, machine)
      if (index <= this.bestIndex) continue
      this.bestIndex = this.isHurried ? Infinity : index
      this.bestJob = job
    }
  }
}
