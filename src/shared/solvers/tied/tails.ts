import { TIME_TOLERANCE } from '../../model/limits'
import type { Draft } from './draft'
import type { Lineup } from './lineup'
import type { Outlook } from './outlook'
import type { Tariff } from './tariff'
import type { Ties } from './ties'

/** The outlook for a maximum. A job's tail is the least that the measure will be, less the job's end. */
export class Tails implements Outlook {
  readonly critical: Int32Array
  criticalCount = 0
  readonly blank = 0
  private readonly tails: Float64Array
  /** The same by way of the job's later steps alone, which holds on any machine. */
  private readonly stepTails: Float64Array
  private readonly ownTails: Float64Array
  private readonly isCause: Uint8Array

  constructor(
    private readonly ties: Ties,
    private readonly lineup: Lineup,
    private readonly tariff: Tariff,
  ) {
    const { length } = lineup.next
    this.critical = new Int32Array(length)
    this.tails = new Float64Array(length)
    this.stepTails = new Float64Array(length)
    this.ownTails = tariff.due.map((due) => -due)
    this.isCause = new Uint8Array(length)
  }

  survey(mayMove: Uint8Array): void {
    const { tails, stepTails, critical, isCause, tariff } = this
    const { list, next } = this.lineup
    const { order, end, minutes, changeover, cause } = list
    const { earlier, waits } = this.ties
    const value = tariff.total(list) - TIME_TOLERANCE
    stepTails.set(this.ownTails)
    isCause.fill(0)
    let count = 0
    for (let at = order.length - 1; at >= 0; at--) {
      const job = order[at]
      const behind = next[job]
      const byMachine = behind < 0 ? -Infinity : tails[behind] + minutes[behind] + changeover[behind]
      const tail = (tails[job] = byMachine > stepTails[job] ? byMachine : stepTails[job])
      for (let link = earlier.first[job]; link < earlier.first[job + 1]; link++) {
        const byStep = tail + minutes[job] + changeover[job] + waits[link]
        if (byStep > stepTails[earlier.items[link]]) stepTails[earlier.items[link]] = byStep
      }
      // Tails know no tools, trips or breaks, so the causes are followed as well.
      if (end[job] + tail < value && !isCause[job]) continue
      if (cause[job] >= 0) isCause[cause[job]] = 1
      critical[count] = job
      count += mayMove[job]
    }
    this.criticalCount = count
  }

  guess(before: number, job: number, end: number, _: number, keepsNext: boolean): number {
    return Math.max(before, end + (keepsNext ? this.tails[job] : this.stepTails[job]))
  }

  horizonOf({ last }: Draft): number {
    return last + 1
  }

  forecast({ list: { order, end }, first }: Draft, from: number, until: number): number {
    const tails = from === first ? this.stepTails : this.tails
    let value = 0
    for (let at = from; at < until; at++) {
      if (end[order[at]] + tails[order[at]] > value) value = end[order[at]] + tails[order[at]]
    }
    return value
  }
}
