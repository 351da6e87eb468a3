import { changeoverTimes } from '../model/changeovers'
import { tardiness } from '../model/evaluate'
import { InputError } from '../model/input-error'
import type { Plan, PlannedJob } from '../model/plan'
import { countWhile } from './bisect'
import { retime, type Shop } from './retime'
import { type Schedule, type ScheduledJob } from './schedule'

/** A place on a machine: `position` counts the other jobs that run before it. */
export interface Place {
  machineIndex: number
  position: number
}

export interface Move {
  /** Where the job lands. */
  row: PlannedJob
  /** The new rows of every job that was timed again, the moved one included. */
  retimed: PlannedJob[]
  costChange: number
  lateChange: number
}

export interface Refusal {
  refusal: string
}

/** Why a job cannot be picked up at all, or null. */
export function whyImmovable({ instance }: Schedule, { job }: ScheduledJob): string | null {
  if (job.progress) return `Job ${job.id} has already started.`
  return job.pin?.start === undefined ? null : `Job ${job.id} is pinned to its start. Unpin it to move it.`
}

/** The place among the machine's other jobs of a job whose middle is dropped at `moment`. */
export function placeAt(
  { sequences }: Schedule,
  entry: ScheduledJob,
  machineIndex: number,
  moment: number,
): Place {
  const before = countWhile(sequences[machineIndex].jobs, ({ row }) => (row.start + row.end) / 2 < moment)
  return {
    machineIndex,
    position: machineIndex === entry.machineIndex && entry.position < before ? before - 1 : before,
  }
}

/**
 * Prices moves in a valid plan. Only the machines that a job leaves and joins are timed again, from the
 * first changed position: the other machines keep their times and their AGV slots.
 */
export function movePricer(schedule: Schedule): (entry: ScheduledJob, to: Place) => Move | Refusal {
  const { instance, sequences, trips } = schedule
  const changeover = changeoverTimes(instance)

  return (entry, to) => {
    const others = (machineIndex: number): ScheduledJob[] =>
      sequences[machineIndex].jobs.filter((other) => other !== entry)
    const target = others(to.machineIndex)
    const refusal =
      whyImmovable(schedule, entry) ?? whyNotAt(schedule, entry, to.machineIndex, target[to.position])
    if (refusal) return { refusal }
    target.splice(to.position, 0, entry)

    const loads = new Map(trips.map(({ period, jobs }) => [period, jobs.length]))
    const shop: Shop = { instance, changeover, loads }
    const retimeFrom = (machineIndex: number, sequence: ScheduledJob[], first: number): PlannedJob[] =>
      retime(shop, machineIndex, sequence[first - 1], sequence.slice(first), entry.job)
    try {
      // The target goes first, so that the moved job has the first pick of the free AGV slots.
      const retimed =
        to.machineIndex === entry.machineIndex
          ? retimeFrom(to.machineIndex, target, Math.min(to.position, entry.position))
          : [
              ...retimeFrom(to.machineIndex, target, to.position),
              ...retimeFrom(entry.machineIndex, others(entry.machineIndex), entry.position),
            ]
      return priced(schedule, entry, retimed)
    } catch (error) {
      if (error instanceof InputError) return { refusal: error.message }
      throw error
    }
  }
}

export function applyMove(plan: Plan, { retimed }: Move): Plan {
  const changed = new Set(retimed.map(({ job }) => job))
  return [...plan.filter(({ job }) => !changed.has(job)), ...retimed]
}

function whyNotAt(
  { instance }: Schedule,
  { job }: ScheduledJob,
  machineIndex: number,
  next?: ScheduledJob,
): string | null {
  const machine = instance.machines[machineIndex].id
  if (job.times[machineIndex] === null) return `${machine} cannot run job ${job.id}.`
  if (job.pin && job.pin.machine !== machine) return `Job ${job.id} is pinned to ${job.pin.machine}.`
  return next && next.job.progress
    ? `Job ${next.job.id} has already started; nothing can go before it.`
    : null
}

function priced({ jobs }: Schedule, entry: ScheduledJob, retimed: PlannedJob[]): Move {
  const move: Move = { row: entry.row, retimed, costChange: 0, lateChange: 0 }
  for (const row of retimed) {
    const old = jobs.get(row.job)!
    const delay = tardiness(old.job, row.end)
    move.costChange += old.job.weight * delay - old.cost
    move.lateChange += Math.sign(delay) - Math.sign(old.delay)
    if (old === entry) move.row = row
  }
  return move
}
