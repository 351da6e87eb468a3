/** What today's list says of progress, beside what the plan would have. */
import type { Instance, Job, Progress } from '../model/instance'
import type { Reports, Said, TodaysList } from './news'
import { isSameProgress } from './progress-words'

export interface Disagreement {
  job: string
  /** Null is not started. `gone` is a job that had not started by the plan, and that the list no longer has. */
  list: Progress | null | 'gone'
  plan: Progress | null
}

/**
 * The list's word on each job of which it has one. A job that it lists without progress is still open, and
 * one that it no longer lists is done with. `list` is on the plan's scale.
 */
export function listReports(
  { jobs, now = 0 }: Instance,
  byPlan: ReadonlyMap<string, Progress>,
  list: Instance,
  reported: TodaysList['reported'],
): Map<string, Progress | null | 'gone'> {
  const reports = new Map<string, Progress | null | 'gone'>()
  const listed = new Set(list.jobs.map(({ id }) => id))
  const tellsProgress = list.jobs.some(({ progress }) => progress)
  for (const job of list.jobs) {
    const [planned, said] = [byPlan.get(job.id), reported?.[job.id]]
    if (job.progress) reports.set(job.id, completed(job, list, said, planned, now))
    else if (said || (tellsProgress && !reported) || planned?.end !== undefined) reports.set(job.id, null)
  }
  for (const { id } of jobs.filter((job) => !listed.has(job.id))) {
    const planned = byPlan.get(id)
    reports.set(
      id,
      planned ? { machine: planned.machine, start: planned.start, end: planned.end ?? now } : 'gone',
    )
  }
  return reports
}

export function disagreementsOf(
  { jobs }: Instance,
  byPlan: Reports,
  byList: ReadonlyMap<string, Disagreement['list']>,
): Disagreement[] {
  return jobs.flatMap(({ id: job }) => {
    const [list, plan = null] = [byList.get(job), byPlan.get(job)]
    return list === undefined || (list !== 'gone' && isSameProgress(list, plan)) ? [] : [{ job, list, plan }]
  })
}

/** Where the list gave no machine, start, end or time left, the plan's is a better guess than a stand-in. */
function completed(
  job: Job,
  list: Instance,
  said: Said | undefined,
  planned: Progress | undefined,
  now: number,
): Progress {
  const stated = job.progress!
  if (!said || !planned) return stated
  const machine = said.machine === undefined ? planned.machine : stated.machine
  const start = said.start === undefined ? planned.start : stated.start
  if (stated.end !== undefined) {
    const end = said.end === undefined ? (planned.end ?? now) : stated.end
    if (end >= start) return { machine, start, end }
    return said.end === undefined ? { machine, start, end: now } : { ...stated, machine }
  }
  const time = job.times[list.machines.findIndex(({ id }) => id === machine)] ?? null
  if (said.minutesLeft !== undefined) return { machine, start, remaining: stated.remaining }
  if (said.shareLeft === undefined)
    return { machine, start, remaining: planned.remaining ?? stated.remaining }
  const isElsewhere = machine !== stated.machine && time !== null
  return { machine, start, remaining: isElsewhere ? said.shareLeft * time : stated.remaining }
}
