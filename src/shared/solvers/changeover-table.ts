import type { Instance } from '../model/instance'

/** Above this many entries, a table of every pair of families would take too much memory. */
const LARGEST_DENSE_TABLE = 8_000_000

/** Rule 9 by numbers. Family 0 stands for none, and for every family that no changeover names. */
export class ChangeoverTable {
  readonly familyOf: Int32Array
  readonly initialFamily: Int32Array
  /** 0 in a shop without changeovers. */
  readonly longest: number
  private readonly familyCount: number
  /** Where each machine's entries begin; machines that no row names share the first set. */
  private readonly offsets: Float64Array
  private readonly dense: Float64Array | null
  private readonly sparse = new Map<number, number>()

  constructor({ jobs, machines, changeovers = [] }: Instance) {
    const names = new Set(changeovers.flatMap(({ from, to }) => [from, to]))
    const numbers = new Map([...names].map((name, index) => [name, index + 1]))
    const numberOf = (family?: string): number => (family === undefined ? 0 : (numbers.get(family) ?? 0))
    this.familyOf = Int32Array.from(jobs, ({ family }) => numberOf(family))
    this.initialFamily = Int32Array.from(machines, ({ initialFamily }) => numberOf(initialFamily))
    this.longest = changeovers.reduce((longest, { minutes }) => Math.max(longest, minutes), 0)
    this.familyCount = names.size + 1

    const size = this.familyCount ** 2
    const owners = [...new Set([undefined, ...changeovers.map(({ machine }) => machine)])]
    this.offsets = Float64Array.from(machines, ({ id }) => Math.max(0, owners.indexOf(id)) * size)
    this.dense = owners.length * size <= LARGEST_DENSE_TABLE ? new Float64Array(owners.length * size) : null
    const general = changeovers.filter(({ machine }) => machine === undefined)
    owners.forEach((owner, place) => {
      const own = owner === undefined ? [] : changeovers.filter(({ machine }) => machine === owner)
      for (const { from, to, minutes } of [...general, ...own]) {
        const key = place * size + numberOf(from) * this.familyCount + numberOf(to)
        if (this.dense) this.dense[key] = minutes
        else this.sparse.set(key, minutes)
      }
    })
  }

  minutes(machine: number, from: number, to: number): number {
    const key = this.offsets[machine] + from * this.familyCount + to
    return this.dense ? this.dense[key] : (this.sparse.get(key) ?? 0)
  }
}
