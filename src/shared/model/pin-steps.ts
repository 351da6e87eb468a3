import type { Instance } from './instance'
import type { Plan } from './plan'
import { inStepOrder } from './steps'
import { Timetable } from './timetable'

/** Adds to fixed rows the steps that they follow: the most pressing first, and each where it ends soonest. */
export function withEarlierSteps(instance: Instance, fixed: Plan): Plan {
  const starts = new Map(fixed.map(({ job, start }) => [job, start]))
  const latestEnds = new Map<string, number>()
  const latestStarts = new Map<string, number>()
  for (const job of inStepOrder(instance.jobs).reverse()) {
    if (!starts.has(job.id) && !latestEnds.has(job.id)) continue
    const shortest = Math.min(...job.times.map((time) => time ?? Infinity))
    const start = starts.get(job.id) ?? latestEnds.get(job.id)! - shortest
    if (!starts.has(job.id)) latestStarts.set(job.id, start)
    for (const { job: id, wait = 0 } of job.after ?? []) {
      latestEnds.set(id, Math.min(latestEnds.get(id) ?? Infinity, start - wait))
    }
  }
  if (latestStarts.size === 0) return fixed

  const steps = instance.jobs
    .filter(({ id }) => latestStarts.has(id))
    .sort((a, b) => latestStarts.get(a.id)! - latestStarts.get(b.id)!)
  const timetable = new Timetable(instance, fixed)
  for (const job of inStepOrder(steps)) timetable.take(timetable.bestOffer(job))
  return timetable.finish()
}
