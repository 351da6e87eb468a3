import { tardiness } from '../model/evaluate'
import type { Instance, Interval, Job, Machine } from '../model/instance'
import { joinIntervals } from '../model/intervals'
import { TIME_TOLERANCE } from '../model/limits'
import { MachineTime } from '../model/machine-time'
import { sequencesOf, type Plan, type PlannedJob } from '../model/plan'
import { orderOf } from '../model/steps'
import { intervalsWithin } from './bisect'

export type JobState = 'waiting' | 'under way' | 'finished'

/** A row of a plan joined with its job, and priced. */
export interface ScheduledJob {
  job: Job
  row: PlannedJob
  /** The id of its order, which is its own where it is no step of one. */
  order: string
  /** The machine's place in the instance, and the job's place on the machine. */
  machineIndex: number
  position: number
  state: JobState
  /** Minutes of work at its start. A job with progress has none. */
  changeover: number
  delay: number
  cost: number
  afterHorizon: boolean
}

/** A machine's jobs in running order, those with progress first. */
export interface Sequence {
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
  sequences: Sequence[]
  /** Only the trips that carry something, in order. */
  trips: Trip[]
  /** By id, in the order of their starts. */
  jobs: Map<string, ScheduledJob>
  finish: number
}

/** Rows of jobs or machines that the instance does not have are left out, so an outdated plan can be read too. */
export function scheduleOf(instance: Instance, plan: Plan): Schedule {
  const known = new Map(instance.jobs.map((job) => [job.id, job]))
  const rows = sequencesOf(plan.filter((row) => known.has(row.job)))
  const sequences = instance.machines.map(({ id }, at) =>
    sequenceOf(instance, at, rows.get(id) ?? [], (job) => known.get(job)!),
  )
  return assembled(
    instance,
    plan,
    sequences,
    sequences.flatMap(({ jobs }) => jobs),
  )
}

/** The schedule with new rows for some of its jobs. The machines that these do not touch are not read again. */
export function withRows({ instance, sequences: old, jobs }: Schedule, changed: Plan): Schedule {
  const fresh = new Map(changed.map((row) => [row.job, row]))
  const touched = new Set(changed.flatMap(({ job, machine }) => [machine, jobs.get(job)!.row.machine]))
  const rows = sequencesOf(
    old.flatMap(({ machine, jobs }) =>
      touched.has(machine.id) ? jobs.map(({ row }) => fresh.get(row.job) ?? row) : [],
    ),
  )
  const entries = [...jobs.values()].filter(({ row }) => !touched.has(row.machine))
  const sequences = old.map((sequence, at) => {
    const { id } = sequence.machine
    if (!touched.has(id)) return sequence
    const read = sequenceOf(instance, at, rows.get(id) ?? [], (job) => jobs.get(job)!.job)
    for (const entry of read.jobs) entries.push(entry)
    return read
  })
  return assembled(
    instance,
    entries.map(({ row }) => row),
    sequences,
    entries,
  )
}

function sequenceOf(
  instance: Instance,
  machineIndex: number,
  rows: Plan,
  jobOf: (id: string) => Job,
): Sequence {
  const machine = instance.machines[machineIndex]
  const time = MachineTime.of(machine)
  const jobs = rows.map((row, position): ScheduledJob => {
    const job = jobOf(row.job)
    const extra = job.progress ? 0 : time.worked(row.start, row.end) - (job.times[machineIndex] ?? Infinity)
    const changeover = extra > TIME_TOLERANCE ? extra : 0
    const delay = tardiness(job, row.end)
    const cost = job.weight * delay
    const afterHorizon = isAfterHorizon(instance, row.period)
    const [order, state] = [orderOf(instance, job), stateOf(job)]
    return { job, row, order, machineIndex, position, state, changeover, delay, cost, afterHorizon }
  })
  return { machine, jobs }
}

function assembled(instance: Instance, plan: Plan, sequences: Sequence[], entries: ScheduledJob[]): Schedule {
  entries.sort((a, b) => a.row.start - b.row.start || a.machineIndex - b.machineIndex)
  const jobs = new Map<string, ScheduledJob>()
  for (const entry of entries) jobs.set(entry.job.id, entry)
  const finish = entries.reduce((last, { row }) => Math.max(last, row.end), 0)
  return { instance, plan, sequences, trips: tripsOf(instance, entries), jobs, finish }
}

export function isAfterHorizon({ horizon = Infinity }: Instance, period: number | null): boolean {
  return period !== null && period > horizon
}

export function stateOf({ progress }: Job): JobState {
  if (!progress) return 'waiting'
  return progress.end === undefined ? 'under way' : 'finished'
}

/** The stretches in which a job stands still: breaks, and downtime too for one under way. */
export function pausesOf({ instance }: Schedule, { row, machineIndex, state }: ScheduledJob): Interval[] {
  const { breaks, downtime } = MachineTime.of(instance.machines[machineIndex])
  const pauses = intervalsWithin(breaks, row.start, row.end)
  if (state !== 'under way') return pauses
  return joinIntervals([...pauses, ...intervalsWithin(downtime, row.start, row.end)])
}

/** The moment at which the changeover is done and the run begins. */
export function changeoverEndOf({ instance }: Schedule, entry: ScheduledJob): number {
  return MachineTime.of(instance.machines[entry.machineIndex]).endOf(entry.row.start, entry.changeover)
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
