import type { Draft } from './draft'
import type { Genome } from './genome'
import { SLOT_FIELDS } from './layout'
import type { Board } from './board'

const { ITEM, START, END, COST, PERIOD, SLOT } = SLOT_FIELDS

/**
 * Lays a genome's machines and order out in the board. Where the period before a job's is nearly full,
 * a mark keeps the job from slipping into it. False if the result breaks a pin or outgrows the board.
 */
export function express(genome: Genome, board: Board, draft: Draft): boolean {
  const { slots, rowEnd, agv, items, shop } = board
  const loads = new Int32Array(agv.lastPeriod + 1)
  for (const period of genome.period) loads[period]++
  const periods = new Int32Array(shop.machineCount).fill(1)
  const append = (machine: number, item: number): void => {
    slots[rowEnd[machine] + ITEM] = item
    slots[rowEnd[machine] + PERIOD] = slots[rowEnd[machine] + COST] = 0
    rowEnd[machine] += SLOT
  }

  agv.clear()
  rowEnd.forEach((_, machine) => (rowEnd[machine] = board.firstSlot(machine)))
  for (const job of genome.order) {
    const machine = genome.machine[job]
    const period = Math.min(genome.period[job], agv.lastPeriod)
    if (!board.hasRoom(machine, 2 * SLOT)) return false
    if (period > periods[machine] && shop.hasAgvLimit) {
      const mayBeFull = period > periods[machine] + 1 || loads[period - 1] + shop.machineCount >= agv.capacity
      if (mayBeFull) append(machine, items.mark(period))
      periods[machine] = period
    }
    append(machine, job)
  }
  const fits = rowEnd.every((_, machine) => timeRow(machine, board, draft))
  board.upheaval?.count(board)
  return fits
}

function timeRow(machine: number, board: Board, draft: Draft): boolean {
  const first = board.firstSlot(machine)
  const end = board.rowEnd[machine]
  for (;;) {
    draft.clear()
    draft.seek(machine, first)
    const reached = draft.add(first, end, false)
    if (reached === end) break
    draft.discard()
    if (!makeWay(board, first, reached)) return false
  }
  board.replace(machine, first, end, board.firstDraftSlot, draft.end)
  return true
}

/** If the slot holds a pinned job, moves the last unpinned item before it to just behind it. */
function makeWay({ slots, shop }: Board, first: number, pinned: number): boolean {
  const isPinned = (slot: number): boolean => shop.isPinned[slots[slot + ITEM]] === 1
  let slot = pinned
  while (slot >= first && isPinned(slot)) slot -= SLOT
  if (slot === pinned || slot < first) return false
  const item = slots[slot + ITEM]
  slots.copyWithin(slot, slot + SLOT, pinned + SLOT)
  slots[pinned + ITEM] = item
  return true
}

/** Writes the board's plan into a genome, but not its cost. */
export function readGenome(board: Board, genome: Genome): Genome {
  const { slots, shop } = board
  let place = 0
  board.rowEnd.forEach((end, machine) => {
    for (let slot = board.firstSlot(machine); slot < end; slot += SLOT) {
      const job = slots[slot + ITEM]
      if (job >= shop.jobCount) continue
      genome.order[place++] = job
      genome.machine[job] = machine
      genome.period[job] = slots[slot + PERIOD]
      genome.start[job] = slots[slot + START]
      genome.end[job] = slots[slot + END]
    }
  })
  return genome
}
