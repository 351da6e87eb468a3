import type { Random } from '../random'
import type { Draft } from './draft'
import { estimate } from './estimate'
import { attempt } from './exchange'
import { ITEM_FIELDS, SLOT_FIELDS } from './layout'
import { Move } from './move'
import { Neighbourhood } from './neighbourhood'
import type { Board } from './board'

const { ITEM, SLOT } = SLOT_FIELDS
const { DUE, RECORD } = ITEM_FIELDS

/** Draws of `−ln u`. Times the temperature, one is the most that a move may cost and still be made. */
const EXPONENTIALS = Float64Array.from({ length: 1024 }, (_, at) => -Math.log((at + 0.5) / 1024))
const BURST = 16
/** Timing so many slots takes as long as to draw and estimate a move. */
const SLOTS_PER_DRAW = 20

/** The inner loop: a Metropolis walk over the board. It allocates nothing. */
export class Walk {
  /** Moves priced so far. */
  moves = 0
  private draws = 0
  readonly neighbourhood: Neighbourhood
  private readonly move = new Move()

  constructor(
    private readonly board: Board,
    private readonly draft: Draft,
    private readonly random: Random,
  ) {
    this.neighbourhood = new Neighbourhood(board, random)
  }

  /** Counted work so far, in moves drawn. */
  get work(): number {
    const reads = this.board.upheaval?.reads ?? 0
    return this.draws + (this.draft.timed + reads / 2) / SLOTS_PER_DRAW
  }

  run(draws: number, temperature: number): void {
    const { move, neighbourhood, random, board, draft } = this
    const { upheaval, tariff } = board
    const canEstimate = board.items.stops === null
    let moves = 0
    for (let count = 0; count < draws; count++) {
      if (count % BURST === 0) neighbourhood.nextBurst()
      if (!neighbourhood.draw(move)) continue
      moves++
      const bits = random.bits()
      const moved = upheaval === null ? 0 : upheaval.change(board, move)
      move.threshold = temperature * EXPONENTIALS[bits & 1023]
      if (moved !== 0) move.threshold -= moved * tariff.rates['moved-jobs']
      if (canEstimate) {
        estimate(board, move)
        const isDrift = move.delta === 0 && moved === 0
        if (!(isDrift ? this.isUsefulDrift(bits) : move.delta < move.threshold + board.agv.totalFine))
          continue
      }
      if (attempt(board, draft, move)) upheaval?.follow(move)
    }
    this.moves += moves
    this.draws += draws
  }

  /**
   * Moves that change no cost would take most of the time. On one machine they are made only toward the order
   * of due dates, which leaves the most slack; between machines, one in four is.
   * Other measures than tardiness need some drift against the due dates too.
   */
  private isUsefulDrift(bits: number): boolean {
    const { move, board } = this
    if (move.machineA !== move.machineB) return (bits & 0xc00) === 0
    const { slots, items, tariff } = board
    if (!tariff.isPlain && (bits & 0x1c00) === 0) return true
    const first = RECORD * slots[move.fromA + ITEM]
    const last = RECORD * slots[move.toB - SLOT + ITEM]
    return items.records[last + DUE] < items.records[first + DUE]
  }
}
