import { TIME_TOLERANCE } from '../model/limits'
import type { PlannedJob } from '../model/plan'
import type { Schedule } from './schedule'

export interface JobChange {
  job: string
  /** A `repriced` job stays in its place, with another due date or weight. */
  kind: 'added' | 'removed' | 'moved' | 'repriced'
  before?: PlannedJob
  after?: PlannedJob
  costChange: number
}

export interface Difference {
  /** Dearest first. Their changes in cost add up to that of the plan. */
  changes: JobChange[]
  unchanged: number
  costBefore: number
  costAfter: number
}

/** What moved between two plans on one time scale, each priced by its own data. */
export function differenceOf(before: Schedule, after: Schedule): Difference {
  const difference: Difference = { changes: [], unchanged: 0, costBefore: 0, costAfter: 0 }
  for (const job of new Set([...after.jobs.keys(), ...before.jobs.keys()])) {
    const [old, fresh] = [before.jobs.get(job), after.jobs.get(job)]
    const costChange = (fresh?.cost ?? 0) - (old?.cost ?? 0)
    const kind = kindOf(old?.row, fresh?.row, costChange)
    if (kind) difference.changes.push({ job, kind, before: old?.row, after: fresh?.row, costChange })
    else difference.unchanged++
    difference.costBefore += old?.cost ?? 0
    difference.costAfter += fresh?.cost ?? 0
  }
  difference.changes.sort((a, b) => b.costChange - a.costChange)
  return difference
}

function kindOf(
  before: PlannedJob | undefined,
  after: PlannedJob | undefined,
  costChange: number,
): JobChange['kind'] | null {
  if (!before) return 'added'
  if (!after) return 'removed'
  const shift = Math.max(Math.abs(before.start - after.start), Math.abs(before.end - after.end))
  if (before.machine !== after.machine || before.period !== after.period || shift > TIME_TOLERANCE)
    return 'moved'
  return Math.abs(costChange) > TIME_TOLERANCE ? 'repriced' : null
}
