import { momentFormat } from '../model/format'
import { InputError } from '../model/input-error'
import type { Instance, Interval } from '../model/instance'
import { overlaps } from '../model/intervals'
import { TIME_TOLERANCE } from '../model/limits'
import type { Replan } from './replan'
import type { Schedule, ScheduledJob } from './schedule'

export interface Breakdown extends Interval {
  machine: string
  /** A job runs once and whole, so one that is under way either starts anew or delays the downtime. */
  runningJob: 'restart' | 'finish'
}

/** The job, started by `now`, that is under way when the machine stops. */
export function jobHitBy(
  { sequences }: Schedule,
  now: number,
  machine: string,
  from: number,
): ScheduledJob | undefined {
  return sequences
    .find((machineIndex) => machineIndex.machine.id === machine)
    ?.jobs.find(
      ({ row }) => row.start < Math.min(now, from) - TIME_TOLERANCE && row.end > from + TIME_TOLERANCE,
    )
}

export function addBreakdown(instance: Instance, schedule: Schedule, breakdown: Breakdown): Replan {
  const { machine: id, to, runningJob } = breakdown
  if (!instance.machines.some((machine) => machine.id === id))
    throw new InputError(`There is no machine ${id}.`)
  if (!(to > breakdown.from)) {
    throw new InputError(`The breakdown of ${id} must end after it begins, and take some working time.`)
  }
  const spared =
    runningJob === 'finish' ? jobHitBy(schedule, instance.now ?? 0, id, breakdown.from) : undefined
  const from = spared?.row.end ?? Math.max(0, breakdown.from)
  if (spared && from >= to) {
    throw new InputError(
      `Job ${spared.job.id} cannot finish before the breakdown of ${id} is over. Stop the job, or end the breakdown later.`,
    )
  }
  const machines = instance.machines.map((machine) =>
    machine.id === id ? { ...machine, downtime: [...(machine.downtime ?? []), { from, to }] } : machine,
  )
  const moment = momentFormat(instance)
  const down = `${id} is down from ${moment(from, 'start')} to ${moment(to, 'end')}`
  return {
    instance: { ...instance, machines },
    notes: [spared ? `${down}, after job ${spared.job.id} has finished.` : `${down}.`],
  }
}

/** The jobs that the plan starts before `now` and that cannot have run so: one that meets downtime, and all after it. */
export function interruptedJobs({ machines, now = 0 }: Instance, { sequences }: Schedule): Set<string> {
  return new Set(
    sequences.flatMap(({ jobs }, machineIndex) => {
      const { downtime = [] } = machines[machineIndex]
      const started = jobs.filter(({ row }) => row.start < now - TIME_TOLERANCE)
      const first = started.findIndex(({ row }) =>
        downtime.some((window) => overlaps(window, row.start, row.end)),
      )
      return first < 0 ? [] : started.slice(first).map(({ job }) => job.id)
    }),
  )
}
