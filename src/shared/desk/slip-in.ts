import type { Job } from '../model/instance'
import { TIME_TOLERANCE } from '../model/limits'
import { tardiness } from '../model/measures'
import type { Plan } from '../model/plan'
import { inStepOrder } from '../model/steps'
import { Timetable } from '../model/timetable'
import { applyMove, movePricer } from './move'
import { placesFor } from './places'
import { scheduleOf, type Schedule } from './schedule'

/**
 * Adds new steps to a plan, one by one, each where it ends soonest and makes no job later than its due date
 * or than it already is. The other jobs keep their machines and their order.
 */
export function slipIn(schedule: Schedule, steps: Job[]): Plan {
  return inStepOrder(steps).reduce(
    (plan, step) => withStep(scheduleOf(schedule.instance, plan), step),
    schedule.plan,
  )
}

function withStep(schedule: Schedule, job: Job): Plan {
  const isHarmless = (rows: Plan): boolean =>
    rows.every((row) => {
      const old = schedule.jobs.get(row.job)
      return !old || tardiness(old.job, row.end) <= old.delay + TIME_TOLERANCE
    })
  const inGap = added(schedule, job, false)
  let best = isHarmless(inGap.plan) ? inGap : added(schedule, job, true)

  const price = movePricer(schedule)
  for (const place of placesFor(schedule, job, best.end)) {
    if (place.end >= best.end - TIME_TOLERANCE) break
    const move = price({ job }, place)
    if ('row' in move && move.row.end < best.end - TIME_TOLERANCE && isHarmless(move.retimed)) {
      best = { plan: applyMove(schedule.plan, move), end: move.row.end }
    }
  }
  return best.plan
}

/** With every other start as it is. In a gap it may lengthen the next job's changeover; at the end it touches nothing. */
function added(
  { instance, plan, sequences }: Schedule,
  job: Job,
  isLast: boolean,
): { plan: Plan; end: number } {
  const timetable = new Timetable(instance, plan)
  if (isLast) sequences.forEach(({ jobs }, machineIndex) => timetable.runFixed(machineIndex, jobs.length))
  const offer = timetable.bestOffer(job)
  timetable.take(offer)
  return { plan: timetable.finish(), end: offer.row.end }
}
