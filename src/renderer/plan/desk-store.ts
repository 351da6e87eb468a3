import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { differenceOf } from '@shared/desk/difference'
import { applyMove, type Move, type Refusal } from '@shared/desk/move'
import { withPin, type PinKind } from '@shared/desk/pin'
import { scheduleOf, type Schedule, type ScheduledJob } from '@shared/desk/schedule'
import type { Instance } from '@shared/model/instance'
import { usePacedPlan } from '../solve/paced-plan'
import { useNoticesStore, useProjectStore, useRunStore } from '../stores'

export type TableName = 'jobs' | 'trips' | 'machines' | 'load' | 'changes'

/** The plan on the planner's desk, and the ways to change it. */
export const useDeskStore = defineStore('desk', () => {
  const project = useProjectStore()
  const run = useRunStore()
  const notices = useNoticesStore()

  const table = ref<TableName>('jobs')
  /** The plan before the last replan or "Solve the rest". */
  const baseline = shallowRef<Schedule | null>(null)

  const paced = usePacedPlan()
  const isLive = computed(() => run.isRunning && run.livePlan !== null)
  const schedule = computed((): Schedule | null => {
    if (isLive.value && paced.value) return scheduleOf(paced.value.instance, paced.value.plan)
    const instance = project.planState === 'broken' ? project.planInstance : project.instance
    return instance && project.plan && scheduleOf(instance, project.plan)
  })
  const isEditable = computed(() => !run.isRunning && project.planState !== 'broken')
  const difference = computed(() => {
    const [before, after] = [baseline.value, schedule.value]
    // Under another calendar the two plans' minutes are not the same moments.
    const isComparable =
      JSON.stringify(before?.instance.calendar) === JSON.stringify(after?.instance.calendar)
    return before && after && isComparable && before.plan !== after.plan ? differenceOf(before, after) : null
  })

  function drop(outcome: Move | Refusal): void {
    if ('refusal' in outcome) notices.show('warning', 'The job was not moved', [outcome.refusal])
    else if (project.plan) project.setPlan(`Move ${outcome.row.job}`, applyMove(project.plan, outcome))
  }

  function pin({ job, row }: ScheduledJob, kind: PinKind): void {
    const { instance, plan } = project
    if (!instance || !plan) return
    void notices.attempt('The pin was not changed', () => {
      if (job.progress) throw new Error(`Job ${job.id} has already started.`)
      project.edit(`${kind === 'none' ? 'Unpin' : 'Pin'} ${job.id}`, withPin(instance, row, kind), plan)
    })
  }

  /** Searches on from the plan, for a replan's `instance` if one is given, and then lists what moved. */
  async function search(instance?: Instance): Promise<void> {
    const before = schedule.value
    // Of the methods that start from a plan, these two honour every rule.
    const method = run.settings.method === 'exact' ? 'exact' : 'memetic'
    const outcome = await run.solve({ instance, startPlan: before?.plan, settings: { method } })
    if (!outcome?.result) return
    baseline.value = before
    table.value = 'changes'
  }

  watch(
    () => project.opening,
    () => (baseline.value = null),
  )
  return { table, schedule, isLive, isEditable, difference, drop, pin, search }
})
