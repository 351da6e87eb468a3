/**
 * What is to be planned. Every time is in plan minutes: working minutes from the plan's start.
 * Instances are immutable plain data; an edit makes a new one.
 */
export interface Instance {
  name?: string
  /** Without it there is no AGV. */
  periodLength?: number
  loadMax?: number
  horizon?: number
  machines: Machine[]
  jobs: Job[]
  changeovers?: Changeover[]
  /** Ties plan minutes to dates. Solvers never read it. */
  calendar?: Calendar
  /** The moment of a replan: only pinned starts lie before it, and earlier AGV trips have left. */
  now?: number
}

export interface Machine {
  id: string
  availableAt?: number
  initialFamily?: string
  downtime?: Interval[]
  /** The clock minutes as stated, where plan minutes cannot tell them (see `toPlanTime`). */
  stated?: { availableAt?: number; downtime?: Interval[] }
}

export interface Job {
  id: string
  weight: number
  release: number
  /** Without it the job is never late. */
  due?: number
  family?: string
  /** Minutes on each machine, in the order of `machines`; null where it cannot run. */
  times: (number | null)[]
  pin?: Pin
  /** The AGV brought it before `now`, so it may still start in the period under way. */
  delivered?: boolean
  /** The planner's own columns, by header, carried through to the exports. */
  extra?: Record<string, string | number>
  /** The clock minutes as stated, where plan minutes cannot tell them (see `toPlanTime`). */
  stated?: { release?: number; due?: number }
}

export interface Pin {
  machine: string
  start?: number
  /** Settles which period a start on a boundary belongs to. */
  period?: number
}

export interface Interval {
  from: number
  to: number
}

export interface Changeover {
  from: string
  to: string
  minutes: number
  machine?: string
}

export interface Calendar {
  /** Wall-clock time in no time zone: `2027-03-26 06:00`. */
  start: string
  /** Without it the plant works around the clock. */
  shifts?: Shift[]
  /** Days, as `2027-03-29`, on which no shift starts. */
  holidays?: string[]
}

export interface Shift {
  /** 1 is Monday and 7 is Sunday. */
  day: number
  /** `22:00`. A shift whose `to` is not after its `from` ends on the next day. */
  from: string
  to: string
}
