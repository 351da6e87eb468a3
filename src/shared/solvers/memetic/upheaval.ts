import { sequencesOf, type Plan } from '../../model/plan'
import type { Shop } from '../shop'
import { SLOT_FIELDS, type Rows } from './layout'
import { NO_MACHINE, type Move } from './move'

const { ITEM, SLOT } = SLOT_FIELDS

/**
 * Counts moved jobs on the board. On each machine, the jobs that have stayed are the longest rise in their
 * earlier places, so this measure belongs to whole rows and cannot be paid for job by job.
 */
export class Upheaval {
  /** Slots read so far. */
  reads = 0
  /** Each job's machine in the earlier plan, and its place there. */
  private readonly home: Int32Array
  private readonly place: Int32Array
  private readonly knownJobs: number
  private readonly stayed: Int32Array
  /** For each length, the least place on which a rise of that length ends. */
  private readonly tails: Int32Array
  private stayedA = 0
  private stayedB = 0

  constructor(shop: Shop, earlier: Plan) {
    this.home = new Int32Array(shop.jobCount).fill(NO_MACHINE)
    this.place = new Int32Array(shop.jobCount)
    this.tails = new Int32Array(shop.jobCount)
    this.stayed = new Int32Array(shop.machineCount)
    this.knownJobs = new Set(earlier.map(({ job }) => job).filter((id) => shop.jobNumbers.has(id))).size
    for (const [id, sequence] of sequencesOf(earlier)) {
      sequence.forEach((row, place) => {
        const job = shop.jobNumbers.get(row.job)
        if (job === undefined) return
        this.home[job] = shop.machineNumbers.get(id) ?? NO_MACHINE
        this.place[job] = place
      })
    }
  }

  /** Counts from scratch. `change` needs this once the board has been laid out anew. */
  count(board: Rows): number {
    return board.rowEnd.reduce((moved, end, machine) => {
      this.stayed[machine] = this.extend(board, machine, 0, board.firstSlot(machine), end)
      return moved - this.stayed[machine]
    }, this.knownJobs)
  }

  /** How many more jobs would count as moved after the move. */
  change(board: Rows, { machineA, fromA, toA, machineB, fromB, toB }: Move): number {
    if (machineB === NO_MACHINE) return 0
    let length = this.extend(board, machineA, 0, board.firstSlot(machineA), fromA)
    length = this.extend(board, machineA, length, fromB, toB)
    if (machineA === machineB) length = this.extend(board, machineA, length, toA, fromB)
    else {
      this.stayedA = this.extend(board, machineA, length, toA, board.rowEnd[machineA])
      length = this.extend(board, machineB, 0, board.firstSlot(machineB), fromB)
    }
    length = this.extend(board, machineB, length, fromA, toA)
    this.stayedB = this.extend(board, machineB, length, toB, board.rowEnd[machineB])
    const lost = this.stayed[machineB] - this.stayedB
    return machineA === machineB ? lost : lost + this.stayed[machineA] - this.stayedA
  }

  /** The move that `change` saw last has been made. */
  follow({ machineA, machineB }: Move): void {
    if (machineB === NO_MACHINE) return
    this.stayed[machineA] = this.stayedA
    this.stayed[machineB] = this.stayedB
  }

  /** Takes the jobs of some slots into the machine's longest rise, and gives its new length. */
  private extend({ slots }: Rows, machine: number, length: number, from: number, to: number): number {
    const { home, place, tails } = this
    for (let slot = from; slot < to; slot += SLOT, this.reads++) {
      const job = slots[slot + ITEM] | 0
      if (job >= home.length || home[job] !== machine) continue
      let at = length
      while (at > 0 && tails[at - 1] > place[job]) at--
      tails[at] = place[job]
      if (at === length) length++
    }
    return length
  }
}
