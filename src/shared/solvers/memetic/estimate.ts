import { TIME_TOLERANCE } from '../../model/limits'
import { ITEM_FIELDS, SLOT_FIELDS } from './layout'
import { NO_MACHINE, type Move } from './move'
import type { Board } from './board'

const { ITEM, END, COST, PERIOD, FAMILY, MISSED_BY, STRETCH, SLOPE, SLOT } = SLOT_FIELDS
const { EARLIEST, DUE, WEIGHT, FIRST_PERIOD, OWN_FAMILY, TIMES, RECORD } = ITEM_FIELDS

/**
 * Sets the move's `delta` to a quick estimate, by which most moves are turned down. It times the items that
 * move and the first job after them. The rest of the row shifts as one, and since the tariff is convex in
 * that shift, but for late jobs, the estimate of it is never too high. It knows no breaks.
 * The AGV's prices count only for the items that it times.
 */
export function estimate(board: Board, move: Move): void {
  const { slots, rowEnd, agv, tariff } = board
  const { records, times, windows } = board.items
  const { jobCount, periodLength, changeovers } = board.shop
  const isOneRow = move.machineA === move.machineB
  let delta = 0
  let clock = 0
  let period = 0
  let family = 0
  for (let half = 0; half < 2; half++) {
    const isFirst = half === 0
    const machine = isFirst ? move.machineA : move.machineB
    if (machine === NO_MACHINE) break
    if (isFirst || !isOneRow) {
      const before = (isFirst ? move.fromA : move.fromB) - SLOT
      clock = slots[before + END]
      period = slots[before + PERIOD]
      family = slots[before + FAMILY] | 0
    }
    const movedTo = isFirst ? move.toB : move.toA
    const restFrom = isFirst ? move.toA : move.toB
    const restTo = isFirst && isOneRow ? move.fromB : rowEnd[machine]
    let isInRest = false
    for (let slot = isFirst ? move.fromB : move.fromA; ; slot += SLOT) {
      if (!isInRest && slot === movedTo) {
        slot = restFrom
        isInRest = true
      }
      if (isInRest && slot === restTo) break
      const item = slots[slot + ITEM] | 0
      const record = RECORD * item
      let minutes = times[(records[record + TIMES] | 0) + machine]
      let changeover = 0
      if (changeovers.longest > 0 && item < jobCount) {
        changeover = changeovers.minutes(machine, family, (family = records[record + OWN_FAMILY] | 0))
        minutes += changeover
      }
      clock += positivePart(records[record + EARLIEST] - clock)
      if (windows !== null && item < jobCount) {
        const own = windows[machine]
        for (let at = 0; at < own.length && clock + minutes > own[at] + TIME_TOLERANCE; at += 2) {
          if (clock < own[at + 1] - TIME_TOLERANCE) clock = own[at + 1]
        }
      }
      if (agv.isPriced && !agv.isStrict) {
        if (clock > period * periodLength + TIME_TOLERANCE)
          period = Math.ceil((clock - TIME_TOLERANCE) / periodLength)
        if (period < records[record + FIRST_PERIOD]) period = records[record + FIRST_PERIOD]
        if (item < jobCount && period <= agv.lastPeriod)
          delta += agv.prices[period | 0] - agv.prices[slots[slot + PERIOD] | 0]
      }
      clock += minutes
      if (tariff.isPlain) delta += records[record + WEIGHT] * positivePart(clock - records[record + DUE])
      else if (item < jobCount) delta += tariff.cost(item, clock, changeover, minutes)
      delta -= slots[slot + COST]
      if (!isInRest || (changeovers.longest > 0 && item >= jobCount)) continue

      const last = restTo - SLOT
      const stretchEnd = slot + (slots[slot + STRETCH] | 0)
      const shift = clock - slots[slot + END]
      delta += shift * slots[slot + SLOPE]
      clock = slots[last + END]
      family = slots[last + FAMILY] | 0
      if (stretchEnd >= last) {
        delta -= shift * slots[last + SLOPE]
        clock += shift
      } else {
        period = slots[last + PERIOD]
        const missedBy = slots[stretchEnd + SLOT + MISSED_BY]
        if (missedBy > 0 && missedBy + shift <= TIME_TOLERANCE) delta = -Infinity
      }
      break
    }
  }
  move.delta = delta
}

/** `max(0, value)` with no branch to mispredict. */
function positivePart(value: number): number {
  return 0.5 * (value + Math.abs(value))
}
