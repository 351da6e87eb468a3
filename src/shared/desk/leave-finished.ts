import type { Instance, Job } from '../model/instance'
import { machinesAfterProgress, progressRows } from '../model/progress'
import { readyAfterSteps } from '../model/steps'
import { withoutEmpty } from '../model/without-empty'

/** Takes the finished jobs out. Their machines stay in their families, and their later steps keep their waits. */
export function withoutFinished(instance: Instance): Instance {
  const finished = instance.jobs.filter(({ progress }) => progress?.end !== undefined)
  const rows = progressRows({ ...instance, jobs: finished })
  const ends = new Map(rows.map(({ job, end }) => [job, end]))
  const states = machinesAfterProgress(instance, rows)
  const machines = instance.machines.map((machine, at) =>
    withoutEmpty({ ...machine, initialFamily: states[at].family }),
  )
  const jobs = instance.jobs
    .filter(({ id }) => !ends.has(id))
    .map((job): Job => {
      if (!job.after) return job
      const release = job.progress ? job.release : readyAfterSteps(job, (id) => ends.get(id))
      return withoutEmpty({ ...job, release, after: job.after.filter(({ job: id }) => !ends.has(id)) })
    })
  return { ...instance, machines, jobs }
}
