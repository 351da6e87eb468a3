/** What the shop has done by now: what is reported, and for the other jobs what the plan makes likely. */
import type { Instance, Machine, Progress } from '../model/instance'
import { TIME_TOLERANCE } from '../model/limits'
import { MachineTime } from '../model/machine-time'
import { readyAfterSteps } from '../model/steps'
import { capacityOf } from './load'
import type { Reports } from './news'
import type { Schedule, ScheduledJob } from './schedule'

/** A job that begins needs at least this many minutes before its machine stops. */
const A_MOMENT = 1e-3

/**
 * The progress of every job that has any. A job with no report ran as planned, but no sooner than the jobs
 * before it on its machine and its earlier steps let it, and it paused over downtime. `shop` has the
 * schedule's machines with their breakdowns. A job due to start exactly now has not begun.
 */
export function presumeProgress(
  schedule: Schedule,
  { machines, now = 0 }: Pick<Instance, 'machines' | 'now'>,
  reports: Reports = new Map(),
): Map<string, Progress> {
  const facts = new Map<string, Progress>()
  const reportedOn = new Map(machines.map(({ id }) => [id, [] as Progress[]]))
  for (const [id, report] of [...reports].sort(([, a], [, b]) => (a?.start ?? 0) - (b?.start ?? 0))) {
    if (!report) continue
    facts.set(id, report)
    reportedOn.get(report.machine)?.push(report)
  }
  for (const { id, progress } of schedule.instance.jobs) {
    const machine = progress && machines.find((each) => each.id === progress.machine)
    if (machine && !reports.has(id)) facts.set(id, goneOn(progress, machine, schedule.instance.now ?? 0, now))
  }
  const planned = new Set<string>()
  const endOf = (id: string): number | undefined =>
    facts.get(id)?.end ?? (planned.has(id) || reports.has(id) ? Infinity : undefined)
  const free = machines.map(() => -Infinity)

  for (const entry of schedule.jobs.values()) {
    const { job, row, machineIndex } = entry
    const machine = machines[machineIndex]
    planned.add(job.id)
    if (!reports.has(job.id) && !job.progress) {
      let start = Math.max(
        row.start,
        free[machineIndex],
        readyAfterSteps({ ...job, release: row.start }, endOf),
      )
      for (const { start: from, end = Infinity } of reportedOn.get(machine.id)!) {
        if (from <= start + TIME_TOLERANCE && end > start + TIME_TOLERANCE) start = end
      }
      const progress = begun(entry, machine, start, now)
      if (progress) facts.set(job.id, progress)
      // The jobs behind one that is held up wait with it.
      else free[machineIndex] = Infinity
    }
    const fact = facts.get(job.id)
    if (fact?.machine === machine.id) free[machineIndex] = Math.max(free[machineIndex], fact.end ?? Infinity)
  }
  return facts
}

function begun({ row }: ScheduledJob, machine: Machine, from: number, now: number): Progress | null {
  if (from >= now - TIME_TOLERANCE) return null
  const time = MachineTime.of(machine)
  const minutes = time.worked(row.start, row.end)
  const start = time.firstStart(from, Math.min(minutes, A_MOMENT))
  return start < now - TIME_TOLERANCE
    ? { machine: machine.id, start, ...workedOn(machine, start, minutes, now) }
    : null
}

/** What was recorded at the `last` replan stands, whatever the plan has. A job under way has been worked on since. */
function goneOn(recorded: Progress, machine: Machine, last: number, now: number): Progress {
  const { remaining, ...progress } = recorded
  return remaining === undefined || now <= last
    ? recorded
    : { ...progress, ...workedOn(machine, last, remaining, now) }
}

function workedOn(
  machine: Machine,
  from: number,
  minutes: number,
  now: number,
): Pick<Progress, 'end' | 'remaining'> {
  const end = MachineTime.of(machine).endOfRest(from, minutes)
  if (end <= now + TIME_TOLERANCE) return { end: Math.min(end, now) }
  return { remaining: minutes - capacityOf({ ...machine, availableAt: undefined }, { from, to: now }) }
}
