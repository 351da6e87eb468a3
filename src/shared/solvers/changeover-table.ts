import { ChangeoverMatrix } from '../model/changeovers'
import type { Instance } from '../model/instance'

/** Rule 9 for a shop's jobs and machines by number. Family 0 stands for none, and for all that no changeover names. */
export class ChangeoverTable {
  readonly familyOf: Int32Array
  readonly initialFamily: Int32Array
  /** 0 in a shop without changeovers. */
  readonly longest: number
  readonly familyCount: number
  private readonly matrix: ChangeoverMatrix
  private readonly offsets: Float64Array

  constructor({ jobs, machines, changeovers = [] }: Instance) {
    const matrix = (this.matrix = ChangeoverMatrix.of(changeovers))
    this.familyOf = Int32Array.from(jobs, ({ family }) => matrix.numberOf(family))
    this.initialFamily = Int32Array.from(machines, ({ initialFamily }) => matrix.numberOf(initialFamily))
    this.longest = matrix.longest
    this.familyCount = matrix.familyCount
    this.offsets = Float64Array.from(machines, ({ id }) => matrix.offsetOf(id))
  }

  minutes(machine: number, from: number, to: number): number {
    return this.matrix.minutes(this.offsets[machine], from, to)
  }
}
