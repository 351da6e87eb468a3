import type { Shop } from '../shop'
import type { JobList } from './lineup'
import type { Ties } from './ties'

/**
 * Rule 11 for jobs that are timed in list order. Of a tool's holders so far, only as many as its count matter:
 * those that end last. The next job can have it when the first of these ends.
 */
export class ToolShelf {
  /** The job whose end `freeFrom` gave; −1 for one under way. */
  holder = -1
  private readonly users: number[][]
  /** A tool's copies lie from `firstCopy[tool]` to `firstCopy[tool + 1]`, the first to be free first. */
  private readonly firstCopy: Int32Array
  private readonly heldAtFirst: Float64Array
  private readonly heldUntil: Float64Array
  private readonly heldBy: Int32Array
  private readonly isStocked: Uint8Array
  private timedFrom = 0

  constructor(
    { instance: { tools = [] }, jobCount }: Shop,
    private readonly ties: Ties,
    private readonly lineup: JobList,
  ) {
    this.users = tools.map((): number[] => [])
    for (let job = 0; job < jobCount; job++) for (const tool of ties.tools.of(job)) this.users[tool].push(job)
    const copies = tools.map(({ count = 1, heldUntil = [] }, tool) => {
      const unused = Array<number>(Math.min(count, this.users[tool].length)).fill(0)
      return [...unused, ...heldUntil].sort((a, b) => a - b).slice(-count)
    })
    this.firstCopy = new Int32Array(tools.length + 1)
    copies.forEach(({ length }, tool) => (this.firstCopy[tool + 1] = this.firstCopy[tool] + length))
    this.heldAtFirst = Float64Array.from(copies.flat())
    this.heldUntil = this.heldAtFirst.slice()
    this.heldBy = new Int32Array(this.heldUntil.length)
    this.isStocked = new Uint8Array(tools.length)
  }

  /** Goes back to how things stand in the lineup before the place `at`. */
  rewind(at: number): void {
    this.timedFrom = at
    if (this.isStocked.length > 0) this.isStocked.fill(0)
  }

  /** When all the job's tools are to be had. */
  freeFrom(job: number): number {
    const { first, items: tools } = this.ties.tools
    let free = 0
    for (let at = first[job]; at < first[job + 1]; at++) {
      if (!this.isStocked[tools[at]]) this.stock(tools[at])
      const copy = this.firstCopy[tools[at]]
      if (this.heldUntil[copy] <= free) continue
      free = this.heldUntil[copy]
      this.holder = this.heldBy[copy]
    }
    return free
  }

  /** It must follow `freeFrom`. */
  lend(job: number, until: number): void {
    const { first, items: tools } = this.ties.tools
    for (let at = first[job]; at < first[job + 1]; at++) this.hold(tools[at], job, until)
  }

  private stock(tool: number): void {
    const { place, start, end } = this.lineup
    this.isStocked[tool] = 1
    for (let copy = this.firstCopy[tool]; copy < this.firstCopy[tool + 1]; copy++) {
      this.heldUntil[copy] = this.heldAtFirst[copy]
      this.heldBy[copy] = -1
    }
    for (const job of this.users[tool]) {
      if (place[job] < this.timedFrom && end[job] > start[job]) this.hold(tool, job, end[job])
    }
  }

  private hold(tool: number, job: number, until: number): void {
    const { heldUntil, heldBy } = this
    let copy = this.firstCopy[tool]
    if (until <= heldUntil[copy]) return
    for (; copy + 1 < this.firstCopy[tool + 1] && heldUntil[copy + 1] < until; copy++) {
      heldUntil[copy] = heldUntil[copy + 1]
      heldBy[copy] = heldBy[copy + 1]
    }
    heldUntil[copy] = until
    heldBy[copy] = job
  }
}
