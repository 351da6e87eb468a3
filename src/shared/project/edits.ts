/**
 * The planner's edits of the data. Each takes and gives an instance in plan minutes, but the jobs and
 * machines passed in state their moments in clock minutes, so that a date inside a break is kept as typed.
 * Checking the result is left to `validateInstance`.
 */
import { toClockTime, toPlanTime, withCalendar } from '../model/clock-time'
import { formatList } from '../model/format'
import { InputError } from '../model/input-error'
import type { Changeover, Instance, Interval, Job, Machine, Predecessor } from '../model/instance'
import { withoutEmpty } from '../model/without-empty'
import { hasOwnHours, passHoursOn } from './hours-edits'

/** Changes some jobs in clock minutes. Only those are converted, so an edit is quick in a long list. */
function restateJobs(instance: Instance, jobs: Job[], change: (stated: Job[]) => Job[]): Job[] {
  const { clockTime } = toClockTime({ ...instance, jobs })
  return toPlanTime({ clockTime: { ...clockTime, jobs: change(clockTime.jobs) } }).jobs
}

/** The hours that follow from the calendar are listed anew, by `calendar` where the edit changes its names. */
function restateMachines(
  instance: Instance,
  change: (stated: Machine[]) => Machine[],
  calendar = instance.calendar,
): Machine[] {
  const { clockTime } = toClockTime({ ...instance, jobs: [] })
  return toPlanTime({ clockTime: { ...clockTime, calendar, machines: change(clockTime.machines) } }).machines
}

export function addJob(instance: Instance, job: Job): Instance {
  return { ...instance, jobs: [...instance.jobs, ...restateJobs(instance, [], () => [job])] }
}

/** The steps that follow the job follow a new id. */
export function changeJob(instance: Instance, id: string, changes: Partial<Job>): Instance {
  const change = (job: Job): Job[] => restateJobs(instance, [job], ([stated]) => [{ ...stated, ...changes }])
  const changed = { ...instance, jobs: instance.jobs.flatMap((job) => (job.id === id ? change(job) : job)) }
  const { id: newId = id } = changes
  if (newId === id) return changed
  const leadIn = instance.leadIn?.map((row) => (row.job === id ? { ...row, job: newId } : row))
  return replacePredecessor({ ...changed, leadIn }, id, (link) => [{ ...link, job: newId }])
}

/** The steps that followed the job now follow those before it, so that an order stays in its sequence. */
export function removeJob(instance: Instance, id: string): Instance {
  const before = instance.jobs.find((job) => job.id === id)?.after ?? []
  const jobs = instance.jobs.filter((job) => job.id !== id)
  return replacePredecessor({ ...instance, jobs }, id, () => before)
}

function replacePredecessor(
  instance: Instance,
  id: string,
  replace: (link: Predecessor) => Predecessor[],
): Instance {
  const jobs = instance.jobs.map((job) => {
    if (!job.after?.some((link) => link.job === id)) return job
    const after = new Map<string, Predecessor>()
    for (const link of job.after.flatMap((old) => (old.job === id ? replace(old) : old))) {
      if ((link.wait ?? 0) >= (after.get(link.job)?.wait ?? 0)) after.set(link.job, link)
    }
    return withoutEmpty({ ...job, after: [...after.values()] })
  })
  return { ...instance, jobs }
}

/** The new machine's times are those of the machine `like` over `speed`; without `like` it can run no job yet. */
export function addMachine(instance: Instance, machine: Machine, like?: string, speed = 1): Instance {
  const model = instance.machines.findIndex(({ id }) => id === like)
  const timeOf = ({ times }: Job): number | null =>
    model < 0 || times[model] === null ? null : times[model] / speed
  const { jobs, changeovers = [] } = instance
  return {
    ...instance,
    machines: restateMachines(instance, (machines) => [...machines, machine]),
    jobs: jobs.map((job) => ({ ...job, times: [...job.times, timeOf(job)] })),
    changeovers: [
      ...changeovers,
      ...changeovers
        .filter((row) => model >= 0 && row.machine === like)
        .map((row) => ({ ...row, machine: machine.id })),
    ],
  }
}

/** Pins, progress, changeovers and working hours follow a new id. */
export function changeMachine(instance: Instance, id: string, changes: Partial<Machine>): Instance {
  const { id: newId = id } = changes
  const follow = <T extends { machine?: string }>(item: T): T =>
    item.machine === id ? { ...item, machine: newId } : item
  const followJob = (job: Job): Job =>
    newId !== id && [job.pin?.machine, job.progress?.machine].includes(id)
      ? withoutEmpty({
          ...job,
          pin: job.pin && follow(job.pin),
          progress: job.progress && follow(job.progress),
        })
      : job
  const calendar = hasOwnHours(instance, id)
    ? passHoursOn(instance.calendar!, id, [newId])
    : instance.calendar
  const change = (machine: Machine): Machine => (machine.id === id ? { ...machine, ...changes } : machine)
  return {
    ...instance,
    calendar,
    machines: restateMachines(instance, (machines) => machines.map(change), calendar),
    jobs: instance.jobs.map(followJob),
    changeovers: instance.changeovers?.map(follow),
    leadIn: instance.leadIn?.map(follow),
  }
}

