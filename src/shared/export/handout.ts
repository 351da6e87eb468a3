import { scheduleOf, type Schedule } from '../desk/schedule'
import { createClock, type Edge } from '../model/calendar'
import { toClockTime } from '../model/clock-time'
import type { Instance, Job } from '../model/instance'
import type { Plan } from '../model/plan'
import type { Result } from '../model/result'
import { MS_PER_MINUTE } from '../model/wall-clock'

export interface ExportedResult extends Result {
  /** The plan or its data was changed after the run, so the method and seed do not give it again. */
  adjusted?: boolean
}

/** A date, in UTC, where the instance has a calendar; plan minutes otherwise. */
export type Moment = Date | number

/** A schedule that speaks in the planner's dates. */
export interface Handout extends Schedule {
  momentAt(planMinutes: number, edge: Edge): Moment
  /** As the planner stated it, even inside a break. */
  stated(job: Job, field: 'release' | 'due'): Moment | undefined
}

export function handoutOf(instance: Instance, plan: Plan): Handout {
  const clock = instance.calendar && createClock(instance.calendar)
  const statedJobs = new Map(toClockTime(instance).clockTime.jobs.map((job) => [job.id, job]))
  return {
    ...scheduleOf(instance, plan),
    momentAt: (minutes, edge) => (clock ? toDate(clock.toWallClock(minutes, edge)) : minutes),
    stated({ id }, field) {
      const minutes = statedJobs.get(id)?.[field]
      return clock && minutes !== undefined ? toDate(clock.start + minutes) : minutes
    },
  }
}

/** To the second, so that a sum of fractions does not show as 07:59. */
function toDate(wallClock: number): Date {
  return new Date(Math.round((wallClock * MS_PER_MINUTE) / 1000) * 1000)
}
