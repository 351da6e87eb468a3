/** A job of the plan as today's list has it. A list that lacks a column takes nothing away. */
import { usesSteps, usesTools } from '../model/features'
import type { Instance, Job, Predecessor } from '../model/instance'
import { TIME_TOLERANCE } from '../model/limits'
import { withoutEmpty } from '../model/without-empty'

/** What a list says of any job at all, and which jobs it has. */
export interface Coverage extends Record<
  'releases' | 'dues' | 'weights' | 'families' | 'tools' | 'steps' | 'waits',
  boolean
> {
  ids: ReadonlySet<string>
}

export function coverageOf(list: Instance): Coverage {
  const { jobs } = list
  return {
    ids: new Set(jobs.map(({ id }) => id)),
    // A list without releases has them all at its own start.
    releases: jobs.some(({ release, stated }) => release > 0 || stated?.release !== undefined),
    dues: jobs.some(({ due }) => due !== undefined),
    weights: jobs.some(({ weight }) => weight !== 1),
    families: jobs.some(({ family }) => family),
    tools: usesTools(list),
    steps: usesSteps(list),
    waits: jobs.some(({ after }) => after?.some(({ wait }) => wait)),
  }
}

/** The list can change what a started job costs, but not what it needs. */
export function asListed(job: Job, listed: Job, covers: Coverage): Job {
  const from = (isListed: boolean): Job => (isListed ? listed : job)
  const dated = from(covers.dues)
  const released = from(covers.releases && !job.delivered && !job.progress)
  const { start = job.stated?.start, end = job.stated?.end } = listed.stated ?? {}
  const repriced = {
    ...job,
    due: dated.due,
    weight: from(covers.weights).weight,
    release: released.release,
    extra: { ...job.extra, ...listed.extra },
    stated: withoutEmpty({
      release: released.stated?.release,
      due: dated.stated?.due,
      ...(job.progress && { start, end }),
    }),
  }
  if (job.progress) return withoutEmpty(repriced)
  return withoutEmpty({
    ...repriced,
    times: listed.times,
    family: from(covers.families).family,
    tools: from(covers.tools).tools,
    order: listed.order ?? job.order,
    after: stepsBefore(job, listed, covers),
    pin: job.pin ?? listed.pin,
  })
}

function stepsBefore({ after: known = [] }: Job, { after = [] }: Job, covers: Coverage): Predecessor[] {
  const listed = after.map((step) =>
    covers.waits ? step : (known.find(({ job }) => job === step.job) ?? step),
  )
  // An export drops the steps that are done, and with them the waits that follow them.
  return [...listed, ...known.filter(({ job }) => !covers.steps || !covers.ids.has(job))]
}

/** The jobs whose due dates, weights or times differ. The two lists have the same jobs in the same order. */
export function changesBetween(before: Job[], after: Job[]): [what: string, jobs: string[]][] {
  const differ = (a?: number | null, b?: number | null): boolean =>
    a !== b && !(Math.abs((a ?? NaN) - (b ?? NaN)) <= TIME_TOLERANCE)
  const idsWhere = (isChanged: (old: Job, job: Job) => boolean): string[] =>
    after.filter((job, at) => isChanged(before[at], job)).map(({ id }) => id)
  return [
    ['Another due date in the list', idsWhere((old, job) => differ(old.due, job.due))],
    ['Another weight in the list', idsWhere((old, job) => differ(old.weight, job.weight))],
    [
      'Other times in the list',
      idsWhere((old, job) => old.times.some((time, at) => differ(time, job.times[at]))),
    ],
  ]
}
