import type { Draft } from './draft'
import { NO_MACHINE, type Move } from './move'
import type { Board } from './board'

/** Prices a move exactly, from its first changed slot, and makes it if that is below its threshold. */
export function attempt(board: Board, draft: Draft, move: Move): boolean {
  const { machineA, fromA, toA, machineB, fromB, toB } = move
  const { rowEnd, firstDraftSlot, agv } = board
  const isOneRow = machineA === machineB
  const { overload } = agv
  draft.clear()
  draft.seek(machineA, fromA)
  if (fromB < toB) draft.add(fromB, toB, false)
  if (isOneRow) {
    draft.add(toA, fromB, false)
    if (fromA < toA) draft.add(fromA, toA, false)
  }
  const settledA = draft.add(isOneRow ? toB : toA, rowEnd[machineA], true)
  const middle = draft.end
  let settledB = -1
  if (!isOneRow && machineB !== NO_MACHINE) {
    draft.seek(machineB, fromB)
    draft.add(fromA, toA, false)
    settledB = draft.add(toB, rowEnd[machineB], true)
  }

  move.delta = draft.delta + (agv.isStrict ? 0 : agv.change)
  if (move.delta >= move.threshold || (agv.isStrict && agv.overload > overload)) {
    draft.discard()
    return false
  }
  board.replace(machineA, fromA, settledA, firstDraftSlot, middle)
  if (settledB >= 0) board.replace(machineB, fromB, settledB, middle, draft.end)
  return true
}
