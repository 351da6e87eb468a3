import { usesSteps, usesTools } from '../model/features'
import { formatList } from '../model/format'
import { InputError } from '../model/input-error'
import type { Changeover, Instance, Job } from '../model/instance'
import { withoutEmpty } from '../model/without-empty'
import { onPlanScale } from './list-scale'
import type { Revision, TodaysList } from './news'
import { notesOf } from './progress-words'

/**
 * Takes the jobs from today's list, matched by id, into an instance that has its progress already. Of the jobs
 * that it lacks, only those that are `gone` go. The plan's start, its periods and the shop's rules stay as they are.
 */
export function mergeTodaysList(
  instance: Instance,
  todaysList: TodaysList,
  gone: ReadonlySet<string>,
): Revision {
  const list = onPlanScale(instance, todaysList)
  const newMachines = lacking(list.machines, instance.machines)
  if (newMachines.length === list.machines.length) {
    const [theirs, ours] = [list, instance].map(({ machines }) => formatList(idsOf(machines)))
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
  // Nor does one without their columns take away the jobs' steps, tools or families.
  const [hasSteps, hasTools, hasFamilies] = [
    usesSteps(list),
    usesTools(list),
    list.jobs.some(({ family }) => family),
  ]
  const kept = instance.jobs
    .filter(({ id }) => !gone.has(id))
    .map((job): Job => {
      const fresh = listed.get(job.id)
      const times = machines.map((_, at) => job.times[at] ?? null)
      const after = job.after?.filter((step) => !gone.has(step.job))
      if (!fresh || job.progress) return repriced({ ...job, times, after }, fresh ?? job)
      const { pin = fresh.pin, delivered } = job
      const { release } = hasReleases && !delivered ? fresh : job
      // An export drops the steps that are done, and with them the waits that follow them.
      const unsaid = (after ?? []).filter((step) => !hasSteps || !listed.has(step.job))
      const needs = { family: (hasFamilies ? fresh : job).family, tools: (hasTools ? fresh : job).tools }
      const steps = { order: fresh.order ?? job.order, after: [...(fresh.after ?? []), ...unsaid] }
      return withoutEmpty({ ...fresh, ...needs, ...steps, pin, delivered, release, progress: undefined })
    })
  const added = lacking([...listed.values()], instance.jobs).map((job) =>
    hasReleases || job.progress
      ? job
      : withoutEmpty({
          ...job,
          release: instance.now ?? 0,
          stated: withoutEmpty({ ...job.stated, release: instance.stated?.now }),
        }),
  )
  const tools = [...(instance.tools ?? []), ...lacking(list.tools ?? [], instance.tools ?? [])]
  const changeovers = mergedChangeovers(instance, list)
  return {
    instance: { ...withoutEmpty({ ...instance, changeovers, tools }), machines, jobs: [...kept, ...added] },
    notes: notesOf([
      ['New in the list', idsOf(added)],
      ['Not started and no longer listed, so taken out', [...gone]],
      ['New machines', idsOf(newMachines)],
      [
        'Machines that the list lacks, which get no more jobs',
        idsOf(lacking(instance.machines, list.machines)),
      ],
    ]),
  }
}

/** The list can change what a started job costs, but not what it needs. */
function repriced(job: Job, { due, weight, extra, stated }: Job): Job {
  const { start = job.stated?.start, end = job.stated?.end } = stated ?? {}
  return withoutEmpty({
    ...job,
    due,
    weight,
    extra,
    stated: withoutEmpty({ ...job.stated, due: stated?.due, start, end }),
  })
}

/** Adds the list's changeovers for families and machines that are new. */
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

/** The items whose id is not among the `others`. */
function lacking<T extends { id: string }>(items: T[], others: { id: string }[]): T[] {
  const ids = new Set(idsOf(others))
  return items.filter(({ id }) => !ids.has(id))
}

function idsOf(items: { id: string }[]): string[] {
  return items.map(({ id }) => id)
}
