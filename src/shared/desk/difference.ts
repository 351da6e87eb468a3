import { TIME_TOLERANCE } from '../model/limits'
import { movedJobs } from '../model/moved-jobs'
import type { PlannedJob } from '../model/plan'
import { isSameRow } from './retime'
import type { Schedule, ScheduledJob } from './schedule'

/**
 * A `moved` job has another machine or another place in the order, and a `shifted` one only other times.
 * A `reported` job ran otherwise than planned, and a `repriced` one has another due date or weight.
 * A job that is `left` behind had ended.
 */
const KINDS = ['moved', 'added', 'removed', 'reported', 'repriced', 'shifted', 'left'] as const

export interface JobChange {
  job: string
  kind: (typeof KINDS)[number]
  before?: PlannedJob
  after?: PlannedJob
  costChange: number
}

export interface Difference {
  /** By kind, and then dearest first. Their changes in cost add up to that of the plan. */
  changes: JobChange[]
  /** The measure `moved-jobs`. */
  moved: number
  unchanged: number
  costBefore: number
  costAfter: number
}

/** What moved between two plans on one time scale, each priced by its own data. */
export function differenceOf(before: Schedule, after: Schedule): Difference {
  const moved = movedJobs(after.instance, after.plan, before.plan)
  const difference: Difference = { changes: [], moved: moved.size, unchanged: 0, costBefore: 0, costAfter: 0 }
  for (const job of new Set([...after.jobs.keys(), ...before.jobs.keys()])) {
    const [old, fresh] = [before.jobs.get(job), after.jobs.get(job)]
    const costChange = (fresh?.cost ?? 0) - (old?.cost ?? 0)
    const kind = moved.has(job) ? 'moved' : kindOf(old, fresh, after.instance.now ?? 0)
    if (kind) difference.changes.push({ job, kind, before: old?.row, after: fresh?.row, costChange })
    else difference.unchanged++
    difference.costBefore += old?.cost ?? 0
    difference.costAfter += fresh?.cost ?? 0
  }
  difference.changes.sort(
    (a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || b.costChange - a.costChange,
  )
  return difference
}

function kindOf(
  before: ScheduledJob | undefined,
  after: ScheduledJob | undefined,
  now: number,
): JobChange['kind'] | null {
  if (!before) return 'added'
  if (!after) return before.row.start < now - TIME_TOLERANCE ? 'left' : 'removed'
  // A job with progress takes no trip.
  const was = after.job.progress ? { ...before.row, period: after.row.period } : before.row
  if (!isSameRow(was, after.row)) return after.job.progress ? 'reported' : 'shifted'
  return Math.abs(after.cost - before.cost) > TIME_TOLERANCE ? 'repriced' : null
}
