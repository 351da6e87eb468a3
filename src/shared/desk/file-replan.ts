import type { Instance } from '../model/instance'
import type { Plan } from '../model/plan'
import { validateInstance } from '../model/validate'
import { withoutEmpty } from '../model/without-empty'
import { listReports } from './list-progress'
import { canBePlanned, withoutLostPins } from './loose-pins'
import type { Revision, TodaysList } from './news'
import { presumeProgress } from './presumed'
import { notesOf } from './progress-words'
import { onScaleOf } from './refit'
import { scheduleOf, stateOf } from './schedule'

export interface FileNews {
  /** In plan minutes; the instance's own if left out. */
  now?: number
  /** Its instance, where that is known, tells the dates of its minutes. */
  earlier?: { plan: Plan; instance?: Pick<Instance, 'calendar'> }
  reported?: TodaysList['reported']
}

/**
 * A replan with nobody to ask: the file is the truth, and the earlier plan only fills in the machine or the
 * times of a job that the file calls started. The notes say where the two disagree.
 */
export function replanOfFile(
  file: Instance,
  { now = file.now, earlier, reported }: FileNews,
): Revision & { earlierPlan?: Plan } {
  const earlierPlan = earlier && onScaleOf(file, earlier.plan, earlier.instance ?? file)
  const shop = now === undefined ? file : { ...file, now }
  const unstarted = { ...shop, jobs: shop.jobs.map(({ progress: _, ...job }) => job) }
  const byPlan = presumeProgress(scheduleOf(unstarted, earlierPlan ?? []), shop)
  const reports = listReports(shop, byPlan, shop, reported)
  const jobs = shop.jobs.map((job) => {
    const progress = reports.get(job.id)
    return progress && progress !== 'gone' ? withoutEmpty({ ...job, progress, pin: undefined }) : job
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
  const disagreements = notesOf([
    ['Started by the earlier plan but not by the file, so planned again', open.map(({ id }) => id)],
    ['Finished by the earlier plan, but still under way by the file', running.map(({ id }) => id)],
    ['Not started by the earlier plan and not in the file, so left out', gone.map(({ job }) => job)],
  ])
  return { instance: validateInstance(instance), earlierPlan, notes: [...disagreements, ...notes] }
}
