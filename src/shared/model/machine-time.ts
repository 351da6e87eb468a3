import type { Interval, Machine } from './instance'
import { firstEndingAfter, joinIntervals, mergeIntervals } from './intervals'
import { TIME_TOLERANCE } from './limits'

/** When one machine can work: jobs wait for its downtime (rule 8) and pause over its breaks (rule 10). */
export class MachineTime {
  private static readonly known = new WeakMap<Machine, MachineTime>()
  /** Both are merged and in order. */
  readonly downtime: Interval[]
  readonly breaks: Interval[]

  private constructor({ downtime = [], breaks = [] }: Machine) {
    this.downtime = mergeIntervals(downtime)
    this.breaks = joinIntervals(breaks)
  }

  static of(machine: Machine): MachineTime {
    if (!this.known.has(machine)) this.known.set(machine, new MachineTime(machine))
    return this.known.get(machine)!
  }

  /** The first start from `from` that is in no break, and after which `minutes` of work meet no downtime. */
  firstStart(from: number, minutes: number): number {
    const { downtime } = this
    let start = minutes > 0 ? this.afterBreak(from) : from
    for (let at = firstEndingAfter(downtime, start); at < downtime.length; at++) {
      if (downtime[at].to <= start + TIME_TOLERANCE) continue
      if (this.endOf(start, minutes) <= downtime[at].from + TIME_TOLERANCE) break
      start = minutes > 0 ? this.afterBreak(downtime[at].to) : downtime[at].to
    }
    return start
  }

  endOf(start: number, minutes: number): number {
    return pausedEnd(this.breaks, start, minutes)
  }

  /** Rule 13: the end of a job under way, which pauses over downtime too. */
  endOfRest(now: number, remaining: number): number {
    return pausedEnd(mergeIntervals([...this.breaks, ...this.downtime]), now, remaining)
  }

  /** The minutes from `start` to `end` that lie in no break. */
  worked(start: number, end: number): number {
    const { breaks } = this
    let minutes = end - start
    for (let at = firstEndingAfter(breaks, start); at < breaks.length && breaks[at].from < end; at++) {
      minutes -= Math.min(end, breaks[at].to) - Math.max(start, breaks[at].from)
    }
    return minutes
  }

  /** The moment itself, or the end of the break that it lies in. */
  afterBreak(time: number): number {
    const { breaks } = this
    const at = firstEndingAfter(breaks, time)
    return at < breaks.length && breaks[at].from <= time + TIME_TOLERANCE ? breaks[at].to : time
  }
}

function pausedEnd(pauses: Interval[], start: number, minutes: number): number {
  let end = start + minutes
  if (minutes === 0 || minutes === Infinity) return end
  for (let at = firstEndingAfter(pauses, start); at < pauses.length; at++) {
    const { from, to } = pauses[at]
    if (end <= from + TIME_TOLERANCE) break
    end += to - Math.max(start, from)
  }
  return end
}
