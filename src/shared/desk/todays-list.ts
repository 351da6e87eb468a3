import { InputError } from '../model/input-error'
import type { Changeover, Instance, Job } from '../model/instance'
import { TIME_TOLERANCE } from '../model/limits'
import { withoutEmpty } from '../model/without-empty'
import { listIds } from './list-ids'
import { onPlanScale, type TodaysList } from './list-scale'
import type { Replan } from './replan'
import { type Schedule } from './schedule'

/**
 * Takes the jobs from today's list, matched by id, into an instance whose started jobs are pinned.
 * The plan's start, its periods and the shop's rules stay as they are.
 */
export function mergeTodaysList(instance: Instance, schedule: Schedule, todaysList: TodaysList): Replan {
  const list = onPlanScale(instance, todaysList)
  const newMachines = lacking(list.machines, instance.machines)
  if (newMachines.length === list.machines.length) {
    const [theirs, ours] = [list, instance].map(({ machines }) => listIds(idsOf(machines)))
    throw new InputError(`The list's machines (${theirs}) are not the plan's (${ours}).`)
  }
  const machines = [...instance.machines, ...newMachines]
  const columns = machines.map(({ id }) => list.machines.findIndex((machine) => machine.id === id))
  const listed = new Map(
    list.jobs.map((job): [string, Job] => [
      job.id,
      { ...job, times: columns.map((column) => job.times[column] ?? null) },
    ]),
  )

  // A list without releases has them all at its own start, which says nothing of the jobs.
  const hasReleases = todaysList.instance.jobs.some(
    ({ release, stated }) => release > 0 || stated?.release !== undefined,
  )
  const kept = instance.jobs.flatMap((job): Job[] => {
    const fresh = listed.get(job.id)
    if ((job.pin?.start ?? Infinity) < (instance.now ?? 0))
      return [repriced(job, fresh ?? job, machines.length)]
    if (!fresh) return []
    const { pin = fresh.pin, delivered } = job
    const { release } = hasReleases && !delivered ? fresh : job
    return [withoutEmpty({ ...fresh, pin, delivered, release })]
  })
  const added = lacking([...listed.values()], instance.jobs).map((job) =>
    hasReleases ? job : { ...job, release: instance.now ?? 0 },
  )
  const changeovers = mergedChangeovers(instance, list)
  return {
    instance: { ...withoutEmpty({ ...instance, changeovers }), machines, jobs: [...kept, ...added] },
    notes: describeMerge(instance, schedule, list),
  }
}

/** The list can change what a started job costs, but not how it ran. */
function repriced(job: Job, { due, weight, extra, stated }: Job, machineCount: number): Job {
  const times = Array.from({ length: machineCount }, (_, machineIndex) => job.times[machineIndex] ?? null)
  return withoutEmpty({
    ...job,
    times,
    due,
    weight,
    extra,
    stated: withoutEmpty({ ...job.stated, due: stated?.due }),
  })
}

/** Adds the list's changeovers for families and machines that are new; the others would change the past. */
function mergedChangeovers(instance: Instance, list: Instance): Changeover[] {
  const { changeovers = [], jobs, machines } = instance
  const families = new Set([
    ...jobs.map(({ family }) => family),
    ...machines.map(({ initialFamily }) => initialFamily),
    ...changeovers.flatMap(({ from, to }) => [from, to]),
  ])
  const isNew = ({ from, to, machine }: Changeover): boolean =>
    !families.has(from) ||
    !families.has(to) ||
    (machine !== undefined && !machines.some(({ id }) => id === machine))
  return [...changeovers, ...(list.changeovers ?? []).filter(isNew)]
}

function describeMerge(instance: Instance, schedule: Schedule, list: Instance): string[] {
  const { jobs, machines, now = 0 } = instance
  const isStarted = (job: Job): boolean => (job.pin?.start ?? Infinity) < (instance.now ?? 0)
  const isOver = (job: Job): boolean =>
    isStarted(job) && (schedule.jobs.get(job.id)?.row.end ?? Infinity) <= now + TIME_TOLERANCE
  const missing = lacking(jobs, list.jobs)
  const findings: [string, { id: string }[]][] = [
    ['New in the list', lacking(list.jobs, jobs)],
    ['Not started and no longer listed, so taken out', missing.filter((job) => !isStarted(job))],
    ['Started and no longer listed, so kept as done', missing.filter(isStarted)],
    ['Still listed, but finished by the plan and not planned again', lacking(jobs, missing).filter(isOver)],
    ['New machines', lacking(list.machines, machines)],
    ['Machines that the list lacks, which get no more jobs', lacking(machines, list.machines)],
  ]
  return findings
    .filter(([, items]) => items.length > 0)
    .map(([what, items]) => `${what}: ${listIds(idsOf(items))}.`)
}

/** The items whose id is not among the `others`. */
function lacking<T extends { id: string }>(items: T[], others: { id: string }[]): T[] {
  const ids = new Set(idsOf(others))
  return items.filter(({ id }) => !ids.has(id))
}

function idsOf(items: { id: string }[]): string[] {
  return items.map(({ id }) => id)
}
