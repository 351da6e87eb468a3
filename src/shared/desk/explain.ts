import { overlaps } from '../model/intervals'
import { TIME_TOLERANCE } from '../model/limits'
import { tardiness } from '../model/measures'
import { earliestEndOf } from './earliest-end'
import { lastStepOf } from './hold'
import type { Schedule, ScheduledJob } from './schedule'
import { timeSplitter, type TimeSplit } from './time-split'

export interface Explanation {
  split: TimeSplit
  /** The earlier step that it waits for. */
  step: ScheduledJob | undefined
  /** The jobs that its machine runs while it waits. */
  ahead: ScheduledJob[]
  /** The jobs that hold its tools on other machines while it waits, if that keeps it waiting. */
  toolHolders: ScheduledJob[]
  earliestEnd: number
  /** Above 0 when no plan could have had the job on time. */
  unavoidableDelay: number
}

/** Why a job ends when it does. */
export function explainJob(schedule: Schedule, entry: ScheduledJob): Explanation {
  const { job, row, machineIndex, position } = entry
  const split = timeSplitter(schedule)(entry)
  const waiting = { from: split.release + split.steps + split.replan + split.trip, to: row.start }
  const isMeanwhile = (other: ScheduledJob): boolean => overlaps(waiting, other.row.start, other.row.end)
  const holdsTool = (other: ScheduledJob): boolean =>
    other.machineIndex !== machineIndex && !!other.job.tools?.some((tool) => job.tools!.includes(tool))
  const earliestEnd = earliestEndOf(schedule, entry)
  return {
    split,
    step: split.steps > TIME_TOLERANCE ? lastStepOf(schedule, entry) : undefined,
    ahead: schedule.sequences[machineIndex].jobs.slice(0, position).filter(isMeanwhile),
    toolHolders:
      split.tool > TIME_TOLERANCE ? [...schedule.jobs.values()].filter(holdsTool).filter(isMeanwhile) : [],
    earliestEnd,
    unavoidableDelay: tardiness(job, earliestEnd),
  }
}
