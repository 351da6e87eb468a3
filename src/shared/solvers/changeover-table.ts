import type { Instance } from '../model/instance'

/** Above this many entries, a table of every pair of families would take too much memory. */
const LARGEST_DENSE_TABLE = 8_000_000

/** Rule 9 by numbers. Family 0 stands for none, and for every family that no changeover names. */
export class ChangeoverTable {
  readonly familyOf: Int32Array
  readonly initialFamily: Int32Array
  /** 0 in a shop without changeovers. */
  readonly longest: number
  readonly familyCount: number
  /** Where each machine's entries begin; machines that no row names share the first set. */
  private readonly offsets: Float64Array
  /** As many whole sets as fit. The rows of the others are kept one by one. */
  private readonly dense: Float64Array
  private readonly sparse = new Map<number, number>()

  constructor({ jobs, machines, changeovers = [] }: Instance) {
    const numbers = new Map<string | undefined, number>()
    const owners = new Map<string | undefined, number>([[undefined, 0]])
    for (const { from, to, machine } of changeovers) {
      if (!numbers.has(from)) numbers.set(from, numbers.size + 1)
      if (!numbers.has(to)) numbers.set(to, numbers.size + 1)
      if (!owners.has(machine)) owners.set(machine, owners.size)
    }
    this.familyOf = Int32Array.from(jobs, ({ family }) => numbers.get(family) ?? 0)
    this.initialFamily = Int32Array.from(machines, ({ initialFamily }) => numbers.get(initialFamily) ?? 0)
    this.longest = changeovers.reduce((longest, { minutes }) => Math.max(longest, minutes), 0)
    this.familyCount = numbers.size + 1

    const size = this.familyCount ** 2
    this.offsets = Float64Array.from(machines, ({ id }) => (owners.get(id) ?? 0) * size)
    this.dense = new Float64Array(size * Math.min(owners.size, Math.floor(LARGEST_DENSE_TABLE / size)))
    const enter = (areOwn: boolean): void => {
      for (const { from, to, machine, minutes } of changeovers) {
        if ((machine !== undefined) !== areOwn) continue
        const key = owners.get(machine)! * size + numbers.get(from)! * this.familyCount + numbers.get(to)!
        if (key < this.dense.length) this.dense[key] = minutes
        else this.sparse.set(key, minutes)
      }
    }
    enter(false)
    for (let offset = size; offset < this.dense.length; offset += size) this.dense.copyWithin(offset, 0, size)
    if (owners.size > 1) enter(true)
  }

  minutes(machine: number, from: number, to: number): number {
    const key = this.offsets[machine] + from * this.familyCount + to
    return key < this.dense.length ? this.dense[key] : this.lookUp(key, key - this.offsets[machine])
  }

  private lookUp(ownKey: number, generalKey: number): number {
    return this.sparse.get(ownKey) ?? this.dense[generalKey] ?? this.sparse.get(generalKey) ?? 0
  }
}
