import type { Plan } from './plan'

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
  tools?: Tool[]
  /** Ties plan minutes to dates. Solvers never read it. */
  calendar?: Calendar
  /** The moment of a replan: only progress and pinned starts lie before it, and earlier AGV trips have left. */
  now?: number
  /** The clock minutes as stated, where plan minutes cannot tell them (see `toPlanTime`). */
  stated?: { now?: number }
  /** The beginning of a plan that keeps the pins, where `placePins` would not find one (see `keepingPins`). */
  leadIn?: Plan
}

export interface Machine {
  id: string
  availableAt?: number
  initialFamily?: string
  /** A job waits until these are over. */
  downtime?: Interval[]
  /** A job pauses over these. They include the hours in which only other machines work (see `withBreaks`). */
  breaks?: Interval[]
  /** False for a machine whose jobs need no trip. */
  agv?: boolean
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
  /** Groups the steps of an order, for people alone. */
  order?: string
  /** The jobs that must end first. */
  after?: Predecessor[]
  /** The ids of the tools that it holds from its start to its end. */
  tools?: string[]
  progress?: Progress
  pin?: Pin
  /** The AGV brought it before `now`, so it may still start in the period under way. */
  delivered?: boolean
  /** The planner's own columns, by header, carried through to the exports. */
  extra?: Record<string, string | number>
  /** The clock minutes as stated, where plan minutes cannot tell them (see `toPlanTime`). */
  stated?: { release?: number; due?: number; start?: number; end?: number }
  /** Only in `openWork`: a job that has been left out follows this one. */
  isFollowed?: boolean
}

export interface Predecessor {
  job: string
  /** Minutes from its end until the next job is ready. */
  wait?: number
}

/** A mould, a fixture or an operator. */
export interface Tool {
  id: string
  /** 1 when left out. */
  count?: number
  /** Only in `openWork`: when each job under way that holds one gives it back. */
  heldUntil?: number[]
}

/** What really happened. It has either `end`, once the job is finished, or the minutes `remaining` at `now`. */
export interface Progress {
  machine: string
  start: number
  end?: number
  remaining?: number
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
  /** The machines that have a week of their own. The others work `shifts`. */
  machineShifts?: MachineShifts[]
  /** Dated changes to the week. Where the two meet, overtime wins over a closure or a holiday. */
  overtime?: DatedHours[]
  closures?: DatedHours[]
}

export interface MachineShifts {
  machine: string
  shifts: Shift[]
}

export interface DatedHours {
  /** Wall-clock times, as `2027-03-27 06:00`. */
  from: string
  to: string
  /** Without it, all machines. */
  machines?: string[]
}

export interface Shift {
  /** 1 is Monday and 7 is Sunday. */
  day: number
  /** `22:00`. A shift whose `to` is not after its `from` ends on the next day. */
  from: string
  to: string
}
