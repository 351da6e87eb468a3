import { createClock, type Edge } from '../model/calendar'
import { changeoverTimes } from '../model/changeovers'
import { toClockTime } from '../model/clock-time'
import { tardiness } from '../model/evaluate'
import type { Instance, Job } from '../model/instance'
import { sequencesOf, type Plan, type PlannedJob } from '../model/plan'
import { MS_PER_MINUTE } from '../model/wall-clock'

/** A date, in UTC, where the instance has a calendar; plan minutes otherwise. */
export type Moment = Date | number

/** A planned job with all that a hand-out says about it. */
export interface Entry {
  job: Job
  planned: PlannedJob
  /** Its place on its machine, from 1. */
  position: number
  changeover: number
  delay: number
  release: Moment
  due: Moment | undefined
}

/** A plan, arranged for people to read. */
export interface Schedule {
  instance: Instance
  /** By machine, then in running order. */
  entries: Entry[]
  /** Every machine, the idle ones too. */
  machines: { id: string; entries: Entry[] }[]
  /** The AGV's trips in order, without the empty ones. */
  trips: { period: number; entries: Entry[] }[]
  momentAt(planMinutes: number, edge: Edge): Moment
}

export function scheduleOf(instance: Instance, plan: Plan): Schedule {
  const clock = instance.calendar && createClock(instance.calendar)
  const momentAt = (minutes: number, edge: Edge): Moment =>
    clock ? toDate(clock.toWallClock(minutes, edge)) : minutes
  // A release or due date inside a break is shown as the planner stated it.
  const stated = (clockMinutes: number): Moment => (clock ? toDate(clock.start + clockMinutes) : clockMinutes)
  const statedJobs = toClockTime(instance).clockTime.jobs
  const indexOf = new Map(instance.jobs.map(({ id }, index) => [id, index]))
  const changeoverTime = changeoverTimes(instance)
  const sequences = sequencesOf(plan)

  const machines = instance.machines.map(({ id, initialFamily }) => {
    let family = initialFamily
    const entries = (sequences.get(id) ?? []).map((planned, place): Entry => {
      const index = indexOf.get(planned.job)!
      const job = instance.jobs[index]
      const { release, due } = statedJobs[index]
      const changeover = changeoverTime(id, family, job.family)
      family = job.family
      return {
        job,
        planned,
        position: place + 1,
        changeover,
        delay: tardiness(job, planned.end),
        release: stated(release),
        due: due === undefined ? undefined : stated(due),
      }
    })
    return { id, entries }
  })
  const entries = machines.flatMap((machine) => machine.entries)
  return { instance, entries, machines, trips: tripsOf(entries), momentAt }
}

function tripsOf(entries: Entry[]): Schedule['trips'] {
  const loads = new Map<number, Entry[]>()
  for (const entry of entries) {
    const { period } = entry.planned
    if (period === null) continue
    if (!loads.has(period)) loads.set(period, [])
    loads.get(period)!.push(entry)
  }
  return [...loads].sort(([a], [b]) => a - b).map(([period, load]) => ({ period, entries: load }))
}

/** To the second, so that a sum of fractions does not show as 07:59. */
function toDate(wallClock: number): Date {
  return new Date(Math.round((wallClock * MS_PER_MINUTE) / 1000) * 1000)
}
