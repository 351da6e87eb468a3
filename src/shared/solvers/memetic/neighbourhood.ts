import type { Random } from '../random'
import type { Board } from './board'
import { SLOT_FIELDS } from './layout'
import { Links } from './links'
import { MACHINE_CHOICES, machineChoicesOf } from './machine-affinity'
import { NO_MACHINE, type Move } from './move'
import {
  BLOCK,
  CHAIN_SHAPES,
  distancesFor,
  MARK,
  shapesFor,
  TABLE_LENGTH,
  TAIL,
  type Shape,
} from './move-shapes'
import { needsLinks } from './successors'

const { ITEM, START, END, PERIOD, FAMILY, SLOT } = SLOT_FIELDS

/** The share of moves that stay on the job's machine by design; more do by chance. */
const STAYING_SHARE = 0.15
/** Where links matter: the share of moves drawn from cheap ones, and of all moves that must add little work. */
const LINKING_SHARE = 0.6
const THRIFTY_SHARE = 0.9

/** Draws moves that have a fair chance: to a machine that suits the job, and near the job's own time. */
export class Neighbourhood {
  /** The jobs that moves are drawn for. */
  focus: Int32Array
  private readonly machineChoices: Uint8Array
  private readonly distances: Int32Array
  private readonly links: Links | null
  private readonly shapes: Shape[]
  /** Roughly which slot each machine is at, at each of a number of even moments. */
  private readonly slotAt: Int32Array
  private readonly bucketCount: number
  private bucketsPerMinute = 0
  private lengthA = 1
  private lengthB = 0
  private isLinking = false
  private isThrifty = false
  private staysOnMachine = false

  constructor(
    private readonly board: Board,
    private readonly random: Random,
  ) {
    const { shop } = board
    const rowLength = Math.ceil(shop.jobCount / shop.machineCount)
    this.focus = shop.movable
    this.machineChoices = machineChoicesOf(shop)
    this.distances = distancesFor(rowLength).map((places) => places * SLOT)
    this.shapes = shapesFor(shop)
    this.links = needsLinks(shop) ? new Links(board, random) : null
    this.bucketCount = 2 * rowLength + 1
    this.slotAt = new Int32Array(this.bucketCount * shop.machineCount)
  }

  /** Call it now and then, as the plan drifts. */
  refresh(): void {
    const { board, bucketCount } = this
    const { slots, rowEnd } = board
    this.links?.refresh()
    const finish = rowEnd.reduce((latest, end) => Math.max(latest, slots[end - SLOT + START]), 1)
    this.bucketsPerMinute = (bucketCount - 1) / finish
    rowEnd.forEach((end, machine) => {
      let slot = board.firstSlot(machine)
      for (let bucket = 0; bucket < bucketCount; bucket++) {
        const moment = (bucket + 0.5) / this.bucketsPerMinute
        while (slot < end && slots[slot + START] + slots[slot + END] < 2 * moment) slot += SLOT
        this.slotAt[machine * bucketCount + bucket] = slot
      }
    })
  }

  /** Moves come in bursts of one shape, which lets the processor predict their branches. */
  nextBurst(): void {
    const { links, random } = this
    this.isThrifty = links !== null && random.fraction() < THRIFTY_SHARE
    this.isLinking = links !== null && random.fraction() < LINKING_SHARE
    const shape = random.pick(this.isLinking ? CHAIN_SHAPES : this.shapes)
    this.lengthA = shape[0]
    this.lengthB = shape[1]
    this.staysOnMachine = random.fraction() < STAYING_SHARE
  }

  /** Sets up a move; false if the draw made no sense. */
  draw(move: Move): boolean {
    const { links, lengthA, lengthB } = this
    const job = this.focus[this.random.below(this.focus.length)]
    if (lengthA === MARK) return this.drawMark(move, job)
    const isDrawn = this.isLinking ? links!.draw(move, job, lengthA, lengthB) : this.drawNearby(move, job)
    return isDrawn && !(this.isThrifty && links!.isWasteful(move))
  }

  private drawNearby(move: Move, job: number): boolean {
    const { board, lengthA, lengthB } = this
    const { slots, rowEnd } = board
    const machineA = board.machineOf[job]
    let fromA = board.slotOf[job]
    const bits = this.random.bits()
    const choice = job * MACHINE_CHOICES + ((bits >> 8) & (MACHINE_CHOICES - 1))
    const machineB = this.staysOnMachine ? machineA : this.machineChoices[choice]
    const distance = this.distances[bits & (TABLE_LENGTH - 1)]
    let fromB = fromA + distance
    if (machineA !== machineB) {
      const bucket = Math.min(this.bucketCount - 1, (slots[fromA + START] * this.bucketsPerMinute) | 0)
      // On another machine the first step forward is the slot at the job's own time.
      fromB = this.slotAt[machineB * this.bucketCount + bucket] + distance - (SLOT & ~(distance >> 31))
    }
    if (fromB < board.firstSlot(machineB) || fromB > rowEnd[machineB]) return false

    let toA = fromA + lengthA * SLOT
    let toB = fromB + lengthB * SLOT
    if (lengthA === BLOCK) {
      toA = this.blockEnd(machineA, fromA)
      fromA = this.blockStart(machineA, fromA)
      if (fromB < rowEnd[machineB]) fromB = this.blockStart(machineB, fromB)
      toB = lengthB === BLOCK ? this.blockEnd(machineB, fromB) : fromB
    } else if (lengthA === TAIL) {
      toA = rowEnd[machineA]
      toB = rowEnd[machineB]
    }
    return move.set(board, machineA, fromA, toA, machineB, fromB, toB)
  }

  /** Takes out the mark before a job, or makes the job wait for the next period if its own is full. */
  private drawMark(move: Move, jobInFocus: number): boolean {
    const { board, random } = this
    // A job that is pinned to a boundary is never in focus, and still has two periods to choose from.
    const job = random.bits() < 0 ? jobInFocus : random.below(board.shop.jobCount)
    const machine = board.machineOf[job]
    const slot = board.slotOf[job]
    const { slots, agv, spareSlot } = board
    const period = slots[slot + PERIOD] | 0
    const isMarked = slots[slot - SLOT + ITEM] >= board.shop.jobCount
    const removes = isMarked && random.bits() < 0
    if (!removes && (agv.loads[period] < agv.capacity || !board.hasRoom(machine, SLOT))) return false
    slots[spareSlot + ITEM] = board.items.mark(period + 1)
    move.machineA = machine
    move.fromA = isMarked ? slot - SLOT : slot
    move.toA = slot
    move.machineB = NO_MACHINE
    move.fromB = spareSlot
    move.toB = removes ? spareSlot : spareSlot + SLOT
    return true
  }

  private blockStart(machine: number, slot: number): number {
    const { slots } = this.board
    const first = this.board.firstSlot(machine)
    while (slot > first && slots[slot - SLOT + FAMILY] === slots[slot + FAMILY]) slot -= SLOT
    return slot
  }

  private blockEnd(machine: number, slot: number): number {
    const { slots, rowEnd } = this.board
    do slot += SLOT
    while (slot < rowEnd[machine] && slots[slot + FAMILY] === slots[slot - SLOT + FAMILY])
    return slot
  }
}
