/** Plans that serve one job, and the steps before it, ahead of others. The job need not be in the plan yet. */
import type { Job } from '../model/instance'
import { TIME_TOLERANCE } from '../model/limits'
import { placePins } from '../model/pins'
import type { Plan } from '../model/plan'
import { inStepOrder } from '../model/steps'
import { Timetable } from '../model/timetable'
import { applyMove, movePricer, type Move } from './move'
import { placesFor } from './places'
import { compareHarm, proposalOf, type Proposal } from './proposal'
import { refit } from './refit'
import type { Schedule } from './schedule'

/** So many beginnings are tried, back from the last that can be on time; fewer in a large shop, to answer at once. */
const MOST_BEGINNINGS = 4
const EFFORT = 4000

/**
 * The plan of least harm, of those tried, in which the job ends by `deadline`. If none does, it ends as
 * early as it can. Pins and progress stay.
 */
export function hurry(schedule: Schedule, job: Job, deadline = -Infinity): Proposal {
  const { instance } = schedule
  const pins = placePins(instance)
  const steps = stepsUpTo(schedule, job)
  const first = proposalOf(schedule, servedFirst(schedule, pins, steps, 0, false), job)
  const latest = Math.max(deadline, first.end) + TIME_TOLERANCE

  const begin = first.plan.find((row) => row.job === steps[0]?.id)?.start ?? 0
  const slack = Math.max(0, deadline - first.end)
  const count = Math.min(MOST_BEGINNINGS, Math.floor(EFFORT / instance.jobs.length))
  const moments = new Set(
    Array.from({ length: count }, (_, at) => begin + slack * (1 - at / Math.max(1, count - 1))),
  )
  const plans = [...moments].flatMap((moment) =>
    [false, true].map((staysPut) =>
      refit(instance, pins, servedFirst(schedule, pins, steps, moment, staysPut)),
    ),
  )
  return [...movedAlone(schedule, job, latest), ...plans]
    .map((plan) => proposalOf(schedule, plan, job))
    .filter(({ end }) => end <= latest)
    .reduce((best, next) => (compareHarm(next, best) < 0 ? next : best), first)
}

/** The job and its earlier steps that have not started, each after those that it follows. */
function stepsUpTo({ instance }: Schedule, last: Job): Job[] {
  const byId = new Map(instance.jobs.map((job) => [job.id, job]))
  const steps = new Set(last.progress ? [] : [last])
  for (const { after = [] } of steps) {
    for (const { job } of after) if (!byId.get(job)!.progress) steps.add(byId.get(job)!)
  }
  return inStepOrder([...steps])
}

/** The steps take their places first, on their own machines if they stay put, and the others fit in around them. */
function servedFirst(
  schedule: Schedule,
  pins: Plan,
  steps: Job[],
  notBefore: number,
  staysPut: boolean,
): Plan {
  const { instance, plan, jobs } = schedule
  const timetable = new Timetable(instance, pins)
  for (const step of steps.filter(({ id }) => !timetable.rowOf(id))) {
    const own = staysPut ? jobs.get(step.id)?.machineIndex : undefined
    timetable.take(
      own === undefined ? timetable.bestOffer(step, notBefore) : timetable.offer(step, own, notBefore)!,
    )
  }
  // As a followed job, the last step keeps its end: nothing that lengthens its changeover may go before it.
  const held = instance.jobs.map((job) => (job === steps.at(-1) ? { ...job, isFollowed: true } : job))
  return refit({ ...instance, jobs: held }, timetable.finish(), plan)
}

/** The cheapest single move that does it, if the plan has all other jobs. */
function movedAlone(schedule: Schedule, job: Job, latest: number): Plan[] {
  if (schedule.instance.jobs.some(({ id }) => id !== job.id && !schedule.jobs.has(id))) return []
  const price = movePricer(schedule)
  let best: Move | undefined
  for (const place of placesFor(schedule, job, latest)) {
    const move = price({ job }, place)
    if ('row' in move && move.row.end <= latest && move.costChange <= (best?.costChange ?? Infinity))
      best = move
  }
  return best ? [applyMove(schedule.plan, best)] : []
}
