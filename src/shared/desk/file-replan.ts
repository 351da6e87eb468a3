import { planFaults } from '../model/faults'
import type { Instance, Progress } from '../model/instance'
import type { Plan } from '../model/plan'
import { validateInstance } from '../model/validate'
import { withoutEmpty } from '../model/without-empty'
import { listReports } from './list-progress'
import { onPlanScale } from './list-scale'
import { canBePlanned, withoutLostPins } from './loose-pins'
import type { Revision, TodaysList } from './news'
import { presumeProgress } from './presumed'
import { notesOf } from './progress-words'
import { onScaleOf } from './refit'
import { jobAt, prepareReplan } from './replan'
import { scheduleOf, stateOf } from './schedule'

export interface FileNews {
  /** In plan minutes; the instance's own if left out. */
  now?: number
  /** Its instance, where that is known, tells the dates of its minutes. */
  earlier?: { plan: Plan; instance?: Pick<Instance, 'calendar'> }
  reported?: TodaysList['reported']
  /** The jobs of which the file says nothing have run as the earlier plan has them. */
  isAsPlanned?: boolean
}

/**
 * A replan with nobody to ask: the file is the truth, and the earlier plan only fills in the machine or the
 * times of a job that the file calls started. The notes say where the two disagree. `plansAgain` tells that the
 * file is silent on a job that the plan had begun.
 */
export function replanOfFile(
  file: Instance,
  { now = file.now, earlier, reported, isAsPlanned }: FileNews,
): Revision & { earlierPlan?: Plan; plansAgain: boolean } {
  const earlierPlan = earlier && onScaleOf(file, earlier.plan, earlier.instance ?? file)
  const shop = now === undefined ? file : { ...file, now }
  const unstarted = { ...shop, jobs: shop.jobs.map(({ progress: _, ...job }) => job) }
  const schedule = scheduleOf(unstarted, earlierPlan ?? [])
  const byPlan = presumeProgress(schedule, shop)
  const reports = listReports(shop, byPlan, shop, reported)
  const facts = new Map<string, Progress | null>()
  for (const { id, progress } of shop.jobs) {
    const report = reports.get(id)
    if (report !== 'gone' && (progress || reported?.[id] || !isAsPlanned)) facts.set(id, report ?? null)
  }
  const progress = isAsPlanned ? presumeProgress(schedule, shop, facts) : facts
  const jobs = shop.jobs.map((job) => {
    const fact = progress.get(job.id) ?? undefined
    if (isAsPlanned) return jobAt(schedule, job, fact, now ?? 0)
    return fact ? withoutEmpty({ ...job, progress: fact, pin: undefined }) : job
  })
  validateInstance({ ...shop, jobs: jobs.map((job) => ({ ...job, pin: undefined })) })
  // A pin in the past is one that the file means as it stands, so pins go only where they cannot all be kept.
  const { instance, notes } = canBePlanned({ ...shop, jobs })
    ? { instance: { ...shop, jobs }, notes: [] }
    : withoutLostPins({ ...shop, jobs }, earlierPlan ?? [])

  const ids = new Set(jobs.map(({ id }) => id))
  const started = jobs.filter(({ id }) => byPlan.has(id))
  const open = started.filter(
    (job) => stateOf(job) === 'waiting' && (job.pin?.start ?? Infinity) >= (now ?? 0),
  )
  const running = started.filter(
    (job) => stateOf(job) === 'under way' && byPlan.get(job.id)!.end !== undefined,
  )
  const gone = (earlierPlan ?? []).filter(({ job, start }) => !ids.has(job) && start >= (now ?? 0))
  const presumed = jobs.filter(({ id }) => progress.get(id) && !facts.has(id))
  const disagreements = notesOf([
    ['Taken to have run as planned', presumed.map(({ id }) => id)],
    ['Started by the earlier plan but not by the file, so planned again', open.map(({ id }) => id)],
    ['Finished by the earlier plan, but still under way by the file', running.map(({ id }) => id)],
    ['Not started by the earlier plan and not in the file, so left out', gone.map(({ job }) => job)],
  ])
  return {
    instance: validateInstance(instance),
    earlierPlan,
    plansAgain: open.some(({ id }) => !reported?.[id]),
    notes: [...disagreements, ...notes],
  }
}

/** A project's plan, on the scale of its present data. */
export function shownPlan(data: Instance, plan: Plan, madeFor: Instance): Plan {
  return planFaults(data, plan).length > 0 ? onScaleOf(data, plan, madeFor) : plan
}

/** Today's list, which has its `now`, in the shop of a project: what the Replan dialog proposes. */
export function replanOfList(
  data: Instance,
  plan: Plan,
  list: Instance,
  { reported, isAsPlanned }: Pick<FileNews, 'reported' | 'isAsPlanned'>,
): Revision {
  const silent = list.jobs.filter(({ id, progress }) => !progress && !reported?.[id]).map(({ id }) => id)
  const doubted = new Set(isAsPlanned ? silent : [])
  const todaysList: TodaysList = { instance: list, reported, countsFrom: 'start', doubted }
  const { now = 0, stated } = onPlanScale(data, todaysList)
  return prepareReplan(data, plan, { now, stated, todaysList })
}
