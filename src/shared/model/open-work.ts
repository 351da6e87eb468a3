import { usesProgress } from './features'
import type { Instance, Job } from './instance'
import { measurePlan, type Measures } from './measures'
import type { Plan } from './plan'
import { machinesAfterProgress, progressRows } from './progress'
import { followedJobs, readyAfterSteps } from './steps'
import { withoutEmpty } from './without-empty'

/** An instance parted into what is settled and what is still to be planned, so that no solver meets progress. */
export interface OpenWork {
  /** The jobs without progress. A plan of it, after `rows`, is a plan of the whole. */
  instance: Instance
  rows: Plan
  /** What the whole's measures hold beyond the open jobs': see `wholeValue`. */
  settled: Measures
}

export function openWork(whole: Instance): OpenWork {
  const rows = progressRows(whole)
  const settled = measurePlan(whole, rows)
  if (!usesProgress(whole)) return { instance: whole, rows, settled }

  const ends = new Map(rows.map(({ job, end }) => [job, end]))
  const followed = followedJobs(whole)
  const jobs = whole.jobs
    .filter(({ progress }) => !progress)
    .map((job): Job => {
      const release = readyAfterSteps(job, (id) => ends.get(id))
      if (!followed.has(job.id)) settled.flowTime += job.weight * (release - job.release)
      const after = job.after?.filter(({ job: id }) => !ends.has(id))
      return withoutEmpty({ ...job, release, after, isFollowed: followed.has(job.id) || undefined })
    })

  const states = machinesAfterProgress(whole, rows)
  const machines = whole.machines.map((machine, place) =>
    withoutEmpty({ ...machine, availableAt: states[place].free, initialFamily: states[place].family }),
  )
  const underWay = whole.jobs.filter(({ progress }) => progress?.remaining)
  const tools = whole.tools?.map((tool) => {
    const holders = underWay.filter((job) => job.tools?.includes(tool.id))
    return withoutEmpty({ ...tool, heldUntil: holders.map(({ id }) => ends.get(id)!) })
  })
  const leadIn = whole.leadIn?.filter(({ job }) => !ends.has(job))
  return { instance: { ...withoutEmpty({ ...whole, tools, leadIn }), machines, jobs }, rows, settled }
}
