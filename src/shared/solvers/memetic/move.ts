import type { Rows } from './layout'

/** Stands for the second machine when a mark is put in or taken out. */
export const NO_MACHINE = -1

/**
 * The one move of the local search: two runs of slots change places. Either may be empty, so it covers
 * moving, swapping, two for one, whole blocks and marks, on one machine or two.
 */
export class Move {
  machineA = 0
  fromA = 0
  toA = 0
  /** On the same machine, run B lies after run A. */
  machineB = 0
  fromB = 0
  toB = 0
  /** The move is made if it adds less than this to the cost, with the AGV's prices and fines. */
  threshold = 0
  /** What it adds, as far as that has been worked out. A returned fraction would be allocated; a field is not. */
  delta = 0

  /** Takes the runs in either order; the first is not empty. False if they overlap or do not fit. */
  set(
    board: Rows,
    machineA: number,
    fromA: number,
    toA: number,
    machineB: number,
    fromB: number,
    toB: number,
  ): boolean {
    if (toA > board.rowEnd[machineA] || toB > board.rowEnd[machineB]) return false
    this.machineA = machineA
    this.machineB = machineB
    const isReversed = machineA === machineB && fromB < fromA
    this.fromA = isReversed ? fromB : fromA
    this.toA = isReversed ? toB : toA
    this.fromB = isReversed ? fromA : fromB
    this.toB = isReversed ? toA : toB
    if (machineA === machineB) return this.toA < this.fromB || (this.toA === this.fromB && fromB < toB)
    return board.hasRoom(machineB, toA - fromA) && board.hasRoom(machineA, toB - fromB)
  }
}
