import type { Random } from '../random'
import type { Shop } from '../shop'
import { SLOT_FIELDS } from './layout'
import { NO_MACHINE, type Move } from './move'
import type { Schedule } from './schedule'
import { tune } from './tune'

const { ITEM, START, END, PERIOD, FAMILY, SLOT } = SLOT_FIELDS

const MACHINE_CHOICES = 32
const TABLE = 256
/** As the length of a run: the job's whole block of one family. */
const BLOCK = 7
const MARK = 6
const TAIL = 5

/** Draws moves that have a fair chance: to a machine that suits the job, and near the job's own time. */
export class Neighbourhood {
  readonly movable: Int32Array
  focus: Int32Array
  private readonly machineChoices: Uint8Array
  private readonly offsets: Int32Array
  private readonly shapes: Uint8Array
  private readonly bucketCount: number
  /** Roughly which slot each machine is at, at each of a number of even moments. */
  private readonly slotAt: Int32Array
  private bucketsPerMinute = 0.5

  constructor(
    private readonly schedule: Schedule,
    private readonly random: Random,
  ) {
    const { shop } = schedule
    const { jobs } = shop.instance
    this.movable = Int32Array.from(jobs.keys()).filter((job) => jobs[job].pin?.start === undefined)
    this.focus = this.movable
    this.machineChoices = machineChoicesOf(shop)
    const perMachine = Math.ceil(shop.jobCount / shop.machineCount)
    this.bucketCount = 2 * perMachine + 1
    this.slotAt = new Int32Array(this.bucketCount * shop.machineCount)
    this.offsets = Int32Array.from({ length: TABLE }, (_, at) => {
      const reach = Math.floor((perMachine + 2) ** (((at + 0.5) / TABLE) ** tune.op))
      return (at % 2 === 0 ? reach : -reach) * SLOT
    })
    const hasBlocks = shop.changeovers.longest > 0
    const shapes: [number, number, number][] = [
      [1, 0, tune.s10],
      [1, 1, tune.s11],
      [2, 1, tune.s21],
      [1, 2, tune.s21],
      [2, 0, tune.s20],
      [2, 2, tune.s22],
      [3, 2, tune.s32],
      [3, 3, tune.s32],
      [3, 1, tune.s31],
      [BLOCK, 0, hasBlocks ? tune.sb0 : 0],
      [BLOCK, BLOCK, hasBlocks ? tune.sbb : 0],
      [TAIL, 0, tune.st],
      [MARK, 0, shop.loadMax < shop.jobCount ? tune.sm : 0],
    ]
    this.shapes = spread(
      shapes.map(([, , share]) => share),
      TABLE,
    ).map((at) => shapes[at][0] + 8 * shapes[at][1])
  }

  /** Call it now and then, as the plan drifts. */
  refresh(): void {
    const { schedule, bucketCount } = this
    const { slots, rowEnd } = schedule
    const finish = rowEnd.reduce((latest, end) => Math.max(latest, slots[end - SLOT + START]), 1)
    this.bucketsPerMinute = (bucketCount - 1) / finish
    rowEnd.forEach((end, machine) => {
      let slot = schedule.firstSlot(machine)
      for (let bucket = 0; bucket < bucketCount; bucket++) {
        const moment = (bucket + 0.5) / this.bucketsPerMinute
        while (slot < end && slots[slot + START] + slots[slot + END] < 2 * moment) slot += SLOT
        this.slotAt[machine * bucketCount + bucket] = slot
      }
    })
  }

  /** Moves come in bursts of one shape, which lets the processor predict their branches. */
  nextBurst(): void {
    this.shape = this.shapes[this.random.bits() & 255]
    this.staysOnMachine = this.random.fraction() < this.stay
  }
  private shape = 0
  private staysOnMachine = false

