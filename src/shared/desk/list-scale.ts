import { withCalendar } from '../model/clock-time'
import type { Instance, Interval } from '../model/instance'
import { withoutEmpty } from '../model/without-empty'
import type { TodaysList } from './news'

export function sharesDates(plan: Instance, list: Instance): boolean {
  return plan.calendar !== undefined && list.calendar !== undefined
}

/** The list with its moments in the plan's minutes. */
export function onPlanScale(plan: Instance, { instance: list, countsFrom }: TodaysList): Instance {
  if (sharesDates(plan, list)) return withCalendar(list, plan.calendar)
  const offset = countsFrom === 'now' ? (plan.now ?? 0) : 0
  const shifted = (minutes: number | undefined): number | undefined =>
    minutes === undefined ? undefined : minutes + offset
  const shiftedWindow = ({ from, to }: Interval): Interval => ({ from: from + offset, to: to + offset })
  const jobs = list.jobs.map((job) =>
    withoutEmpty({
      ...job,
      release: job.release + offset,
      due: shifted(job.due),
      pin: job.pin && withoutEmpty({ machine: job.pin.machine, start: shifted(job.pin.start) }),
      progress:
        job.progress &&
        withoutEmpty({ ...job.progress, start: job.progress.start + offset, end: shifted(job.progress.end) }),
      stated: undefined,
    }),
  )
  const machines = list.machines.map((machine) =>
    withoutEmpty({
      ...machine,
      availableAt: shifted(machine.availableAt),
      downtime: machine.downtime?.map(shiftedWindow),
      breaks: machine.breaks?.map(shiftedWindow),
      stated: undefined,
    }),
  )
  return { ...list, jobs, machines }
}
