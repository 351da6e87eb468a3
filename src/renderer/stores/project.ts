import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { evaluatePlan } from '@shared/model/evaluate'
import type { Instance } from '@shared/model/instance'
import type { Plan } from '@shared/model/plan'
import { DEFAULT_AIM, objectiveOf, type Aim } from '@shared/project/aim'
import type { Display } from '@shared/project/display'
import {
  lastRevision,
  runName,
  withRun,
  type Data,
  type Desk,
  type KeptRun,
  type Planned,
  type Project,
  type RunOrder,
} from '@shared/project/project'
import { withNewId, type Renaming } from '@shared/project/renaming'
import { settleEdit } from '@shared/project/settle-edit'
import { statedOf } from '@shared/project/stated'
import type { RunOutcome } from '@shared/runs/run'
import { useUndoHistory } from './undo-history'

/** `outdated`: the data changed, and the plan still keeps every rule. `broken`: it no longer does. */
export type PlanState = 'none' | 'current' | 'outdated' | 'broken'

export const useProjectStore = defineStore('project', () => {
  const content = shallowRef<Project | null>(null)
  /** Counts the projects opened, so that work begun for one never lands in the next. */
  const opening = shallowRef(0)
  const history = useUndoHistory(() => opened().desk, setDesk)
  /** The plan that the last run replaced. */
  const previous = shallowRef<Planned | null>(null)
  let revisions = 0

  const data = computed(() => content.value?.desk.data ?? null)
  const planned = computed(() => content.value?.desk.planned ?? null)
  const instance = computed(() => data.value?.instance ?? null)
  const plan = computed(() => planned.value?.plan ?? null)
  const runs = computed(() => content.value?.runs ?? [])
  const aim = computed(() => content.value?.aim ?? DEFAULT_AIM)
  const evaluation = computed(() => instance.value && plan.value && evaluatePlan(instance.value, plan.value))

  const planState = computed((): PlanState => {
    if (!evaluation.value) return 'none'
    if (evaluation.value.faults.length > 0) return 'broken'
    return planned.value?.data.revision === data.value?.revision ? 'current' : 'outdated'
  })
  /** The runs whose bound and ATCH cost speak of this data and of the measure that it is planned for. */
  const likeRuns = computed(() =>
    runs.value.filter(
      ({ revision, result }) => revision === data.value?.revision && result.objective[0] === aim.value.first,
    ),
  )
  const lowerBound = computed(() => {
    const bounds = likeRuns.value.flatMap((run) => run.result.lowerBound ?? [])
    return bounds.length > 0 ? Math.max(...bounds) : null
  })

  function opened(): Project {
    if (!content.value) throw new Error('No project is open.')
    return content.value
  }

  function setDesk(desk: Desk): void {
    content.value = { ...opened(), desk }
  }

  function open(project: Project): void {
    content.value = project
    revisions = lastRevision(project)
    previous.value = null
    opening.value++
    history.clear()
  }

  /** Throws an `InputError` when the instance is not valid. Pins that the `shown` plan keeps always are. */
  function revise(next: Instance, shown = plan.value): Data {
    return { instance: settleEdit(next, shown), revision: ++revisions }
  }

  /**
   * One step of undo, named by `label`. Throws an `InputError`, and changes nothing, when the new data
   * is not valid. Give a `plan` that fits the new data to keep it current.
   */
  function edit(label: string, next: Instance, plan?: Plan): void {
    const data = revise(next, plan)
    const { planned } = opened().desk
    history.record(label)
    setDesk({ data, planned: plan ? { plan, data } : planned })
  }

  /** The same for an edit that may give a job or a machine a new id, which the plan then follows. */
  function editRenaming(label: string, next: Instance, renaming: Renaming): void {
    const followed = planned.value && withNewId(planned.value, renaming)
    const data = revise(next, followed?.plan)
    history.record(label)
    setDesk({ data, planned: followed })
  }

  function setPlan(label: string, plan: Plan): void {
    const { data } = opened().desk
    history.record(label)
    setDesk({ data, planned: { plan, data } })
  }

  function keepRun(order: RunOrder, outcome: RunOutcome): void {
    const next = withRun(opened(), order, outcome)
    if (next === content.value) return
    history.record(order.isReplan ? 'Replan' : 'Solve')
    previous.value = planned.value
    content.value = next
  }

  /** Makes a kept run's plan the current one. */
  function adoptRun(run: KeptRun): void {
    setPlan(`Use ${runName(run)}`, run.result.plan)
  }

  function rename(name: string): void {
    content.value = { ...opened(), name }
  }

  function setAim(changes: Partial<Aim>): void {
    content.value = { ...opened(), aim: { ...aim.value, ...changes } }
  }

  function setDisplay(changes: Display): void {
    content.value = { ...opened(), display: { ...opened().display, ...changes } }
  }

  function nameRun(id: number, name: string | undefined): void {
    content.value = { ...opened(), runs: runs.value.map((run) => (run.id === id ? { ...run, name } : run)) }
  }

  function removeRun(id: number): void {
    content.value = { ...opened(), runs: runs.value.filter((run) => run.id !== id) }
  }

  return {
    content,
    opening,
    name: computed(() => content.value?.name ?? ''),
    mapping: computed(() => content.value?.mapping ?? {}),
    aim,
    objective: computed(() => instance.value && objectiveOf(aim.value, instance.value)),
    display: computed((): Display => content.value?.display ?? {}),
    instance,
    /** The instance with its moments as the planner gave them, in clock minutes. */
    stated: computed(() => instance.value && statedOf(instance.value)),
    revision: computed(() => data.value?.revision ?? 0),
    plan,
    /** The instance that the plan was made for: draw a broken plan against this one. */
    planInstance: computed(() => planned.value?.data.instance ?? null),
    planState,
    previous,
    evaluation,
    runs,
    /** The run that gave the current plan; null once it is adjusted by hand. */
    currentRun: computed(() => runs.value.find((run) => run.result.plan === plan.value) ?? null),
    lowerBound,
    atchCost: computed(() => likeRuns.value.findLast((run) => run.atchCost !== null)?.atchCost ?? null),
    undoLabel: history.undoLabel,
    redoLabel: history.redoLabel,
    undo: history.undo,
    redo: history.redo,
    open,
    revise,
    edit,
    editRenaming,
    setPlan,
    keepRun,
    adoptRun,
    nameRun,
    removeRun,
    setAim,
    setDisplay,
    rename,
  }
})
