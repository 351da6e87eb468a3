import { TIME_TOLERANCE } from '../../model/limits'
import type { MeasureName } from '../../model/measures'
import type { Board } from './board'
import { SLOT_FIELDS } from './layout'

const { ITEM, END, SLOT } = SLOT_FIELDS

/** The value of the board's plan by a measure, as `measurePlan` gives it. */
export function gauge(board: Board, measure: MeasureName): number {
  const { slots, rowEnd, shop, tariff } = board
  if (measure === 'moved-jobs') return board.upheaval!.count(board)
  if (measure === 'weighted-tardiness' && tariff.isPlain) return board.cost()
  let value = 0
  for (let machine = 0; machine < rowEnd.length; machine++) {
    for (let slot = board.firstSlot(machine); slot < rowEnd[machine]; slot += SLOT) {
      const job = slots[slot + ITEM] | 0
      if (job >= shop.jobCount) continue
      const end = slots[slot + END]
      const delay = end - shop.due[job] > TIME_TOLERANCE ? end - shop.due[job] : 0
      if (measure === 'weighted-tardiness') value += shop.weight[job] * delay
      else if (measure === 'late-jobs') value += Math.sign(delay)
      else if (measure === 'longest-delay') value = Math.max(value, delay)
      else if (measure === 'finish') value = Math.max(value, end)
      else if (measure === 'changeover-time') value += board.changeoverAt(machine, slot)
      else value += tariff.flowWeight[job] * (end - shop.instance.jobs[job].release)
    }
  }
  return value
}
