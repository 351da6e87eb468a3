/** A short search for a better proposal, free to rearrange the other jobs. It never gives a worse one. */
import type { Job } from '../model/instance'
import { TIME_TOLERANCE } from '../model/limits'
import type { Plan } from '../model/plan'
import type { RunRequest } from '../runs/run'
import { compareHarm, proposalOf, type Proposal } from './proposal'
import type { Schedule } from './schedule'

/** Gives the plan of a run, if it found one. */
export type Search = (request: RunRequest) => Promise<Plan | undefined>

const SECONDS = 1.5
/** So much dearer is a minute of what must not happen than a minute of anything else. */
const FORBIDDING = 1e4

/** A sooner end that still hurts nobody. `soonest` is not to be beaten. */
export async function soonerWithoutHarm(
  search: Search,
  schedule: Schedule,
  job: Job,
  known: Proposal,
  soonest: number,
): Promise<Proposal> {
  if (known.end <= soonest + TIME_TOLERANCE) return known
  const found = await lookAgain(
    search,
    schedule,
    { ...job, due: soonest, weight: 1 },
    known,
    () => FORBIDDING,
  )
  return found?.hurt.length === 0 && found.end < known.end - TIME_TOLERANCE ? found : known
}

/** Less harm, with an end by the deadline or no later than the known one. */
export async function withLessHarm(
  search: Search,
  schedule: Schedule,
  job: Job,
  known: Proposal,
  deadline = -Infinity,
): Promise<Proposal> {
  if (known.hurt.length === 0 && known.end <= deadline + TIME_TOLERANCE) return known
  const heaviest = schedule.instance.jobs.reduce((most, { weight }) => Math.max(most, weight), 1)
  const due = Math.max(deadline, known.end)
  const found = await lookAgain(
    search,
    schedule,
    { ...job, due, weight: FORBIDDING * heaviest },
    known,
    ({ weight }) => weight,
  )
  return found && found.end <= due + TIME_TOLERANCE && compareHarm(found, known) < 0 ? found : known
}

/** Another job is due no sooner than it ends now, so that only harm costs anything, and nothing moves for gain. */
async function lookAgain(
  search: Search,
  schedule: Schedule,
  favoured: Job,
  known: Proposal,
  weightOf: (job: Job) => number,
): Promise<Proposal | undefined> {
  const jobs = schedule.instance.jobs.map((job): Job => {
    if (job.id === favoured.id) return favoured
    const end = schedule.jobs.get(job.id)?.row.end ?? -Infinity
    return job.due === undefined ? job : { ...job, due: Math.max(job.due, end), weight: weightOf(job) }
  })
  const plan = await search({
    instance: { ...schedule.instance, jobs },
    settings: { objective: ['weighted-tardiness', 'moved-jobs'], tolerance: 0, timeLimit: SECONDS },
    startPlan: known.plan,
    earlierPlan: schedule.plan,
  })
  return plan && proposalOf(schedule, plan, favoured)
}
