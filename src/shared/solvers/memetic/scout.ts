import type { Shop } from '../shop'
import type { Board } from './board'
import { ITEM_FIELDS, SLOT_FIELDS } from './layout'
import type { Move } from './move'

const { ITEM, START, END, COST, SLOPE, STRETCH, SLOT } = SLOT_FIELDS
const { EARLIEST, DUE, WEIGHT, RECORD } = ITEM_FIELDS

/** On shorter rows, moves drawn at random reach every place often enough. */
const LONG_ROW = 80

export function needsScout({ jobCount, machineCount, changeovers }: Shop): boolean {
  return jobCount >= LONG_ROW * machineCount && changeovers.longest === 0
}

/**
 * Finds a job's best move along a long row, by weighted tardiness. A job belongs either just before its due date or
 * among the late jobs of its worth, hundreds of places apart, and a move drawn at random seldom hits the other place.
 * It looks as far as the machine works without a pause. What it finds is a guess, to be priced exactly.
 */
export class Scout {
  /** Slots read so far. */
  reads = 0
  private hope = 0
  private gain = 0
  private target = 0
  private isSwap = false

  constructor(private readonly board: Board) {}

  /** False if no move seems to gain. What a swap gains for the jobs between is only bounded: `hope` 0 takes the least. */
  find(move: Move, job: number, hope: number): boolean {
    const { board } = this
    const machine = board.machineOf[job]
    const slot = board.slotOf[job]
    this.hope = hope
    this.gain = 0
    this.look(job, slot, SLOT, slot + (board.slots[slot + STRETCH] | 0) + SLOT)
    this.look(job, slot, -SLOT, board.firstSlot(machine) - SLOT)
    if (this.gain === 0) return false
    const { target, isSwap } = this
    const from = isSwap || target < slot ? target : target + SLOT
    return move.set(board, machine, slot, slot + SLOT, machine, from, isSwap ? from + SLOT : from)
  }

  private look(job: number, slot: number, step: number, stop: number): void {
    const { slots } = this.board
    const { records } = this.board.items
    const isForward = step > 0
    const weight = records[RECORD * job + WEIGHT]
    const due = records[RECORD * job + DUE]
    const minutes = slots[slot + END] - slots[slot + START]
    const shift = isForward ? -minutes : minutes
    /** What the jobs that it has passed gain by its leaving or lose by its coming, and its own old cost. */
    let passed = slots[slot + COST]
    let at = slot + step
    for (; at !== stop; at += step) {
      const record = RECORD * (slots[at + ITEM] | 0)
      const start = slots[at + START]
      const end = slots[at + END]
      if (isForward ? start - minutes < records[record + EARLIEST] : start < records[RECORD * job + EARLIEST])
        break
      if (!isForward && slots[at + STRETCH] === 0) break
      const ownCost = weight * Math.max(0, (isForward ? end : start + minutes) - due)

      // Only a swap that brings the shorter job forward is sure to make no job between the two late.
      const saved = minutes - (end - start)
      if (isForward && saved >= 0) {
        const least = (passed - slots[slot + COST]) / minutes
        const most = slots[slot + SLOPE] - slots[at - SLOT + SLOPE]
        const otherCost =
          records[record + WEIGHT] * Math.max(0, slots[slot + END] - saved - records[record + DUE])
        const between = saved * (least + this.hope * (most - least))
        this.consider(slots[slot + COST] + slots[at + COST] - ownCost - otherCost + between, at, true)
      }
      passed += slots[at + COST] - records[record + WEIGHT] * Math.max(0, end + shift - records[record + DUE])
      this.consider(passed - ownCost, at, false)
    }
    this.reads += (at - slot) / step
  }

  private consider(gain: number, target: number, isSwap: boolean): void {
    if (!(gain > this.gain)) return
    this.gain = gain
    this.target = target
    this.isSwap = isSwap
  }
}
