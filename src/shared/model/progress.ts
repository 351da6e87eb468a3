/** Rule 13: what has happened is a fact, and the rest is planned around it. */
import type { Instance } from './instance'
import { MachineTime } from './machine-time'
import { sequencesOf, type Plan } from './plan'

export interface MachineState {
  free: number
  family: string | undefined
}

/** The rows of the jobs that are finished or under way. They are the same in every plan, and take no trip. */
export function progressRows({ jobs, machines, now = 0 }: Instance): Plan {
  const byId = new Map(machines.map((machine) => [machine.id, machine]))
  return jobs.flatMap(({ id, progress }): Plan => {
    if (!progress) return []
    const { machine, start, remaining = 0 } = progress
    const end = progress.end ?? MachineTime.of(byId.get(machine)!).endOfRest(now, remaining)
    return [{ job: id, machine, period: null, start, end }]
  })
}

/** Each machine as the first job without progress finds it. */
export function machinesAfterProgress(instance: Instance, rows = progressRows(instance)): MachineState[] {
  const families = new Map(instance.jobs.filter((job) => job.progress).map((job) => [job.id, job.family]))
  const sequences = sequencesOf(rows)
  return instance.machines.map(({ id, availableAt = 0, initialFamily }) =>
    (sequences.get(id) ?? []).reduce<MachineState>(
      ({ free }, { job, end }) => ({ free: Math.max(free, end), family: families.get(job) }),
      { free: availableAt, family: initialFamily },
    ),
  )
}