/** Throws an `InputError` while a job is pinned to the machine, or has run on it. */
export function removeMachine(old: Instance, id: string): Instance {
  for (const [tie, words] of [
    ['pin', 'still has pinned jobs'],
    ['progress', 'has jobs that are finished or under way'],
  ] as const) {
    const held = old.jobs.filter((job) => job[tie]?.machine === id).map((job) => job.id)
    if (held.length > 0) throw new InputError(`Machine ${id} ${words}: ${formatList(held)}.`)
  }
  // The hours in which it alone worked are plan minutes no more.
  const instance = hasOwnHours(old, id) ? withCalendar(old, passHoursOn(old.calendar!, id, [])) : old
  const index = instance.machines.findIndex((machine) => machine.id === id)
  return {
    ...instance,
    machines: instance.machines.toSpliced(index, 1),
    jobs: instance.jobs.map((job) => ({ ...job, times: job.times.toSpliced(index, 1) })),
    changeovers: instance.changeovers?.filter(({ machine }) => machine !== id),
  }
}

/** A pinned start keeps its time, not its period. Without periods there is no AGV, and so no capacity. */
export function setPeriodLength(instance: Instance, periodLength: number | undefined): Instance {
  const jobs = instance.jobs.map((job) =>
    job.pin ? { ...job, pin: withoutEmpty({ ...job.pin, period: undefined }) } : job,
  )
  const limits = periodLength === undefined ? { loadMax: undefined, horizon: undefined } : {}
  return { ...instance, ...limits, periodLength, jobs }
}

/** Dates stay as they are; but a list that gives no release has all its jobs ready at any start. */
export function setStart(instance: Instance, start: string): Instance {
  const moved = withCalendar(instance, { ...instance.calendar, start })
  const hasReleases = instance.jobs.some(
    ({ release, stated }) => release !== 0 || stated?.release !== undefined,
  )
  return hasReleases
    ? moved
    : {
        ...moved,
        jobs: restateJobs(moved, moved.jobs, (jobs) => jobs.map((job) => ({ ...job, release: 0 }))),
      }
}

export type ChangeoverKey = Omit<Changeover, 'minutes'>

/** Undefined minutes remove the row. */
export function setChangeover(instance: Instance, key: ChangeoverKey, minutes: number | undefined): Instance {
  const { changeovers = [] } = instance
  const isOther = ({ from, to, machine }: Changeover): boolean =>
    from !== key.from || to !== key.to || machine !== key.machine
  const place = changeovers.findIndex((row) => !isOther(row))
  const rows = minutes === undefined ? [] : [withoutEmpty({ ...key, minutes })]
  return {
    ...instance,
    changeovers: changeovers.filter(isOther).toSpliced(place < 0 ? Infinity : place, 0, ...rows),
  }
}

/** Every family that a job, a machine or a changeover names. */
export function familiesOf({ jobs, machines, changeovers = [] }: Instance): string[] {
  const named = [
    ...jobs.map(({ family }) => family),
    ...machines.map(({ initialFamily }) => initialFamily),
    ...changeovers.flatMap(({ from, to }) => [from, to]),
  ]
  return [...new Set(named.filter((family) => family !== undefined))].sort(
    new Intl.Collator('en', { numeric: true }).compare,
  )
}

/** For the jobs and the machines. The changeovers keep their names. */
export function renameFamily(instance: Instance, family: string, name: string): Instance {
  return {
    ...instance,
    jobs: instance.jobs.map((job) => (job.family === family ? { ...job, family: name } : job)),
    machines: instance.machines.map((machine) =>
      machine.initialFamily === family ? { ...machine, initialFamily: name } : machine,
    ),
  }
}

/** `M4` after `M1`, `M2` and `M3`. */
export function freeId(prefix: string, items: { id: string }[]): string {
  const taken = new Set(items.map(({ id }) => id))
  let number = items.length + 1
  while (taken.has(`${prefix}${number}`)) number++
  return `${prefix}${number}`
}

/** One window of a machine's downtime, in clock minutes. */
export interface Downtime extends Interval {
  machine: string
}

export function downtimeOf({ machines }: Instance): Downtime[] {
  return machines.flatMap(({ id, downtime = [] }) => downtime.map((window) => ({ machine: id, ...window })))
}

/** Replaces the downtime of every machine. */
export function setDowntime(instance: Instance, windows: Downtime[]): Instance {
  // A backward window covers no plan minute, so `validateInstance` would never see it.
  if (windows.some(({ from, to }) => to <= from)) throw new InputError('Downtime must end after it begins.')
  const windowsOf = (id: string): Interval[] =>
    windows
      .filter(({ machine }) => machine === id)
      .map(({ from, to }) => ({ from, to }))
      .sort((a, b) => a.from - b.from)
  const withWindows = (machine: Machine): Machine => ({ ...machine, downtime: windowsOf(machine.id) })
  return { ...instance, machines: restateMachines(instance, (machines) => machines.map(withWindows)) }
}
