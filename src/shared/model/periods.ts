import type { Instance, Job, Machine } from './instance'
import { TIME_TOLERANCE } from './limits'

/** The first period whose AGV leaves at or after `time`. */
export function periodLeavingAfter(time: number, periodLength: number): number {
  return Math.max(0, Math.ceil((time - TIME_TOLERANCE) / periodLength)) + 1
}

/** The first period that a start may belong to. A start on a boundary may also belong to the next. */
export function periodOfStart(start: number, periodLength: number): number {
  return Math.max(1, periodLeavingAfter(start, periodLength) - 1)
}

/** Whether the machine's jobs come by AGV. */
export function isServed({ periodLength }: Instance, { agv }: Machine): boolean {
  return periodLength !== undefined && agv !== false
}

/** The moment from which the AGV may take a job that is `ready`: released, and done with earlier steps. */
export function readyAt({ now = 0 }: Instance, job: Job, ready = job.release): number {
  const isInTheShop = job.delivered === true || job.pin?.start !== undefined
  return isInTheShop ? ready : Math.max(ready, now)
}

/** The earliest start that a job's release, a replan and the AGV's timetable allow, on a machine that it serves. */
export function earliestStart(instance: Instance, job: Job): number {
  const { periodLength, now = 0 } = instance
  const ready = readyAt(instance, job)
  const arrival = periodLength ? (periodLeavingAfter(ready, periodLength) - 1) * periodLength : ready
  return job.pin?.start === undefined ? Math.max(arrival, now) : arrival
}
