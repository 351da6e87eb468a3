/**
 * When a job can start and end. A rule about that is written three times: here, in `faults.ts`, and in the
 * searches' tuned loops, which tests hold equal to the other two.
 */
import { TIME_TOLERANCE } from './limits'
import type { MachineTime } from './machine-time'
import { periodOfStart } from './periods'
import type { ToolBook } from './tool-book'

/** The AGV's timetable, and the jobs on each trip so far. */
export class Trips {
  private readonly loads = new Map<number, number>()

  constructor(
    readonly periodLength: number,
    private readonly loadMax = Infinity,
  ) {}

  hasRoom(period: number): boolean {
    return this.placesLeft(period) > 0
  }

  placesLeft(period: number): number {
    return this.loadMax - (this.loads.get(period) ?? 0)
  }

  /** −1 takes a job off again. */
  load(period: number, jobs = 1): void {
    this.loads.set(period, (this.loads.get(period) ?? 0) + jobs)
  }
}

/** What a job needs in order to run on one machine. */
export interface Need {
  time: MachineTime
  /** Its work, changeover included. */
  minutes: number
  /** When the machine is free and the job is ready. */
  from: number
  /** Left out where the machine needs no trip. */
  trips?: Trips
  /** The first trip that may take it. */
  firstPeriod?: number
  tools?: ToolBook[]
}

/** What made a job wait last: for the first trip that may take it, for room on a later one, and so on. */
export type Wait = 'trip' | 'slot' | 'downtime' | 'break' | 'tool'

export interface Slot {
  start: number
  end: number
  period: number | null
  /** Null if it starts at `from`. */
  wait: Wait | null
  /** The id of the tool, where it waits for one. */
  tool?: string
}

/** The earliest start that the machine's hours, the AGV and the tools all allow. */
export function firstSlot({ time, minutes, from, trips, firstPeriod = 1, tools = [] }: Need): Slot {
  const slot: Slot = { start: from, end: from, period: null, wait: null }
  const waitUntil = (moment: number, wait: Wait, tool?: string): boolean => {
    if (moment <= slot.start + TIME_TOLERANCE) return false
    Object.assign(slot, { start: moment, wait, tool })
    return true
  }

  for (;;) {
    const clear = time.firstStart(slot.start, minutes)
    waitUntil(clear, clear === time.afterBreak(slot.start) ? 'break' : 'downtime')
    if (trips) {
      let period = Math.max(firstPeriod, periodOfStart(slot.start, trips.periodLength))
      while (!trips.hasRoom(period)) period++
      slot.period = period
      if (waitUntil((period - 1) * trips.periodLength, period === firstPeriod ? 'trip' : 'slot')) continue
    }
    slot.end = time.endOf(slot.start, minutes)
    if (!tools.some((book) => waitUntil(book.freeFrom(slot.start, slot.end), 'tool', book.id))) return slot
  }
}
