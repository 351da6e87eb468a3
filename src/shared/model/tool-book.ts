import type { Interval, Tool } from './instance'
import { firstEndingAfter } from './intervals'
import { TIME_TOLERANCE } from './limits'

interface Stretch extends Interval {
  holders: number
}

/** Rule 11: how many jobs hold one tool, over time. */
export class ToolBook {
  readonly id: string
  private readonly count: number
  /** They cover all time, in order. */
  private readonly stretches: Stretch[] = [{ from: -Infinity, to: Infinity, holders: 0 }]

  constructor({ id, count = 1, heldUntil = [] }: Tool) {
    this.id = id
    this.count = count
    for (const end of heldUntil) this.hold(-Infinity, end)
  }

  hold(start: number, end: number): void {
    const first = this.splitAt(start)
    const last = this.splitAt(end)
    for (let at = first; at < last; at++) this.stretches[at].holders++
  }

  /** `start` if one is free from then until `end`; otherwise the first moment worth trying again. */
  freeFrom(start: number, end: number): number {
    const { stretches, count } = this
    let free = start
    for (let at = firstEndingAfter(stretches, start); at < stretches.length; at++) {
      const { from, to, holders } = stretches[at]
      if (from >= end - TIME_TOLERANCE && from > free + TIME_TOLERANCE) break
      if (holders >= count) free = to
    }
    return free
  }

  /** Gives the place of the stretch that begins at `time`. */
  private splitAt(time: number): number {
    const at = firstEndingAfter(this.stretches, time)
    const stretch = this.stretches[at]
    if (stretch.from >= time - TIME_TOLERANCE) return at
    this.stretches.splice(at + 1, 0, { ...stretch, from: time })
    stretch.to = time
    return at + 1
  }
}
