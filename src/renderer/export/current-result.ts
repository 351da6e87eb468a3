import type { ExportedResult } from '@shared/export/handout'
import { InputError } from '@shared/model/input-error'
import type { Instance } from '@shared/model/instance'
import { measurePlan } from '@shared/model/measures'
import { resultOf } from '@shared/model/result'
import { useProjectStore, useRunStore } from '../stores'

/** The project's current plan as a result, or an `InputError` that says why it cannot be handed out. */
export function currentResult(): { instance: Instance; result: ExportedResult } {
  const project = useProjectStore()
  const { instance, plan, objective, lowerBound, currentRun } = project
  if (!instance || !plan || !objective) throw new InputError('There is no plan yet. Solve first.')
  if (project.planState === 'broken')
    throw new InputError('The plan no longer fits the data. Solve again first.')

  const named = { ...instance, name: instance.name ?? project.name }
  if (currentRun?.revision === project.revision) {
    const { result } = currentRun
    // The project's bound is the best of all runs, but only of those for the measure that is chosen now.
    const bound = result.objective[0] === objective.measures[0] ? lowerBound : result.lowerBound
    const aim = { measures: result.objective, tolerance: result.tolerance }
    return { instance: named, result: resultOf(instance, result, aim, { ...result, lowerBound: bound }) }
  }
  // Without any run, the plan is that of an applied what-if.
  const {
    method = 'memetic',
    seed = useRunStore().settings.seed,
    seconds = 0,
  } = (currentRun ?? project.runs.at(-1))?.result ?? {}
  const found = { plan, measures: measurePlan(instance, plan), lowerBound, seconds }
  return {
    instance: named,
    result: { ...resultOf(instance, { method, seed }, objective, found), adjusted: true },
  }
}
