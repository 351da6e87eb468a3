import { scheduleOf, type Schedule } from '../desk/schedule'
import { createClock, type Edge } from '../model/calendar'
import { toClockTime } from '../model/clock-time'
import { formatDayAndTime } from '../model/format'
import type { Instance, Interval, Job } from '../model/instance'
import { ownColumns } from '../model/own-columns'
import type { Plan } from '../model/plan'
import type { Result } from '../model/result'
import { timeWords } from '../model/time-words'
import { MS_PER_MINUTE, presentWallClock, type WallClock } from '../model/wall-clock'
import type { Stretch } from './stretches'

export interface ExportedResult extends Result {
  /** The plan or its data was changed after the run, so the method and seed do not give it again. */
  adjusted?: boolean
}

/** A date, in UTC, where the instance has a calendar; plan minutes otherwise. */
export type Moment = Date | number

/** What the planner chose for a workbook or a print. */
export interface HandoutOptions {
  /** Everything, unless it is only for the floor (dispatch lists and AGV loads) or for sales (late orders). */
  audience?: 'floor' | 'sales'
  /** Limits the floor's lists. */
  stretch?: Stretch
  /** The planner's own columns on dispatch lists and late orders; without it, all. */
  columns?: string[]
  /** Without it, the present time. */
  issued?: WallClock
}

/** A schedule that speaks in the planner's dates. */
export interface Handout extends Schedule {
  title: string
  /** `Issued Fri 26 Mar 2027 05:45` */
  issue: string
  issued: Date
  columns: string[]
  /** What the floor's lists cover: the chosen stretch or all the plan, but nothing before now. */
  covered: Interval
  /** The same in words; empty for a whole plan. */
  coverage: string
  isFor(audience: NonNullable<HandoutOptions['audience']> | 'planner'): boolean
  momentAt(planMinutes: number, edge: Edge): Moment
  /** As the planner stated it, even inside a break. */
  stated(job: Job, field: 'release' | 'due'): Moment | undefined
}

export function handoutOf(instance: Instance, plan: Plan, options: HandoutOptions = {}): Handout {
  const { audience, stretch, columns = ownColumns(instance), issued = presentWallClock() } = options
  const { calendar, now = 0 } = instance
  const clock = calendar && createClock(calendar)
  const statedJobs = new Map(toClockTime(instance).clockTime.jobs.map((job) => [job.id, job]))
  const covered = { from: Math.max(now, stretch?.from ?? 0), to: stretch?.to ?? Infinity }
  const fromNow = now > 0 && `from ${timeWords(instance).moment(now, 'start')}`
  return {
    ...scheduleOf(instance, plan),
    title: instance.name?.trim() || 'Production plan',
    // No day is near infinity, so the year is always named.
    issue: `Issued ${formatDayAndTime(issued, Infinity)}`,
    issued: toDate(issued),
    columns,
    covered,
    coverage: stretch?.label ?? (fromNow || ''),
    isFor: (reader) => audience === undefined || audience === reader,
    momentAt: (minutes, edge) => (clock ? toDate(clock.toWallClock(minutes, edge)) : minutes),
    stated({ id }, field) {
      const minutes = statedJobs.get(id)?.[field]
      return clock && minutes !== undefined ? toDate(clock.start + minutes) : minutes
    },
  }
}

/** `Start (min)` without a calendar, and `Start` with one. */
export function momentHeader({ instance }: Handout, name: string): string {
  return instance.calendar ? name : `${name} (min)`
}

/** To the second, so that a sum of fractions does not show as 07:59. */
function toDate(wallClock: number): Date {
  return new Date(Math.round((wallClock * MS_PER_MINUTE) / 1000) * 1000)
}
