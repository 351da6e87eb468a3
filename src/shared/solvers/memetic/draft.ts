import { TIME_TOLERANCE } from '../../model/limits'
import { ITEM_FIELDS, SLOT_FIELDS } from './layout'
import type { Schedule } from './schedule'

const { ITEM, START, END, COST, PERIOD, FAMILY, MISSED_BY, SLOT } = SLOT_FIELDS
const { EARLIEST, LATEST, DUE, WEIGHT, FIRST_PERIOD, LAST_PERIOD, OWN_FAMILY, TIMES, RECORD } = ITEM_FIELDS

/** Times a changed sequence exactly, in the schedule's draft slots: each item starts as early as all rules allow. */
export class Draft {
  /** One past the last drafted slot. */
  end = 0
  /** What the drafted items cost more than before; Infinity once one breaks a pin or cannot run. */
  delta = 0
  private machine = 0
  private previous = 0
  /** Pairs of periods, from and to, by which the AGV's loads were changed. */
  private readonly reloads: Int32Array
  private reloadCount = 0

  constructor(private readonly schedule: Schedule) {
    this.reloads = new Int32Array(2 * schedule.shop.jobCount)
  }

  clear(): void {
    this.end = this.schedule.firstDraftSlot
    this.delta = this.reloadCount = this.schedule.agv.change = 0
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
    const { machine, schedule } = this
    const { slots, agv } = schedule
    const { records, times, windows } = schedule.items
    const { jobCount, periodLength, changeovers } = schedule.shop
    let clock = slots[this.previous + END]
    let period = slots[this.previous + PERIOD]
    let family = slots[this.previous + FAMILY] | 0
    let { delta, end: draft } = this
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
      if (changeovers.longest > 0 && item < jobCount) {
        minutes += changeovers.minutes(machine, family, (family = records[record + OWN_FAMILY] | 0))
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
      if (start > period * periodLength + TIME_TOLERANCE)
        period = Math.ceil((start - TIME_TOLERANCE) / periodLength)
      if (period < records[record + FIRST_PERIOD]) period = records[record + FIRST_PERIOD]
      if (period > records[record + LAST_PERIOD]) period = records[record + LAST_PERIOD]
      if (start > records[record + LATEST] || minutes === Infinity || period > agv.lastPeriod) {
        delta = Infinity
        break
      }
      const delay = clock - records[record + DUE]
      const cost = delay > TIME_TOLERANCE ? records[record + WEIGHT] * delay : 0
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
    if (draft > this.end) this.previous = draft - SLOT
    this.end = draft
    this.delta = delta
    return slot
  }

  /** Gives the AGV its loads back. */
  discard(): void {
    const { reloads } = this
    for (let at = 0; at < this.reloadCount; at += 2) this.schedule.agv.move(reloads[at + 1], reloads[at])
  }

  private reload(from: number, to: number): void {
    this.schedule.agv.move(from, to)
    this.reloads[this.reloadCount++] = from
    this.reloads[this.reloadCount++] = to
  }
}
