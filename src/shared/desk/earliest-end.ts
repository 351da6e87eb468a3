import { changeoverTimes } from '../model/changeovers'
import type { Instance, Interval, Job } from '../model/instance'
import { MachineTime } from '../model/machine-time'
import { isServed, periodLeavingAfter, readyAt } from '../model/periods'
import { machinesAfterProgress, type MachineState } from '../model/progress'
import { inStepOrder, readyAfterSteps } from '../model/steps'
import { firstSlot, Trips } from '../model/timing'
import { earlierSteps } from './orders'
import type { Schedule, ScheduledJob } from './schedule'

/** No plan that keeps the pins ends the job sooner, even one that serves it and its earlier steps before all others. */
export function earliestEndOf(schedule: Schedule, entry: ScheduledJob): number {
  const { instance, jobs } = schedule
  const endsOn = machinesAfterProgress(instance).map((state, at) => bestCaseOn(instance, at, state))
  const steps = [...earlierSteps(schedule, entry)].flatMap((id) => jobs.get(id)?.job ?? [])
  const ends = new Map<string, number>()
  for (const job of inStepOrder([...steps, entry.job])) {
    const ready = readyAfterSteps(job, (id) => ends.get(id))
    ends.set(
      job.id,
      job.progress ? jobs.get(job.id)!.row.end : Math.min(...endsOn.map((endOf) => endOf(job, ready))),
    )
  }
  return ends.get(entry.job.id)!
}

/** A job's end on one machine, after the shortest changeover that any other job could leave it. */
function bestCaseOn(
  instance: Instance,
  machineIndex: number,
  state: MachineState,
): (job: Job, ready: number) => number {
  const { periodLength, now = 0 } = instance
  const machine = instance.machines[machineIndex]
  const families = new Map([[state.family, Infinity]])
  const pinned: Interval[] = []
  for (const { times, family, pin, progress } of instance.jobs) {
    const minutes = times[machineIndex]
    if (minutes === null || progress) continue
    families.set(family, (families.get(family) ?? 0) + 1)
    if (pin?.machine === machine.id && pin.start !== undefined)
      pinned.push({ from: pin.start, to: pin.start + minutes })
  }
  const time = MachineTime.of({ ...machine, downtime: [...(machine.downtime ?? []), ...pinned] })
  const trips = isServed(instance, machine) ? new Trips(periodLength!) : undefined
  const changeover = changeoverTimes(instance)

  return (job, ready) => {
    const run = job.times[machineIndex]
    if (run === null || (job.pin && job.pin.machine !== machine.id)) return Infinity
    const before = [...families].filter(([family, count]) => family !== job.family || count > 1)
    const minutes = run + Math.min(...before.map(([family]) => changeover(machine.id, family, job.family)))
    if (job.pin?.start !== undefined) return time.endOf(job.pin.start, minutes)
    const firstPeriod = trips && periodLeavingAfter(readyAt(instance, job, ready), trips.periodLength)
    return firstSlot({ time, minutes, from: Math.max(state.free, now, ready), trips, firstPeriod }).end
  }
}
