import type { Instance, Job } from './instance'
import { TIME_TOLERANCE } from './limits'

/** The first period whose AGV leaves at or after `time`. */
export function periodLeavingAfter(time: number, periodLength: number): number {
  return Math.max(0, Math.ceil((time - TIME_TOLERANCE) / periodLength)) + 1
}

/** The first period that a start may belong to. A start on a boundary may also belong to the next. */
export function periodOfStart(start: number, periodLength: number): number {
  return Math.max(1, periodLeavingAfter(start, periodLength) - 1)
}

/** The moment from which the AGV may take a job. */
export function readyAt({ now = 0 }: Instance, job: Job): number {
  const isInTheShop = job.delivered === true || job.pin?.start !== undefined
  return isInTheShop ? job.release : Math.max(job.release, now)
}

/** The earliest start that a job's release, the AGV's timetable and a replan allow. */
export function earliestStart(instance: Instance, job: Job): number {
  const { periodLength, now = 0 } = instance
  const ready = readyAt(instance, job)
  const arrival = periodLength ? (periodLeavingAfter(ready, periodLength) - 1) * periodLength : ready
  return job.pin?.start === undefined ? Math.max(arrival, now) : arrival
}
