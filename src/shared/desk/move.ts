import { InputError } from '../model/input-error'
import type { Job } from '../model/instance'
import { tardiness } from '../model/measures'
import type { Plan, PlannedJob } from '../model/plan'
import { countWhile } from './bisect'
import { othersOn, type Place } from './queues'
import { isSameRow, retimer } from './retime'
import { isAfterHorizon, type Schedule, type ScheduledJob } from './schedule'

export type { Place }

export interface Move {
  /** Where the job lands. */
  row: PlannedJob
  /** Its row, and those of the jobs that follow along. */
  retimed: PlannedJob[]
  costChange: number
  lateChange: number
}

export interface Refusal {
  refusal: string
}

/** Why a job cannot be picked up at all, or null. */
export function whyImmovable(job: Job): string | null {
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
  const isPassed = machineIndex === entry.machineIndex && entry.position < before
  return { machineIndex, position: isPassed ? before - 1 : before }
}

/** Prices moves in a valid plan. The job may be one of the instance that the plan does not have yet. */
export function movePricer(
  schedule: Schedule,
): (entry: Pick<ScheduledJob, 'job'>, to: Place) => Move | Refusal {
  const retime = retimer(schedule)
  return ({ job }, to) => {
    const refusal = whyImmovable(job) ?? whyNotAt(schedule, job, to)
    if (refusal) return { refusal }
    try {
      return priced(schedule, job, retime(job, to))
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

function whyNotAt(schedule: Schedule, job: Job, { machineIndex, position }: Place): string | null {
  const machine = schedule.instance.machines[machineIndex].id
  if (job.times[machineIndex] === null) return `${machine} cannot run job ${job.id}.`
  if (job.pin && job.pin.machine !== machine) return `Job ${job.id} is pinned to ${job.pin.machine}.`
  const started = othersOn(schedule, machineIndex, job).find(
    (other, at) => at >= position && other.job.progress,
  )
  return started ? `Job ${started.job.id} has already started; nothing can go before it.` : null
}

function priced({ instance, jobs }: Schedule, moved: Job, rows: Plan): Move {
  const retimed = rows
    .filter((row) => row.job === moved.id || !isSameRow(row, jobs.get(row.job)!.row))
    .map(({ afterHorizon: _, ...row }) =>
      isAfterHorizon(instance, row.period) ? { ...row, afterHorizon: true } : row,
    )
  const move: Move = {
    row: retimed.find(({ job }) => job === moved.id)!,
    retimed,
    costChange: 0,
    lateChange: 0,
  }
  for (const row of retimed) {
    const old = jobs.get(row.job) ?? { job: moved, cost: 0, delay: 0 }
    const delay = tardiness(old.job, row.end)
    move.costChange += old.job.weight * delay - old.cost
    move.lateChange += Math.sign(delay) - Math.sign(old.delay)
  }
  return move
}
