import { changeoverTimes, type ChangeoverTime } from '../../model/changeovers'
import type { Instance, Job } from '../../model/instance'
import { MachineTime } from '../../model/machine-time'

/** The work of pricing grows with the number of families, and the size of the exact model too. */
const MOST_FAMILIES = 24

/** Machines that are alike in every way, and so can share one search for a cheapest sequence. */
export interface MachineGroup {
  machines: number[]
  availableAt: number
  time: MachineTime
  /** The jobs that can run here, by family and then by time. An index into this list is an "option". */
  jobs: Int32Array
  minutes: Float64Array
  family: Int32Array
  /** The initial one is 0. Just 1 without changeovers, or with the shortest counted in `minutes`. */
  families: number
  /** Minutes, at `from * families + to`. */
  changeover: Float64Array
  /** False where changeovers are taken to be shorter than they may be. */
  isExact: boolean
}

export function timeOn({ machines }: Instance, job: Job, machine: number): number | null {
  return job.pin && job.pin.machine !== machines[machine].id ? null : job.times[machine]
}

/**
 * A job shorter than `shortest` may slip through the grid unseen, and change the machine's family on
 * the way. Families are followed only on machines without such a job.
 */
export function groupMachines(instance: Instance, shortest: number): MachineGroup[] {
  const changeover = changeoverTimes(instance)
  const groups: MachineGroup[] = []
  instance.machines.forEach((_, machine) => {
    const group = describeMachine(instance, machine, changeover, shortest)
    const twin = groups.find((other) => areAlike(group, other))
    if (twin) twin.machines.push(machine)
    else groups.push(group)
  })
  return groups
}

function describeMachine(
  instance: Instance,
  machine: number,
  changeover: ChangeoverTime,
  shortest: number,
): MachineGroup {
  const { id, availableAt = 0, initialFamily } = instance.machines[machine]
  const options = instance.jobs.flatMap((job, index) => {
    const minutes = timeOn(instance, job, machine)
    return minutes === null ? [] : [{ job: index, minutes, name: job.family, family: 0 }]
  })
  const names = [...new Set([initialFamily, ...options.map(({ name }) => name)])]
  const changes = instance.changeovers?.some((row) => row.minutes > 0 && (row.machine ?? id) === id) ?? false
  const followed =
    changes && names.length <= MOST_FAMILIES && options.every(({ minutes }) => minutes >= shortest)

  if (followed) for (const option of options) option.family = names.indexOf(option.name)
  else if (changes && names.length <= MOST_FAMILIES ** 2) {
    const before = [initialFamily, ...options.map(({ name }) => name)]
    const least = shortestChangeovers(before, (from, to) => changeover(id, from, to))
    for (const option of options) option.minutes += least.get(option.name) ?? 0
  }
  options.sort((a, b) => a.family - b.family || a.minutes - b.minutes)
  return {
    machines: [machine],
    availableAt,
    time: MachineTime.of(instance.machines[machine]),
    jobs: Int32Array.from(options, ({ job }) => job),
    minutes: Float64Array.from(options, ({ minutes }) => minutes),
    family: Int32Array.from(options, ({ family }) => family),
    families: followed ? names.length : 1,
    changeover: Float64Array.from(
      followed ? names.flatMap((from) => names.map((to) => changeover(id, from, to))) : [0],
    ),
    isExact: followed || !changes,
  }
}

type Family = string | undefined

/** A family can follow itself only if it is among those `before` twice. */
function shortestChangeovers(
  before: Family[],
  minutes: (from: Family, to: Family) => number,
): Map<Family, number> {
  const repeats = new Map<Family, boolean>()
  for (const name of before) repeats.set(name, repeats.has(name))
  const names = [...repeats.keys()]
  return new Map(
    names.map((to) => {
      const sources = names.filter((from) => from !== to || repeats.get(to))
      return [to, Math.min(...sources.map((from) => minutes(from, to)))]
    }),
  )
}

function areAlike(a: MachineGroup, b: MachineGroup): boolean {
  return (
    a.availableAt === b.availableAt &&
    a.isExact === b.isExact &&
    (['minutes', 'jobs', 'family', 'changeover'] as const).every(
      (list) => a[list].length === b[list].length && a[list].every((value, at) => value === b[list][at]),
    ) &&
    JSON.stringify(a.time) === JSON.stringify(b.time)
  )
}
