import { changeoverTimes } from './changeovers'
import type { Instance, Job, Machine } from './instance'
import { overlaps } from './intervals'
import { TIME_TOLERANCE } from './limits'
import { readyAt } from './periods'
import { loadsOf, sequencesOf, type Plan, type PlannedJob } from './plan'

export interface Evaluation {
  /** The total weighted tardiness. */
  cost: number
  lateJobs: number
  longestDelay: number
  finish: number
  /** Every broken rule, as a sentence. The plan is valid when there is none. */
  faults: string[]
}

/** Wider than the tolerance that solvers work to, so that their rounding is never a fault. */
const SLACK = 5 * TIME_TOLERANCE

export function tardiness(job: Job, end: number): number {
  return job.due === undefined || end - job.due <= TIME_TOLERANCE ? 0 : end - job.due
}

/** Checks a plan against every rule and prices it. This is the reference for all faster code. */
export function evaluatePlan(instance: Instance, plan: Plan): Evaluation {
  const jobs = new Map(instance.jobs.map((job) => [job.id, job]))
  const changeover = changeoverTimes(instance)
  const sequences = sequencesOf(plan)
  const faults = [...coverageFaults(instance, plan), ...loadFaults(instance, plan)]
  const evaluation: Evaluation = { cost: 0, lateJobs: 0, longestDelay: 0, finish: 0, faults }

  instance.machines.forEach((machine, index) => {
    let previous: PlannedJob | undefined
    let family = machine.initialFamily
    for (const row of sequences.get(machine.id) ?? []) {
      const job = jobs.get(row.job)
      if (!job) continue
      const time = job.times[index]
      const minutes = time === null ? null : time + changeover(machine.id, family, job.family)
      for (const fault of [
        ...machineFaults(machine, row, minutes, previous),
        ...deliveryFaults(instance, job, row),
        ...pinFaults(instance, job, row),
      ]) {
        faults.push(`Job ${job.id} on ${machine.id} ${fault}.`)
      }

      const delay = tardiness(job, row.end)
      evaluation.cost += job.weight * delay
      evaluation.lateJobs += delay > 0 ? 1 : 0
      evaluation.longestDelay = Math.max(evaluation.longestDelay, delay)
      evaluation.finish = Math.max(evaluation.finish, row.end)
      previous = row
      family = job.family
    }
  })
  return evaluation
}

function* coverageFaults({ jobs, machines }: Instance, plan: Plan): Generator<string> {
  const unplanned = new Set(jobs.map((job) => job.id))
  const machineIds = new Set(machines.map((machine) => machine.id))
  for (const { job, machine, start, end } of plan) {
    if (!unplanned.delete(job)) yield `Job ${job} is unknown or planned twice.`
    if (!machineIds.has(machine)) yield `Job ${job} is on the unknown machine ${machine}.`
    if (!Number.isFinite(start) || !Number.isFinite(end)) yield `Job ${job} has no start or no end.`
  }
  for (const job of unplanned) yield `Job ${job} is not planned.`
}

function* loadFaults({ loadMax = Infinity }: Instance, plan: Plan): Generator<string> {
  for (const [period, load] of loadsOf(plan)) {
    if (load > loadMax) yield `Period ${period} has ${load} jobs, and the AGV carries ${loadMax}.`
  }
}

function* machineFaults(
  machine: Machine,
  { start, end }: PlannedJob,
  minutes: number | null,
  previous: PlannedJob | undefined,
): Generator<string> {
  if (minutes === null) yield 'is on a machine that cannot run it'
  else if (Math.abs(end - start - minutes) > SLACK) yield `takes ${end - start} minutes, not ${minutes}`
  if (start < (machine.availableAt ?? 0) - SLACK) yield 'starts before the machine is available'
  if (previous && start < previous.end - SLACK) yield `overlaps job ${previous.job}`
  if (machine.downtime?.some((window) => overlaps(window, start + SLACK, end - SLACK))) {
    yield 'overlaps downtime'
  }
}

function* deliveryFaults(instance: Instance, job: Job, { period, start }: PlannedJob): Generator<string> {
  const { periodLength } = instance
  if (start < job.release - SLACK) yield 'starts before its release'
  else if (periodLength === undefined) {
    if (period !== null) yield 'has a period, and there is no AGV'
  } else if (period === null || !Number.isInteger(period) || period < 1) yield 'has no period'
  else {
    const departure = (period - 1) * periodLength
    if (departure < readyAt(instance, job) - SLACK)
      yield `is not ready when the AGV of period ${period} leaves`
    if (start < departure - SLACK || start > departure + periodLength + SLACK) {
      yield `does not start within period ${period}, which delivers it`
    }
  }
}

function* pinFaults({ now = 0 }: Instance, { pin }: Job, row: PlannedJob): Generator<string> {
  if (pin && pin.machine !== row.machine) yield `is pinned to ${pin.machine}`
  if (pin?.start === undefined) {
    if (now > 0 && row.start < now - SLACK) yield 'starts before the time of the replan'
  } else if (Math.abs(pin.start - row.start) > SLACK) yield 'is pinned to another start'
  else if (pin.period !== undefined && row.period !== null && pin.period !== row.period) {
    yield `is pinned to period ${pin.period}`
  }
}
