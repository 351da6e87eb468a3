import { formatList } from '../model/format'
import { InputError } from '../model/input-error'
import type { Changeover, Instance, Job } from '../model/instance'
import { withoutEmpty } from '../model/without-empty'
import { onPlanScale } from './list-scale'
import { asListed, changesBetween, coverageOf } from './listed-job'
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

  const covers = coverageOf(todaysList.instance)
  const staying = instance.jobs
    .filter(({ id }) => !gone.has(id))
    .map((job) =>
      withoutEmpty({
        ...job,
        times: machines.map((_, at) => job.times[at] ?? null),
        after: job.after?.filter((step) => !gone.has(step.job)),
      }),
    )
  const kept = staying.map((job) => (listed.has(job.id) ? asListed(job, listed.get(job.id)!, covers) : job))
  const added = lacking([...listed.values()], instance.jobs).map((job) =>
    covers.releases || job.progress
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
      ...changesBetween(staying, kept),
      ['New machines', idsOf(newMachines)],
      [
        'Machines that the list lacks, which get no more jobs',
        idsOf(lacking(instance.machines, list.machines)),
      ],
    ]),
  }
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
