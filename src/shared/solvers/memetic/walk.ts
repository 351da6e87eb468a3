import type { Random } from '../random'
import type { Draft } from './draft'
import { estimate } from './estimate'
import { attempt } from './exchange'
import { ITEM_FIELDS, SLOT_FIELDS } from './layout'
import { Move } from './move'
import { Neighbourhood } from './neighbourhood'
import type { Schedule } from './schedule'

const { ITEM, SLOT } = SLOT_FIELDS
const { DUE, RECORD } = ITEM_FIELDS

/** Draws of `−ln u`. Times the temperature, one is the most that a move may cost and still be made. */
const EXPONENTIALS = Float64Array.from({ length: 1024 }, (_, at) => -Math.log((at + 0.5) / 1024))
const BURST = 16

/** The inner loop: a Metropolis walk over the schedule. It allocates nothing. */
export class Walk {
  /** Moves priced so far. */
  moves = 0
  readonly neighbourhood: Neighbourhood
  private readonly move = new Move()

  constructor(
    private readonly schedule: Schedule,
    private readonly draft: Draft,
    private readonly random: Random,
  ) {
    this.neighbourhood = new Neighbourhood(schedule, random)
  }

  run(draws: number, temperature: number): void {
    const { move, neighbourhood, random, schedule, draft } = this
    let moves = 0
    for (let count = 0; count < draws; count++) {
      if (count % BURST === 0) neighbourhood.nextBurst()
      if (!neighbourhood.draw(move)) continue
      moves++
      const bits = random.bits()
      move.threshold = temperature * EXPONENTIALS[bits & 1023]
      estimate(schedule, move)
      const isWorthPricing =
        move.delta === 0 ? this.isUsefulDrift(bits) : move.delta < move.threshold + schedule.agv.totalFine
      if (isWorthPricing) attempt(schedule, draft, move)
    }
    this.moves += moves
  }

  /**
   * Moves that change no cost would take most of the time. On one machine they are made only toward the order
   * of due dates, which leaves the most slack; between machines, one in four is.
   */
  private isUsefulDrift(bits: number): boolean {
    const { move, schedule } = this
    if (move.machineA !== move.machineB) return (bits & 0xc00) === 0
    const { slots, items } = schedule
    const first = RECORD * slots[move.fromA + ITEM]
    const last = RECORD * slots[move.toB - SLOT + ITEM]
    return items.records[last + DUE] < items.records[first + DUE]
  }
}
