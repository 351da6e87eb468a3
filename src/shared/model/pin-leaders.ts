import { changeoverTimes } from './changeovers'
import type { Instance, Job } from './instance'
import { mergeIntervals, startClearOf } from './intervals'
import { TIME_TOLERANCE } from './limits'
import { earliestStart, periodLeavingAfter, periodOfStart, readyAt } from './periods'
import { loadsOf, type Plan } from './plan'

export interface MachineState {
  free: number
  family: string | undefined
}

/** The candidates, not in the plan yet, that can run on the machine and end by `deadline`; the soonest first. */
export function possibleLeaders(
  instance: Instance,
  machine: number,
  { free, family }: MachineState,
  deadline: number,
  candidates: Job[],
  plan: Plan,
): Plan {
  const { periodLength, loadMax = Infinity } = instance
  const { id, downtime = [] } = instance.machines[machine]
  const windows = mergeIntervals(downtime)
  const changeover = changeoverTimes(instance)
  const loads = loadsOf(plan)
  const planned = new Set(plan.map((row) => row.job))
  const leaders: Plan = []
  for (const job of candidates) {
    const time = job.times[machine]
    if (time === null || planned.has(job.id) || (job.pin && job.pin.machine !== id)) continue
    const minutes = time + changeover(id, family, job.family)
    let start = startClearOf(windows, Math.max(free, earliestStart(instance, job)), minutes)
    let period: number | null = null
    if (periodLength !== undefined) {
      period = Math.max(
        periodOfStart(start, periodLength),
        periodLeavingAfter(readyAt(instance, job), periodLength),
      )
      while ((loads.get(period) ?? 0) >= loadMax) {
        start = startClearOf(windows, Math.max(start, period * periodLength), minutes)
        period = Math.max(period + 1, periodOfStart(start, periodLength))
      }
    }
    const end = start + minutes
    if (end <= deadline + TIME_TOLERANCE) leaders.push({ job: job.id, machine: id, period, start, end })
  }
  return leaders.sort((a, b) => a.end - b.end)
}
