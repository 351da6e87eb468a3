import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { differenceOf } from '@shared/desk/difference'
import { freeze } from '@shared/desk/freeze'
import { applyMove, type Move, type Refusal } from '@shared/desk/move'
import { withPin, type PinKind } from '@shared/desk/pin'
import { onScaleOf } from '@shared/desk/refit'
import { scheduleOf, type Schedule, type ScheduledJob } from '@shared/desk/schedule'
import { withCalendar } from '@shared/model/clock-time'
import type { Instance } from '@shared/model/instance'
import type { Plan } from '@shared/model/plan'
import { usePacedPlan } from '../solve/paced-plan'
import { useNoticesStore, useProjectStore, useRunStore } from '../stores'
import { presentMoment } from './replan/present-moment'

export type TableName = 'jobs' | 'trips' | 'machines' | 'load' | 'changes'

interface Made {
  instance: Instance
  plan: Plan
}

/** The plan on the planner's desk, and the ways to change it. */
export const useDeskStore = defineStore('desk', () => {
  const project = useProjectStore()
  const run = useRunStore()
  const notices = useNoticesStore()

  const table = ref<TableName>('jobs')
  const current = computed(
    (): Made | null =>
      project.plan && project.planInstance && { instance: project.planInstance, plan: project.plan },
  )
  /** The plan just before the current one. */
  const baseline = shallowRef<Made | null>(
    project.previous && { instance: project.previous.data.instance, plan: project.previous.plan },
  )

  const paced = usePacedPlan()
  const isLive = computed(() => run.isRunning && run.livePlan !== null)
  const schedule = computed((): Schedule | null => {
    if (isLive.value && paced.value) return scheduleOf(paced.value.instance, paced.value.plan)
    const instance = project.planState === 'broken' ? project.planInstance : project.instance
    return instance && project.plan && scheduleOf(instance, project.plan)
  })
  const whyLocked = computed(() => {
    if (run.isRunning) return 'A run is under way.'
    return project.planState === 'broken' ? 'Update the plan first: it no longer matches its data.' : null
  })
  const isEditable = computed(() => whyLocked.value === null)
  const difference = computed(() => {
    const [before, after] = [isLive.value ? current.value : baseline.value, schedule.value]
    return before && after && before.plan !== after.plan
      ? differenceOf(readBeside(after, before), after)
      : null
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
      project.edit(
        `${kind === 'none' ? 'Unpin' : 'Pin'} ${job.id}`,
        withPin({ instance, plan }, row, kind),
        plan,
      )
    })
  }

  /** A calm search from the plan, for a replan's data if that is given. Afterwards it lists what moved. */
  async function search(news?: Parameters<typeof run.update>[0]): Promise<void> {
    const outcome = await run.update(news)
    if (outcome?.result) table.value = 'changes'
    else if (outcome?.error) notices.show('danger', 'The plan stays as it was', [outcome.error])
  }

  /** The same for the present data, with the jobs of the next hours frozen. */
  function searchAfter(frozenHours: number | undefined): Promise<void> {
    if (!frozenHours) return search()
    const [instance, shown] = [project.instance!, schedule.value!]
    const { plan, finish } = scheduleOf(instance, onScaleOf(instance, shown.plan, shown.instance))
    const until = presentMoment(instance, finish).now + 60 * frozenHours
    return search({ frozen: freeze(instance, plan, until).instance })
  }

  watch(
    () => ({
      made: current.value,
      revision: project.content?.desk.planned?.data.revision,
      opening: project.opening,
    }),
    ({ made, revision, opening }, old) => {
      // Only a new id changes a plan's data within one revision, and it moves nothing.
      const isRenamed = revision === old.revision && made?.instance !== old.made?.instance
      if (opening !== old.opening || isRenamed) baseline.value = null
      else if (made?.plan !== old.made?.plan) baseline.value = old.made
    },
  )
  return { table, schedule, isLive, isEditable, whyLocked, difference, drop, pin, search, searchAfter }
})

/** Under other working hours the two plans' minutes are not the same moments, so the older one is carried over. */
function readBeside({ instance: newer }: Schedule, { instance, plan }: Made): Schedule {
  const rows = onScaleOf(newer, plan, instance)
  return scheduleOf(rows === plan ? instance : withCalendar(instance, newer.calendar), rows)
}
