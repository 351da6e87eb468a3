import { changeoverTimes } from '../model/changeovers'
import { tardiness } from '../model/evaluate'
import type { Instance, Interval, Job } from '../model/instance'
import { mergeIntervals, startClearOf } from '../model/intervals'
import { TIME_TOLERANCE } from '../model/limits'
import { earliestStart } from '../model/periods'
import type { Schedule, ScheduledJob } from './schedule'
import { timeSplitter, type TimeSplit } from './time-split'

export interface Explanation {
  split: TimeSplit
  /** No plan that keeps the pins ends the job sooner, even one that serves it before all others. */
  earliestEnd: number
  /** Above 0 when no plan could have had the job on time. */
  unavoidableDelay: number
}

/** Why a job ends when it does. */
export function explainJob(schedule: Schedule, entry: ScheduledJob): Explanation {
  const { instance } = schedule
  const earliestEnd = Math.min(
    ...instance.machines.map((_, machineIndex) => earliestEndOn(instance, entry.job, machineIndex)),
  )
  return {
    split: timeSplitter(schedule)(entry),
    earliestEnd,
    unavoidableDelay: tardiness(entry.job, earliestEnd),
  }
}

export type Hold = 'release' | 'downtime' | 'slot'

/** Why the machine stands idle before a job that starts as early as it can in its place; null if it does not. */
export function whatHolds(
  { instance, sequences }: Schedule,
  { job, row, machineIndex, position }: ScheduledJob,
): Hold | null {
  const { machine, jobs } = sequences[machineIndex]
  const free = Math.max(jobs[position - 1]?.row.end ?? machine.availableAt ?? 0, instance.now ?? 0)
  const ready = Math.max(free, earliestStart(instance, job))
  const clear = startClearOf(mergeIntervals(machine.downtime ?? []), ready, row.end - row.start)
  if (row.start > clear + TIME_TOLERANCE) return 'slot'
  if (clear > ready) return 'downtime'
  return ready > free + TIME_TOLERANCE ? 'release' : null
}

function earliestEndOn(instance: Instance, job: Job, machineIndex: number): number {
  const { id, availableAt = 0, initialFamily, downtime = [] } = instance.machines[machineIndex]
  const time = job.times[machineIndex]
  if (time === null || (job.pin && job.pin.machine !== id)) return Infinity

  const predecessors = new Set([initialFamily])
  const pinned: Interval[] = []
  for (const other of instance.jobs) {
    const otherTime = other.times[machineIndex]
    if (other === job || otherTime === null) continue
    predecessors.add(other.family)
    if (other.pin?.machine === id && other.pin.start !== undefined) {
      pinned.push({ from: other.pin.start, to: other.pin.start + otherTime })
    }
  }
  const changeover = changeoverTimes(instance)
  const minutes = time + Math.min(...[...predecessors].map((family) => changeover(id, family, job.family)))
  const ready = Math.max(availableAt, earliestStart(instance, job))
  return (job.pin?.start ?? startClearOf(mergeIntervals([...downtime, ...pinned]), ready, minutes)) + minutes
}