  /** Sets up a move; false if the draw made no sense. */
  draw(move: Move): boolean {
    const { schedule, shape } = this
    const { slots, rowEnd } = schedule
    const job = this.focus[this.random.below(this.focus.length)]
    const bits = this.random.bits()
    const machineA = schedule.machineOf[job]
    let fromA = schedule.slotOf[job]
    if (shape === MARK) return this.drawMark(move, machineA, fromA)

    const machineB = this.staysOnMachine ? machineA : this.machineChoices[job * MACHINE_CHOICES + (bits & 31)]
    let fromB = this.offsets[(bits >> 5) & 255]
    if (machineA === machineB) fromB += fromA
    else {
      const bucket = Math.min(this.bucketCount - 1, (slots[fromA + START] * this.bucketsPerMinute) | 0)
      fromB += this.slotAt[machineB * this.bucketCount + bucket] - (SLOT & ~(fromB >> 31))
    }
    if (fromB < schedule.firstSlot(machineB) || fromB > rowEnd[machineB]) return false

    let toA = fromA + (shape & 7) * SLOT
    let toB = fromB + (shape >> 3) * SLOT
    if ((shape & 7) === BLOCK) {
      toA = this.blockEnd(machineA, fromA)
      fromA = this.blockStart(machineA, fromA)
      if (fromB < rowEnd[machineB]) fromB = this.blockStart(machineB, fromB)
      toB = shape >> 3 === BLOCK ? this.blockEnd(machineB, fromB) : fromB
    } else if (shape === TAIL) {
      if (machineA === machineB) return false
      toA = rowEnd[machineA]
      toB = rowEnd[machineB]
    }
    if (toA > rowEnd[machineA] || toB > rowEnd[machineB]) return false

    move.machineA = machineA
    move.machineB = machineB
    const isReversed = machineA === machineB && fromB < fromA
    move.fromA = isReversed ? fromB : fromA
    move.toA = isReversed ? toB : toA
    move.fromB = isReversed ? fromA : fromB
    move.toB = isReversed ? toA : toB
    if (machineA === machineB) return move.toA < move.fromB || (move.toA === move.fromB && fromB < toB)
    return schedule.hasRoom(machineB, toA - fromA) && schedule.hasRoom(machineA, toB - fromB)
  }
  private readonly stay = tune.stay

  /** Takes out the mark before a job, or makes the job wait for the next period if its own is full. */
  private drawMark(move: Move, machine: number, slot: number): boolean {
    const { schedule } = this
    const { slots, agv, spareSlot } = schedule
    const period = slots[slot + PERIOD] | 0
    const isMarked = slots[slot - SLOT + ITEM] >= schedule.shop.jobCount
    const removes = isMarked && this.random.bits() < 0
    if (!removes && (agv.loads[period] < agv.capacity || !schedule.hasRoom(machine, SLOT))) return false
    slots[spareSlot + ITEM] = schedule.items.mark(period + 1)
    move.machineA = machine
    move.fromA = isMarked ? slot - SLOT : slot
    move.toA = slot
    move.machineB = NO_MACHINE
    move.fromB = spareSlot
    move.toB = removes ? spareSlot : spareSlot + SLOT
    return true
  }

  private blockStart(machine: number, slot: number): number {
    const { slots } = this.schedule
    const first = this.schedule.firstSlot(machine)
    while (slot > first && slots[slot - SLOT + FAMILY] === slots[slot + FAMILY]) slot -= SLOT
    return slot
  }

  private blockEnd(machine: number, slot: number): number {
    const { slots, rowEnd } = this.schedule
    do slot += SLOT
    while (slot < rowEnd[machine] && slots[slot + FAMILY] === slots[slot - SLOT + FAMILY])
    return slot
  }
}

/** For each job, machines in proportion to how well they suit it, beyond being fast for every job. */
function machineChoicesOf({ times, jobCount }: Shop): Uint8Array {
  const usualTimes = times.map((ofMachine) => {
    const possible = ofMachine.filter((time) => time < Infinity)
    return possible.reduce((sum, time) => sum + time, 0) / possible.length || 1
  })
  const choices = new Uint8Array(jobCount * MACHINE_CHOICES)
  for (let job = 0; job < jobCount; job++) {
    const shares = times.map(
      (ofMachine, machine) => (ofMachine[job] / usualTimes[machine] + 0.01) ** -tune.mp,
    )
    choices.set(spread(shares, MACHINE_CHOICES), job * MACHINE_CHOICES)
  }
  return choices
}

/** A table of `length` places, in which each index appears in proportion to its share. */
function spread(shares: number[], length: number): Uint8Array {
  const total = shares.reduce((sum, share) => sum + share, 0)
  const table = new Uint8Array(length)
  let index = 0
  let reached = shares[0]
  for (let place = 0; place < length; place++) {
    while (reached < ((place + 0.5) / length) * total) reached += shares[++index]
    table[place] = index
  }
  return table
}
