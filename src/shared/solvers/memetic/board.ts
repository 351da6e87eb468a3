import type { Shop } from '../shop'
import { AgvLoads } from './agv-loads'
import type { Genome } from './genome'
import { Items } from './items'
import { ITEM_FIELDS, SLOT_FIELDS } from './layout'
import { Tariff } from './tariff'
import type { Upheaval } from './upheaval'

const { ITEM, START, END, COST, PERIOD, FAMILY, STRETCH, SLOPE, SLOT } = SLOT_FIELDS
const { WEIGHT, RECORD } = ITEM_FIELDS

/**
 * The plan under search. Each machine owns a row of slots: the first holds its state at the plan's start,
 * and the others its items in running order. After the rows come room for drafts, and one spare slot.
 */
export class Board {
  readonly items: Items
  readonly agv: AgvLoads
  readonly tariff: Tariff
  /** Only where moved jobs count. */
  upheaval: Upheaval | null = null
  readonly slots: Float64Array
  readonly rowSize: number
  /** One past each machine's last slot. */
  readonly rowEnd: Int32Array
  readonly slotOf: Int32Array
  readonly machineOf: Int32Array
  readonly firstDraftSlot: number
  readonly spareSlot: number

  constructor(
    readonly shop: Shop,
    lastPeriod: number,
    itemsPerRow: number,
  ) {
    const { jobCount, machineCount, instance, changeovers } = shop
    this.items = new Items(shop, lastPeriod)
    this.agv = new AgvLoads(shop.loadMax, lastPeriod)
    this.tariff = new Tariff(shop)
    this.rowSize = (itemsPerRow + 1) * SLOT
    this.firstDraftSlot = machineCount * this.rowSize
    this.spareSlot = this.firstDraftSlot + 2 * this.rowSize
    this.slots = new Float64Array(this.spareSlot + SLOT)
    this.rowEnd = Int32Array.from(instance.machines, (_, machine) => this.firstSlot(machine))
    this.slotOf = new Int32Array(jobCount)
    this.machineOf = new Int32Array(jobCount)
    instance.machines.forEach(({ availableAt = 0 }, machine) => {
      const head = machine * this.rowSize
      this.slots[head + END] = availableAt
      this.slots[head + PERIOD] = 1
      this.slots[head + FAMILY] = changeovers.initialFamily[machine]
    })
  }

  firstSlot(machine: number): number {
    return machine * this.rowSize + SLOT
  }

  hasRoom(machine: number, size: number): boolean {
    return this.rowEnd[machine] + size <= (machine + 1) * this.rowSize
  }

  cost(): number {
    let cost = 0
    for (let machine = 0; machine < this.rowEnd.length; machine++) {
      for (let slot = this.firstSlot(machine); slot < this.rowEnd[machine]; slot += SLOT)
        cost += this.slots[slot + COST]
    }
    return cost
  }

  changeoverAt(machine: number, slot: number): number {
    const { slots } = this
    return this.shop.changeovers.minutes(machine, slots[slot - SLOT + FAMILY] | 0, slots[slot + FAMILY] | 0)
  }

  /** Call it when the tariff has changed. */
  reprice(): void {
    const { slots, rowEnd, shop, tariff } = this
    for (let machine = 0; machine < rowEnd.length; machine++) {
      for (let slot = this.firstSlot(machine); slot < rowEnd[machine]; slot += SLOT) {
        const job = slots[slot + ITEM] | 0
        if (job >= shop.jobCount) continue
        const changeover = this.changeoverAt(machine, slot)
        slots[slot + COST] = tariff.cost(
          job,
          slots[slot + END],
          changeover,
          shop.times[machine][job] + changeover,
        )
      }
      this.measureStretches(machine, this.firstSlot(machine), rowEnd[machine])
    }
  }

  /** Puts drafted slots in the place of a machine's slots from `from` up to `to`. */
  replace(machine: number, from: number, to: number, draftFrom: number, draftTo: number): void {
    const { slots, rowEnd, slotOf, machineOf } = this
    const newTo = from + draftTo - draftFrom
    if (newTo !== to && to < rowEnd[machine]) slots.copyWithin(newTo, to, rowEnd[machine])
    rowEnd[machine] += newTo - to
    slots.copyWithin(from, draftFrom, draftTo)
    const movedTo = newTo === to ? to : rowEnd[machine]
    for (let slot = from; slot < movedTo; slot += SLOT) {
      const item = slots[slot + ITEM] | 0
      if (item >= slotOf.length) continue
      slotOf[item] = slot
      machineOf[item] = machine
    }
    this.measureStretches(machine, from, newTo)
  }

  /** Works backwards from the changed slots, until a slot before them is found as it was. */
  private measureStretches(machine: number, from: number, to: number): void {
    const { slots, tariff, shop } = this
    const { records } = this.items
    const first = this.firstSlot(machine)
    const end = this.rowEnd[machine]
    for (let slot = to - SLOT; slot >= first; slot -= SLOT) {
      const next = slot + SLOT
      let stretch = 0
      let slope = 0
      if (next < end && slots[next + START] <= slots[slot + END]) {
        stretch = slots[next + STRETCH] + SLOT
        slope = slots[next + SLOPE]
        const item = slots[next + ITEM] | 0
        if (!tariff.isPlain) slope += item < shop.jobCount ? tariff.slope(item, slots[next + END]) : 0
        else if (slots[next + COST] > 0) slope += records[RECORD * item + WEIGHT]
      }
      if (slot < from && slots[slot + STRETCH] === stretch && slots[slot + SLOPE] === slope) return
      slots[slot + STRETCH] = stretch
      slots[slot + SLOPE] = slope
    }
  }
}

/** A board with room for plans far longer, and rows far fuller, than those that the search starts from. */
export function boardFor(shop: Shop, starts: Genome[]): Board {
  let lastPeriod = 1
  let longestRow = 0
  for (const { period, machine } of starts) {
    const rows = new Int32Array(shop.machineCount)
    machine.forEach((row, job) => {
      longestRow = Math.max(longestRow, ++rows[row])
      lastPeriod = Math.max(lastPeriod, period[job])
    })
  }
  return new Board(shop, 2 * lastPeriod + 30, Math.min(2 * shop.jobCount + 4, 2000 + 4 * longestRow))
}
