import { TIME_TOLERANCE } from '../model/limits'
import { MachineTime } from '../model/machine-time'
import { periodLeavingAfter, readyAt } from '../model/periods'
import { readyAfterSteps } from '../model/steps'
import type { Hold } from '../model/timetable'
import { firstSlot, Trips } from '../model/timing'
import type { Schedule, ScheduledJob } from './schedule'

/** Why the machine stands idle before a job; null if it does not, or if no rule is the reason. */
export function whatHolds(schedule: Schedule, entry: ScheduledJob): Hold | null {
  const { instance, sequences, jobs } = schedule
  const { job, row, machineIndex, position, changeover } = entry
  const { machine, jobs: sequence } = sequences[machineIndex]
  const free = Math.max(sequence[position - 1]?.row.end ?? 0, machine.availableAt ?? 0, instance.now ?? 0)
  if (job.progress || row.start <= free + TIME_TOLERANCE) return null

  const ready = readyAfterSteps(job, (id) => jobs.get(id)?.row.end)
  const trips = row.period === null ? undefined : tripsWithout(schedule, entry)
  const { start, wait } = firstSlot({
    time: MachineTime.of(machine),
    minutes: (job.times[machineIndex] ?? 0) + changeover,
    from: Math.max(free, ready),
    trips,
    firstPeriod: trips && periodLeavingAfter(readyAt(instance, job, ready), trips.periodLength),
  })
  if (start < row.start - TIME_TOLERANCE) return lastToolHolder(schedule, entry, start) ? 'tool' : null
  if (ready > free && (wait === null || wait === 'trip')) return ready > job.release ? 'step' : 'release'
  return wait
}

/** The same in words, with the step or the tool named. */
export function describeHold(schedule: Schedule, entry: ScheduledJob): string | null {
  const hold = whatHolds(schedule, entry)
  const holder = hold === 'tool' ? lastToolHolder(schedule, entry, -Infinity) : undefined
  const tool = entry.job.tools?.find((id) => holder?.job.tools!.includes(id))
  const reasons: Record<Hold, string> = {
    release: 'it is not released yet',
    step: `it waits for its earlier step ${lastStepOf(schedule, entry)?.job.id}`,
    trip: 'it waits for the next AGV trip',
    slot: 'the AGV is full',
    downtime: 'it would run into downtime',
    break: `${entry.row.machine} does not work then`,
    tool: `job ${holder?.job.id} holds the tool ${tool}`,
  }
  return hold && `Cannot start earlier: ${reasons[hold]}`
}

/** The earlier step whose end and wait make the job ready. */
export function lastStepOf({ jobs }: Schedule, { job }: ScheduledJob): ScheduledJob | undefined {
  const ready = readyAfterSteps(job, (id) => jobs.get(id)?.row.end)
  const step = job.after?.find(
    ({ job: id, wait = 0 }) => (jobs.get(id)?.row.end ?? -Infinity) + wait >= ready,
  )
  return step && jobs.get(step.job)
}

/** The last job to give back one of this job's tools, between `from` and its start. */
function lastToolHolder({ jobs }: Schedule, entry: ScheduledJob, from: number): ScheduledJob | undefined {
  const { tools = [] } = entry.job
  let last: ScheduledJob | undefined
  for (const other of tools.length > 0 ? jobs.values() : []) {
    const { end } = other.row
    const isLater = end > (last?.row.end ?? from) && end <= entry.row.start + TIME_TOLERANCE
    if (isLater && other !== entry && other.job.tools?.some((id) => tools.includes(id))) last = other
  }
  return last
}

function tripsWithout({ instance, trips }: Schedule, { row }: ScheduledJob): Trips | undefined {
  if (instance.periodLength === undefined) return undefined
  const others = new Trips(instance.periodLength, instance.loadMax)
  for (const { period, jobs } of trips) others.load(period, jobs.length - Number(period === row.period))
  return others
}
