import { overridden } from '@shared/import/overrides'
import { InputError } from '@shared/model/input-error'
import type { RunRequest } from '@shared/runs/run'
import type { Settings } from '@shared/solvers/settings'
import type { Earlier } from './earlier-plan'
import { readJobFiles, type JobFileOptions } from './job-file'
import { tell } from './terminal'

export interface RequestOptions extends JobFileOptions {
  from?: string
  asPlanned?: boolean
}

/** What the files and options ask for. The code for replans and projects is loaded only where they are used. */
export async function readRequest(
  paths: string[],
  options: RequestOptions,
  settings: Settings,
): Promise<RunRequest & { settings: Settings }> {
  const { from, now, asPlanned } = options
  const earlier = from === undefined ? undefined : await (await import('./earlier-plan')).readEarlier(from)
  const shop = now === undefined ? undefined : earlier?.data
  const { instance, reported, aim, isList } = await readJobFiles(paths, options, shop?.calendar?.start)
  if (asPlanned && (!earlier || instance.now === undefined))
    throw new InputError('--as-planned needs the earlier plan in --from, and the moment in --now.')
  if (aim && settings.objective === null) {
    const { calmObjectiveOf, objectiveOf } = await import('@shared/project/aim')
    const { measures, tolerance } = (earlier ? calmObjectiveOf : objectiveOf)(aim, instance)
    settings = { ...settings, objective: measures, tolerance: settings.tolerance ?? tolerance }
  }
  if (!earlier && now === undefined) return { instance, settings }

  if (earlier && isForeign(earlier, instance.jobs)) {
    tell(`The plan of ${from} has none of these jobs, so all of them count as new.`)
  }
  const { replanOfFile, replanOfList, shownPlan } = await import('@shared/desk/file-replan')
  if (isList && shop && earlier?.instance) {
    const data = overridden(shop, { periodLength: options.period, loadMax: options.loadMax }).instance
    const earlierPlan = shownPlan(data, earlier.plan, earlier.instance)
    const replan = replanOfList(data, earlierPlan, instance, { reported, isAsPlanned: asPlanned })
    replan.notes.forEach(tell)
    return { instance: replan.instance, earlierPlan, settings }
  }
  const replan = replanOfFile(instance, { earlier, reported, isAsPlanned: asPlanned })
  replan.notes.forEach(tell)
  if (replan.plansAgain && !asPlanned) tell('If those jobs have run as planned, add --as-planned.')
  return { instance: replan.instance, earlierPlan: replan.earlierPlan, settings }
}

function isForeign({ plan }: Earlier, jobs: { id: string }[]): boolean {
  const ids = new Set(jobs.map(({ id }) => id))
  return plan.length > 0 && ids.size > 0 && !plan.some(({ job }) => ids.has(job))
}
