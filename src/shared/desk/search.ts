import type { Schedule, ScheduledJob } from './schedule'

/** The jobs whose id, family or own columns contain the text, by start, with an exact id first. */
export function findJobs({ jobs }: Schedule, query: string): ScheduledJob[] {
  const wanted = query.trim().toLowerCase()
  const found = [...jobs.values()]
  if (wanted === '') return found
  const isExact = ({ job }: ScheduledJob): number => Number(job.id.toLowerCase() === wanted)
  return found
    .filter(({ job: { id, family = '', extra = {} } }) =>
      [id, family, ...Object.values(extra)].some((text) => String(text).toLowerCase().includes(wanted)),
    )
    .sort((a, b) => isExact(b) - isExact(a))
}
