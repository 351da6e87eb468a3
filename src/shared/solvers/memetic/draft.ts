import { TIME_TOLERANCE } from '../../model/limits'
import { ITEM_FIELDS, SLOT_FIELDS } from './layout'
import type { Board } from './board'

const { ITEM, START, END, COST, PERIOD, FAMILY, MISSED_BY, SLOT } = SLOT_FIELDS
const { EARLIEST, LATEST, DUE, WEIGHT, FIRST_PERIOD, LAST_PERIOD, OWN_FAMILY, TIMES, RECORD } = ITEM_FIELDS

/** Times a changed sequence exactly, in the board's draft slots: each item starts as early as all rules allow. */
export class Draft {
  /** One past the last drafted slot. */
  end = 0
  /** What the drafted items cost more than before; Infinity once one breaks a pin or cannot run. */
  delta = 0
  /** Slots timed so far. */
  timed = 0
  private machine = 0
  private previous = 0
  /** Pairs of periods, from and to, by which the AGV's loads were changed. */
  private readonly reloads: Int32Array
  private reloadCount = 0

  constructor(private readonly board: Board) {
    this.reloads = new Int32Array(2 * board.shop.jobCount)
  }

  clear(): void {
    this.end = this.board.firstDraftSlot
    this.delta = this.reloadCount = this.board.agv.change = 0
  }

  /** What is added next runs on this machine, in the place of this slot. */
  seek(machine: number, slot: number): void {
    this.machine = machine
    this.previous = slot - SLOT
  }

  /**
   * Drafts the items of some slots. With `untilSettled` it stops where the machine is in the state that it
   * was in before, as nothing changes from there on. Gives the first slot that it did not draft.
   */
  add(from: number, to: number, untilSettled: boolean): number {
    const { machine, board } = this
    const { slots, agv, tariff } = board
    const { records, times, windows, stops } = board.items
    const { jobCount, periodLength, changeovers, hours } = board.shop
    let clock = slots[this.previous + END]
    let period = slots[this.previous + PERIOD]
    let family = slots[this.previous + FAMILY] | 0
    let { delta, end: draft } = this
    let nextStop = -Infinity
    let slot = from
    for (; slot < to; slot += SLOT, draft += SLOT) {
      const before = slot - SLOT
      if (
        untilSettled &&
        clock === slots[before + END] &&
        period === slots[before + PERIOD] &&
        family === slots[before + FAMILY]
      )
        break
      const item = slots[slot + ITEM] | 0
      const record = RECORD * item
      let minutes = times[(records[record + TIMES] | 0) + machine]
      let changeover = 0
      if (changeovers.longest > 0 && item < jobCount) {
        changeover = changeovers.minutes(machine, family, (family = records[record + OWN_FAMILY] | 0))
        minutes += changeover
      }
      let start = records[record + EARLIEST] > clock ? records[record + EARLIEST] : clock
      let missedBy = 0
      if (windows !== null && item < jobCount) {
        const own = windows[machine]
        for (let at = 0; at < own.length && start + minutes > own[at] + TIME_TOLERANCE; at += 2) {
          if (start >= own[at + 1] - TIME_TOLERANCE) continue
          missedBy = start + minutes - own[at]
          start = own[at + 1]
        }
      }
      clock = start + minutes
      if (stops !== null && clock >= nextStop && item < jobCount && minutes < Infinity) {
        start = hours[machine].firstStart(start, minutes)
        clock = hours[machine].endOf(start, minutes)
        nextStop = board.items.nextStop(machine, clock)
      }
      if (start > period * periodLength + TIME_TOLERANCE)
        period = Math.ceil((start - TIME_TOLERANCE) / periodLength)
      if (period < records[record + FIRST_PERIOD]) period = records[record + FIRST_PERIOD]
      if (period > records[record + LAST_PERIOD]) period = records[record + LAST_PERIOD]
      if (start > records[record + LATEST] || minutes === Infinity || period > agv.lastPeriod) {
        delta = Infinity
        break
      }
      const delay = clock - records[record + DUE]
      let cost = delay > TIME_TOLERANCE ? records[record + WEIGHT] * delay : 0
      if (!tariff.isPlain && item < jobCount) cost = tariff.cost(item, clock, changeover, minutes)
      delta += cost - slots[slot + COST]
      if (period !== slots[slot + PERIOD] && item < jobCount)
        this.reload(slots[slot + PERIOD] | 0, period | 0)

      slots[draft + ITEM] = item
      slots[draft + START] = start
      slots[draft + END] = clock
      slots[draft + COST] = cost
      slots[draft + PERIOD] = period
      slots[draft + FAMILY] = family
      slots[draft + MISSED_BY] = missedBy
    }
    this.timed += (draft - this.end) / SLOT
    if (draft > this.end) this.previous = draft - SLOT
    this.end = draft
    this.delta = delta
    return slot
  }

  /** Gives the AGV its loads back. */
  discard(): void {
    const { reloads } = this
    for (let at = 0; at < this.reloadCount; at += 2) this.board.agv.move(reloads[at + 1], reloads[at])
  }

  private reload(from: number, to: number): void {
    this.board.agv.move(from, to)
    this.reloads[this.reloadCount++] = from
    this.reloads[this.reloadCount++] = to
  }
}
