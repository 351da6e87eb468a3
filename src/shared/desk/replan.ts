import { formatCount, momentFormat } from '../model/format'
import { InputError } from '../model/input-error'
import type { Instance, Job } from '../model/instance'
import { TIME_TOLERANCE } from '../model/limits'
import { periodLeavingAfter } from '../model/periods'
import type { Plan, PlannedJob } from '../model/plan'
import { validateInstance } from '../model/validate'
import { withoutEmpty } from '../model/without-empty'
import { addBreakdown, interruptedJobs, type Breakdown } from './breakdown'
import { listIds } from './list-ids'
import type { TodaysList } from './list-scale'
import { pinAt } from './pin'
import { scheduleOf } from './schedule'
import { mergeTodaysList } from './todays-list'

/** What has happened since a plan was made. */
export interface News {
  now: number
  breakdowns?: Breakdown[]
  rushOrders?: Job[]
  todaysList?: TodaysList
}

export interface Replan {
  /** To be solved, with the old plan as the search's start. */
  instance: Instance
  /** What the news does to the plan, for the planner to read before the search. */
  notes: string[]
}

/**
 * Fixes the past of a plan and adds the news. A job or a trip due exactly at `now` has not begun yet.
 * Throws an `InputError` when the news contradicts the rules or a pin.
 */
export function prepareReplan(old: Instance, plan: Plan, news: News): Replan {
  const { now, breakdowns = [], rushOrders = [], todaysList } = news
  checkNow(old, now)
  const schedule = scheduleOf(old, plan)
  let replan: Replan = { instance: { ...old, now }, notes: [] }
  const tell = ({ instance, notes }: Replan): void => {
    replan = { instance, notes: [...replan.notes, ...notes] }
  }

  for (const breakdown of breakdowns) tell(addBreakdown(replan.instance, schedule, breakdown))
  const interrupted = interruptedJobs(replan.instance, schedule)
  const jobs = old.jobs.map((job) => {
    const row = schedule.jobs.get(job.id)?.row
    return row ? settle(old, job, row, now, interrupted.has(job.id)) : job
  })
  tell({ instance: { ...replan.instance, jobs }, notes: describePast(replan.instance, jobs, interrupted) })
  if (todaysList) tell(mergeTodaysList(replan.instance, schedule, todaysList))

  const { instance, notes } = replan
  // Today's list may have brought machines that the rush orders do not know.
  const orders = rushOrders.map((job) => ({
    ...job,
    times: instance.machines.map((_, machineIndex) => job.times[machineIndex] ?? null),
  }))
  return { instance: validateInstance({ ...instance, jobs: [...instance.jobs, ...orders] }), notes }
}

function checkNow(instance: Instance, now: number): void {
  const { now: last = 0 } = instance
  if (now >= last - TIME_TOLERANCE) return
  const limit = last > 0 ? 'the last replan' : "the plan's start"
  throw new InputError(
    `The time of the replan lies before ${limit} (${momentFormat(instance)(last, 'start')}).`,
  )
}

/** The job as it stands at `now`: started, waiting in the shop, or still to be delivered. */
function settle(instance: Instance, job: Job, row: PlannedJob, now: number, isInterrupted: boolean): Job {
  const { periodLength, now: last = 0 } = instance
  if (row.start < now - TIME_TOLERANCE && !isInterrupted) {
    return withoutEmpty({ ...job, pin: pinAt(row, 'start'), delivered: undefined })
  }
  const pin = isInterrupted && job.pin?.start !== undefined ? undefined : job.pin
  if (periodLength === undefined || row.period === null) return withoutEmpty({ ...job, pin })
  const nextTrip = periodLeavingAfter(now, periodLength)
  const cameEarlier = job.delivered === true && nextTrip === periodLeavingAfter(last, periodLength)
  return withoutEmpty({ ...job, pin, delivered: row.period < nextTrip || cameEarlier || undefined })
}

function describePast(instance: Instance, jobs: Job[], interrupted: Set<string>): string[] {
  const started = jobs.filter((job) => (job.pin?.start ?? Infinity) < instance.now!).length
  const waiting = jobs.filter(({ id, delivered }) => delivered && !interrupted.has(id)).length
  const notes = [
    started > 0 ? `Started, and kept in place: ${formatCount(started, 'job')}.` : 'No job has started yet.',
  ]
  if (waiting > 0) notes.push(`Delivered, and waiting in the shop: ${formatCount(waiting, 'job')}.`)
  if (interrupted.size > 0)
    notes.push(`Stopped by downtime, and planned again in full: ${listIds([...interrupted])}.`)
  return notes
}
