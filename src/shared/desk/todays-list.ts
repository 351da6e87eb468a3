import { withCalendar } from '../model/clock-time'
import { InputError } from '../model/input-error'
import type { Changeover, Instance, Job } from '../model/instance'
import { TIME_TOLERANCE } from '../model/limits'
import { withoutEmpty } from '../model/without-empty'
import { listIds } from './list-ids'
import type { Replan } from './replan'
import { hasStarted, type Schedule } from './schedule'

/** A newer export of the job list. */
export interface TodaysList {
  instance: Instance
  /** Where its minute 0 lies. Not needed when both it and the plan have dates. */
  countsFrom: 'start' | 'now'
}

export function sharesDates(plan: Instance, list: Instance): boolean {
  return plan.calendar !== undefined && list.calendar !== undefined
}

/**
 * Takes the jobs from today's list, matched by id, into an instance whose started jobs are pinned.
 * The plan's start, its periods and the shop's rules stay as they are.
 */
export function mergeTodaysList(instance: Instance, schedule: Schedule, todaysList: TodaysList): Replan {
  const list = onPlanScale(instance, todaysList)
  const ids = (items: { id: string }[]): string[] => items.map(({ id }) => id)
  const [ownMachines, listMachines] = [ids(instance.machines), ids(list.machines)]
  if (!listMachines.some((id) => ownMachines.includes(id))) {
    throw new InputError(
      `The list's machines (${listIds(listMachines)}) are not the plan's (${listIds(ownMachines)}).`,
    )
  }
  const newMachines = list.machines.filter(({ id }) => !ownMachines.includes(id))
  const machines = [...instance.machines, ...newMachines]
  const columns = machines.map(({ id }) => listMachines.indexOf(id))
  const listed = new Map(
    list.jobs.map((job): [string, Job] => [
      job.id,
      { ...job, times: columns.map((column) => job.times[column] ?? null) },
    ]),
  )

  const known = new Set(ids(instance.jobs))
  const started = instance.jobs.filter((job) => hasStarted(instance, job))
  const added = [...listed.values()].filter(({ id }) => !known.has(id))
  const kept = instance.jobs.flatMap((job): Job[] => {
    const fresh = listed.get(job.id)
    if (!hasStarted(instance, job)) return fresh ? [updated(job, fresh)] : []
    const { due, weight, extra, stated } = fresh ?? job
    const times = machines.map((_, lane) => job.times[lane] ?? null)
    return [
      withoutEmpty({
        ...job,
        times,
        due,
        weight,
        extra,
        stated: withoutEmpty({ ...job.stated, due: stated?.due }),
      }),
    ]
  })

  const isOver = ({ id }: Job): boolean =>
    (schedule.jobs.get(id)?.row.end ?? Infinity) <= (instance.now ?? 0) + TIME_TOLERANCE
  const findings: [string, string[]][] = [
    ['New in the list', ids(added)],
    [
      'Not started and no longer listed, so taken out',
      ids(instance.jobs.filter((job) => !listed.has(job.id) && !hasStarted(instance, job))),
    ],
    ['Started and no longer listed, so kept as done', ids(started.filter(({ id }) => !listed.has(id)))],
    [
      'Still listed, but finished by the plan and not planned again',
      ids(started.filter((job) => listed.has(job.id) && isOver(job))),
    ],
    ['New machines', ids(newMachines)],
    [
      'Machines that the list lacks, which get no more jobs',
      ownMachines.filter((id) => !listMachines.includes(id)),
    ],
  ]
  return {
    instance: {
      ...withoutEmpty({ ...instance, changeovers: mergedChangeovers(instance, list) }),
      machines,
      jobs: [...kept, ...added],
    },
    notes: findings
      .filter(([, names]) => names.length > 0)
      .map(([what, names]) => `${what}: ${listIds(names)}.`),
  }
}

function onPlanScale(plan: Instance, { instance: list, countsFrom }: TodaysList): Instance {
  if (sharesDates(plan, list)) return withCalendar(list, plan.calendar)
  const offset = countsFrom === 'now' ? (plan.now ?? 0) : 0
  const shifted = (minutes: number | undefined): number | undefined =>
    minutes === undefined ? undefined : minutes + offset
  const jobs = list.jobs.map((job) =>
    withoutEmpty({
      ...job,
      release: job.release + offset,
      due: shifted(job.due),
      pin: job.pin && withoutEmpty({ machine: job.pin.machine, start: shifted(job.pin.start) }),
      stated: undefined,
    }),
  )
  const machines = list.machines.map((machine) =>
    withoutEmpty({
      ...machine,
      availableAt: shifted(machine.availableAt),
      downtime: machine.downtime?.map(({ from, to }) => ({ from: from + offset, to: to + offset })),
      stated: undefined,
    }),
  )
  return { ...list, jobs, machines }
}

/** The list rules, but a job in the shop is released whatever the list says, and the planner's pin holds. */
function updated(job: Job, fresh: Job): Job {
  const { pin = fresh.pin, delivered } = job
  return withoutEmpty({ ...fresh, pin, delivered, release: delivered ? job.release : fresh.release })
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
