import type { Shop } from '../shop'

/** A list of numbers for each job, packed into one array: a job's items lie from `first[job]` to `first[job + 1]`. */
export class JobLists {
  readonly first: Int32Array
  readonly items: Int32Array

  constructor(lists: number[][]) {
    this.first = new Int32Array(lists.length + 1)
    lists.forEach(({ length }, job) => (this.first[job + 1] = this.first[job] + length))
    this.items = new Int32Array(this.first[lists.length])
    lists.forEach((list, job) => this.items.set(list, this.first[job]))
  }

  of(job: number): Int32Array {
    return this.items.subarray(this.first[job], this.first[job + 1])
  }
}

/** Rules 11 and 12 by numbers: the steps before and after each job, and its tools. */
export class Ties {
  readonly earlier: JobLists
  readonly later: JobLists
  /** The wait on each link of `earlier`, and of `later`. */
  readonly waits: Float64Array
  readonly laterWaits: Float64Array
  readonly tools: JobLists

  constructor({ instance: { jobs, tools = [] }, jobNumbers }: Shop) {
    const earlier = jobs.map(({ after = [] }) => after.map(({ job }) => jobNumbers.get(job)!))
    const later = jobs.map((): number[] => [])
    earlier.forEach((steps, job) => steps.forEach((step) => later[step].push(job)))
    this.earlier = new JobLists(earlier)
    this.later = new JobLists(later)
    this.waits = Float64Array.from(jobs.flatMap(({ after = [] }) => after.map(({ wait = 0 }) => wait)))
    this.laterWaits = new Float64Array(this.waits.length)
    const filled = this.later.first.slice()
    this.earlier.items.forEach((step, link) => (this.laterWaits[filled[step]++] = this.waits[link]))
    const toolNumbers = new Map(tools.map(({ id }, tool) => [id, tool]))
    this.tools = new JobLists(jobs.map(({ tools: ids = [] }) => ids.map((id) => toolNumbers.get(id)!)))
  }

  follows(job: number, step: number): boolean {
    const { first, items } = this.earlier
    for (let link = first[job]; link < first[job + 1]; link++) if (items[link] === step) return true
    return false
  }
}
