import { tardiness } from '../model/evaluate'
import type { Instance, Job, Machine } from '../model/instance'
import { TIME_TOLERANCE } from '../model/limits'
import { sequencesOf, type Plan, type PlannedJob } from '../model/plan'

/** A row of a plan joined with its job, and priced. */
export interface ScheduledJob {
  job: Job
  row: PlannedJob
  /** The machine's place in the instance, and the job's place on the machine. */
  lane: number
  position: number
  changeover: number
  delay: number
  cost: number
  afterHorizon: boolean
}

export interface Lane {
  machine: Machine
  jobs: ScheduledJob[]
}

/** What the AGV carries at the start of a period. */
export interface Trip {
  period: number
  departure: number
  /** In the order of their starts. */
  jobs: ScheduledJob[]
  isFull: boolean
  afterHorizon: boolean
}

/** A plan as a planner reads it: by machine, by AGV trip and by job. */
export interface Schedule {
  instance: Instance
  plan: Plan
  lanes: Lane[]
  /** Only the trips that carry something, in order. */
  trips: Trip[]
  /** By id, in the order of their starts. */
  jobs: Map<string, ScheduledJob>
  finish: number
}

/** Rows of jobs or machines that the instance does not have are left out, so an outdated plan can be read too. */
export function scheduleOf(instance: Instance, plan: Plan): Schedule {
  const known = new Map(instance.jobs.map((job) => [job.id, job]))
  const sequences = sequencesOf(plan.filter((row) => known.has(row.job)))
  const lanes = instance.machines.map((machine, lane): Lane => {
    const jobs = (sequences.get(machine.id) ?? []).map((row, position): ScheduledJob => {
      const job = known.get(row.job)!
      const extra = row.end - row.start - (job.times[lane] ?? Infinity)
      const changeover = extra > TIME_TOLERANCE ? extra : 0
      const delay = tardiness(job, row.end)
      const afterHorizon = isAfterHorizon(instance, row.period)
      return { job, row, lane, position, changeover, delay, cost: job.weight * delay, afterHorizon }
    })
    return { machine, jobs }
  })
  const byStart = lanes.flatMap(({ jobs }) => jobs).sort((a, b) => a.row.start - b.row.start)
  return {
    instance,
    plan,
    lanes,
    trips: tripsOf(instance, byStart),
    jobs: new Map(byStart.map((entry) => [entry.job.id, entry])),
    finish: byStart.reduce((finish, { row }) => Math.max(finish, row.end), 0),
  }
}

export function isAfterHorizon({ horizon = Infinity }: Instance, period: number | null): boolean {
  return period !== null && period > horizon
}

/** Whether a replan has fixed the job as begun. */
export function hasStarted({ now = 0 }: Instance, { pin }: Job): boolean {
  return pin?.start !== undefined && pin.start < now - TIME_TOLERANCE
}

function tripsOf(instance: Instance, byStart: ScheduledJob[]): Trip[] {
  const { periodLength, loadMax = Infinity } = instance
  if (periodLength === undefined) return []
  const loads = new Map<number, ScheduledJob[]>()
  for (const entry of byStart) {
    const { period } = entry.row
    if (period === null) continue
    if (!loads.has(period)) loads.set(period, [])
    loads.get(period)!.push(entry)
  }
  return [...loads]
    .sort(([a], [b]) => a - b)
    .map(([period, jobs]) => ({
      period,
      departure: (period - 1) * periodLength,
      jobs,
      isFull: jobs.length >= loadMax,
      afterHorizon: isAfterHorizon(instance, period),
    }))
}
