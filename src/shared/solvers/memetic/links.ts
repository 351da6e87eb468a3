import type { Random } from '../random'
import type { Board } from './board'
import { gauge } from './gauge'
import { SLOT_FIELDS } from './layout'
import type { Move } from './move'
import { SUCCESSOR_CHOICES, successorsOf } from './successors'

const { ITEM, FAMILY, SLOT } = SLOT_FIELDS

/** A move that adds more than so many of the plan's mean changeovers to the machines' work is seldom made. */
const ALLOWANCE = 4
const TRIES = 4
/** A chain that is not cut at a second cheap link holds up to 2 to this power of jobs. */
const CHAIN_BITS = 4

/**
 * Draws moves that put a job next after one from which its changeover is short. Moving one job breaks three
 * links of a good chain, so these moves take whole chains along.
 */
export class Links {
  private readonly successors: Int32Array
  private allowance = 0

  constructor(
    private readonly board: Board,
    private readonly random: Random,
  ) {
    this.successors = successorsOf(board.shop)
  }

  refresh(): void {
    this.allowance = (ALLOWANCE * gauge(this.board, 'changeover-time')) / this.board.shop.jobCount
  }

  /** Brings a cheap link to the job's place: `taken` jobs come, and `given` jobs go where those were. */
  draw(move: Move, job: number, taken: number, given: number): boolean {
    const { board } = this
    const machine = board.machineOf[job]
    const bits = this.random.bits()
    const gap = board.slotOf[job] + (bits & 1) * SLOT
    const successor = this.successorAt(machine, gap, bits >> 1)
    const other = board.machineOf[successor]
    const chain = board.slotOf[successor]
    if (chain === gap) return false
    if (other === machine && given === 0) return this.rotate(move, machine, gap, chain)
    return move.set(board, other, chain, chain + taken * SLOT, machine, gap, gap + given * SLOT)
  }

  /** Whether the move adds too much work to be worth an estimate. Changeovers inside its runs are left out. */
  isWasteful({ machineA, fromA, toA, machineB, fromB, toB }: Move): boolean {
    if (machineA === machineB && toA === fromB) return false
    const added =
      this.refill(machineA, fromA, toA, fromB, toB) + this.refill(machineB, fromB, toB, fromA, toA)
    if (machineA === machineB) return added > this.allowance
    return (
      added + this.carry(fromA, toA, machineA, machineB) + this.carry(fromB, toB, machineB, machineA) >
      this.allowance
    )
  }

  /** Lets two neighbouring stretches change places. Where it can, it closes the hole with a cheap link too. */
  private rotate(move: Move, machine: number, gap: number, chain: number): boolean {
    const { board, random } = this
    for (let tries = 0; tries < TRIES; tries++) {
      const bits = random.bits()
      const length = 1 + ((bits >> 8) & ((2 << ((bits >> 16) & (CHAIN_BITS - 1))) - 1))
      const end = bits < 0 ? board.slotOf[this.successorAt(machine, chain, bits)] : chain + length * SLOT
      const isInOrder = gap < chain ? chain < end || end < gap : chain < end && end < gap
      if (!isInOrder || end < board.firstSlot(machine) || end > board.rowEnd[machine]) continue
      const first = Math.min(gap, chain, end)
      const last = Math.max(gap, chain, end)
      const middle = gap + chain + end - first - last
      // The estimate times the run that moves and only shifts the other, so the shorter one moves.
      return middle - first < last - middle
        ? move.set(board, machine, first, middle, machine, last, last)
        : move.set(board, machine, middle, last, machine, first, first)
    }
    return false
  }

  /** What the changeovers at the edges of a run grow by when another run takes its place. */
  private refill(machine: number, from: number, to: number, otherFrom: number, otherTo: number): number {
    const { slots, rowEnd, shop } = this.board
    const { changeovers } = shop
    const before = slots[from - SLOT + FAMILY] | 0
    let last = before
    let added = from < to ? -changeovers.minutes(machine, before, slots[from + FAMILY] | 0) : 0
    if (otherFrom < otherTo) {
      added += changeovers.minutes(machine, before, slots[otherFrom + FAMILY] | 0)
      last = slots[otherTo - SLOT + FAMILY] | 0
    }
    if (to === rowEnd[machine]) return added
    const next = slots[to + FAMILY] | 0
    return (
      added +
      changeovers.minutes(machine, last, next) -
      changeovers.minutes(machine, slots[to - SLOT + FAMILY] | 0, next)
    )
  }

  /** How much longer a run's jobs take on another machine. */
  private carry(from: number, to: number, machine: number, other: number): number {
    const { slots, items, shop } = this.board
    let added = 0
    for (let slot = from; slot < to; slot += SLOT) {
      const row = Math.min(slots[slot + ITEM] | 0, shop.jobCount) * shop.machineCount
      added += items.times[row + other] - items.times[row + machine]
    }
    return added
  }

  private successorAt(machine: number, slot: number, bits: number): number {
    const { slots, shop } = this.board
    const table = machine * shop.changeovers.familyCount + (slots[slot - SLOT + FAMILY] | 0)
    return this.successors[table * SUCCESSOR_CHOICES + (bits & (SUCCESSOR_CHOICES - 1))]
  }
}
