import { toClockTime } from '../model/clock-time'
import type { Calendar, Instance, Job } from '../model/instance'

const known = new WeakMap<Job, { calendar: Calendar | undefined; stated: Job }>()

/** The instance in clock minutes. An edit leaves most jobs as they were, and those are not converted again. */
export function statedOf(instance: Instance): Instance {
  const { calendar } = instance
  const fresh = instance.jobs.filter((job) => !known.has(job) || known.get(job)?.calendar !== calendar)
  const { clockTime } = toClockTime({ ...instance, jobs: fresh })
  fresh.forEach((job, index) => known.set(job, { calendar, stated: clockTime.jobs[index] }))
  return { ...clockTime, jobs: instance.jobs.map((job) => known.get(job)!.stated) }
}
