import type { Instance, Interval, Job, Progress } from '../model/instance'

/** What has happened since a plan was made. */
export interface News {
  now: number
  /** Its clock minutes, which tell whether closed hours are over or still ahead. */
  stated?: Instance['stated']
  /** Where the shop differs from the plan, as the planner says. These win over today's list. */
  corrections?: Reports
  breakdowns?: Breakdown[]
  rushOrders?: Job[]
  todaysList?: TodaysList
  /** Takes the finished jobs out of the data. */
  leavesFinished?: boolean
}

/** By job id. Null says that the job has not started. */
export type Reports = ReadonlyMap<string, Progress | null>

export interface Breakdown extends Interval {
  machine: string
  /** The clock minutes as stated, which count once there is overtime in them. */
  stated?: Partial<Interval>
  /** A job that is under way then goes on afterwards, starts anew, or ends before the downtime begins. */
  runningJob: 'pause' | 'restart' | 'finish'
}

/** A newer export of the job list. */
export interface TodaysList {
  instance: Instance
  /** Where its minute 0 lies. Not needed when both it and the plan have dates. */
  countsFrom: 'start' | 'now'
  /** By job id, what it really says of progress. The rest of a job's `progress` is a stand-in. */
  reported?: Record<string, Said>
  /** The jobs on which the planner believes the plan, not the list. */
  doubted?: ReadonlySet<string>
}

/** Only whether these are there is read; their values are in the job's `progress`. */
export interface Said {
  state: 'open' | 'running' | 'finished'
  machine?: string
  start?: number
  end?: number
  shareLeft?: number
  minutesLeft?: number
}

/** The data after one piece of news, and what it did, for the planner to read before the search. */
export interface Revision {
  instance: Instance
  notes: string[]
}
