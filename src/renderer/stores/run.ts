import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { withoutProof } from '@shared/desk/freeze'
import { isTied } from '@shared/model/features'
import type { Instance } from '@shared/model/instance'
import type { Plan } from '@shared/model/plan'
import type { Method } from '@shared/model/result'
import { calmObjectiveOf, objectiveOf } from '@shared/project/aim'
import { DEFAULT_PREFERENCES } from '@shared/project/preferences'
import { withRunSoFar, type Project, type RunOrder } from '@shared/project/project'
import type { Run, RunOutcome, RunProgress } from '@shared/runs/run'
import type { Settings } from '@shared/solvers/settings'
import { host } from '../host'
import { useActivityStore } from './activity'
import { useProjectStore } from './project'

interface SolveOptions {
  /** A replan's data. It becomes the project's with the new plan, in one step of undo, or not at all. */
  instance?: Instance
  /** The data with pins that hold for this run alone. It is searched in the data's place, and proves nothing. */
  frozen?: Instance
  /** It need not fit the data any more. */
  startPlan?: Plan
  /** Makes the run calm: it moves as few jobs of this plan as it can. It is also the start, without a `startPlan`. */
  earlierPlan?: Plan
  /** The share of the first measure that a calm run may spend on that, in place of the project's. */
  tolerance?: number
  /** For this run alone. */
  settings?: Partial<Settings>
}

/** The planner's own run: one at a time, and its plan becomes the project's. */
export const useRunStore = defineStore('run', () => {
  const project = useProjectStore()
  const activity = useActivityStore()

  const settings = shallowRef(DEFAULT_PREFERENCES.settings)
  const active = shallowRef<Run | null>(null)
  /** Of the run under way, or else of the last one. */
  const order = shallowRef<RunOrder | null>(null)
  const progress = shallowRef<RunProgress | null>(null)
  const livePlan = shallowRef<Plan | null>(null)
  const outcome = shallowRef<RunOutcome | null>(null)

  function configure(changes: Partial<Settings>): void {
    settings.value = { ...settings.value, ...changes }
  }

  /** Gives null when no run could start, or when another project was opened meanwhile. */
  async function solve(options: SolveOptions = {}): Promise<RunOutcome | null> {
    if (active.value || !project.content) return null
    const { instance, frozen, startPlan, earlierPlan, tolerance, settings: overrides } = options
    const data = instance ? project.revise(instance) : project.content.desk.data
    const objective = earlierPlan
      ? calmObjectiveOf(project.aim, data.instance, tolerance)
      : objectiveOf(project.aim, data.instance)
    const asked: RunOrder = {
      data,
      settings: {
        ...settings.value,
        ...overrides,
        objective: objective.measures,
        tolerance: objective.tolerance,
      },
      objective,
      continued: !!(startPlan ?? earlierPlan),
      isReplan: !!instance,
    }
    reset(asked)
    const request = { instance: frozen ?? data.instance, settings: asked.settings, startPlan, earlierPlan }
    const run = host.solve(request, (report) => {
      if (order.value !== asked) return
      progress.value = frozen ? { ...report, lowerBound: null, atchCost: null } : report
      livePlan.value = report.plan ?? livePlan.value
    })
    active.value = run

    const ended = frozen ? withoutProof(await run.outcome) : await run.outcome
    if (order.value !== asked) return null
    project.keepRun(asked, ended)
    outcome.value = ended
    active.value = null
    return ended
  }

  /** Searches on from the current plan. */
  function resume(): Promise<RunOutcome | null> {
    return solve({ startPlan: project.plan ?? undefined, settings: searchingOn(['mip', 'exact']) })
  }

  /** Fits the current plan to the data, and moves as few of its jobs as it can. */
  function update(news: Pick<SolveOptions, 'instance' | 'frozen'> = {}): Promise<RunOutcome | null> {
    return solve({ ...news, earlierPlan: project.plan ?? undefined, settings: searchingOn(['exact']) })
  }

  /** The chosen method stays if it is one of those that are `able`. */
  function searchingOn(able: Method[]): Partial<Settings> {
    const { method, seed } = settings.value
    // The same seed would walk the same path again.
    return { method: able.includes(method) ? method : 'memetic', seed: seed + project.runs.length }
  }

  function stop(): void {
    active.value?.stop()
  }

  /** The project as it would be if the run under way ended now. */
  function projectSoFar(ending: 'stopped' | 'crashed'): Project | null {
    if (!project.content || !active.value || !order.value || !progress.value) return project.content
    return withRunSoFar(
      project.content,
      order.value,
      { ...progress.value, plan: livePlan.value ?? undefined },
      ending,
    )
  }

  function reset(next: RunOrder | null): void {
    order.value = next
    active.value = progress.value = livePlan.value = outcome.value = null
  }

  watch(
    () => project.opening,
    () => {
      stop()
      reset(null)
    },
    { flush: 'sync' },
  )
  watch(
    () => active.value && (progress.value?.fraction ?? 0),
    (fraction) => activity.report('solve', fraction),
  )

  // A run may have spent workers, and an edit says that the planner is still there.
  watch(
    () => !active.value && project.content?.desk.data.instance,
    (instance) => instance && host.warmUp({ isTied: isTied(instance) }),
    { immediate: true },
  )

  const isRunning = computed(() => active.value !== null)
  return {
    settings,
    isRunning,
    order,
    progress,
    livePlan,
    outcome,
    configure,
    solve,
    resume,
    update,
    stop,
    projectSoFar,
  }
})
