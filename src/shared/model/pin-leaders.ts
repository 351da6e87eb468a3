import { changeoverTimes } from './changeovers'
import type { Instance, Job } from './instance'
import { TIME_TOLERANCE } from './limits'
import { MachineTime } from './machine-time'
import { isServed, periodLeavingAfter, readyAt } from './periods'
import { loadsOf, type Plan } from './plan'
import type { MachineState } from './progress'
import { firstSlot, Trips } from './timing'

/**
 * The candidates, not in the plan yet, that can run on the machine and end by `deadline`; the soonest first.
 * Those that wait for a step or a tool are left out.
 */
export function possibleLeaders(
  instance: Instance,
  machine: number,
  { free, family }: MachineState,
  deadline: number,
  candidates: Job[],
  plan: Plan,
): Plan {
  const { periodLength = 0, loadMax, now = 0 } = instance
  const { id } = instance.machines[machine]
  const time = MachineTime.of(instance.machines[machine])
  const trips = isServed(instance, instance.machines[machine]) ? new Trips(periodLength, loadMax) : undefined
  for (const [period, load] of loadsOf(plan)) trips?.load(period, load)
  const changeover = changeoverTimes(instance)
  const planned = new Set(plan.map((row) => row.job))
  const leaders: Plan = []
  for (const job of candidates) {
    const own = job.times[machine]
    if (own === null || planned.has(job.id) || (job.pin && job.pin.machine !== id)) continue
    if (job.after?.length || job.tools?.length) continue
    const { start, end, period } = firstSlot({
      time,
      minutes: own + changeover(id, family, job.family),
      from: Math.max(free, job.release, now),
      trips,
      firstPeriod: trips && periodLeavingAfter(readyAt(instance, job), periodLength),
    })
    if (end <= deadline + TIME_TOLERANCE) leaders.push({ job: job.id, machine: id, period, start, end })
  }
  return leaders.sort((a, b) => a.end - b.end)
}
