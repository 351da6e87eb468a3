import { computed, type ComputedRef } from 'vue'
import type { Calendar, Instance } from '@shared/model/instance'
import { tardiness, type MeasureName } from '@shared/model/measures'
import type { Plan } from '@shared/model/plan'
import { costOf, type Method } from '@shared/model/result'
import { sum } from '@shared/model/sums'
import type { KeptRun } from '@shared/project/project'
import { endingText } from '@shared/runs/reason-words'
import type { RunProgress } from '@shared/runs/run'
import { useProjectStore, useRunStore } from '../stores'
import { ENDING_TITLES } from './run-words'

export interface ShownRun extends Omit<RunProgress, 'plan' | 'phase'> {
  method: Method
  /** The measure that its costs and bounds speak of. */
  first: MeasureName
  calendar: Calendar | undefined
  status: string
  /** The minutes late of all jobs, unweighted; null where its plan or its data is not at hand. */
  delay: number | null
  notices: string[]
  /** Why it ended. */
  ended?: string
  wasImproving?: boolean
  /** The data has been edited since. */
  isOutdated?: boolean
}

const NO_PROGRESS = {
  seconds: 0,
  fraction: 0,
  generation: 0,
  cost: null,
  measures: null,
  lowerBound: null,
  atchCost: null,
  history: [],
}

/** The run under way, or else the one behind the current plan, or else the last. */
export function useShownRun(): ComputedRef<ShownRun | null> {
  const project = useProjectStore()
  const run = useRunStore()
  const liveDelay = computed(
    () => run.order && run.livePlan && delayOf(run.order.data.instance, run.livePlan),
  )

  return computed(() => {
    if (run.isRunning && run.order) {
      const { settings, objective, data } = run.order
      return {
        ...(run.progress ?? NO_PROGRESS),
        method: settings.method,
        first: objective.measures[0],
        calendar: data.instance.calendar,
        status: run.progress ? (run.progress.phase ?? 'Searching') : 'Starting',
        delay: liveDelay.value,
        notices: [],
      }
    }
    const kept = project.currentRun ?? project.runs.at(-1)
    if (!kept) return null
    const { data, planned } = project.content!.desk
    const instance = [data, planned?.data].find((each) => each?.revision === kept.revision)?.instance
    const delay = instance ? delayOf(instance, kept.result.plan) : null
    return { ...figuresOf(kept), delay, isOutdated: kept.revision !== project.revision }
  })
}

function figuresOf(run: KeptRun): Omit<ShownRun, 'delay'> {
  const { id, name, ending, wasImproving, calendar, atchCost, history, generations, notices, result } = run
  const { method, objective, seconds, lowerBound, status, measures } = result
  return {
    method,
    first: objective[0],
    calendar,
    status: `${ENDING_TITLES[ending]} (${name ?? `run ${id}`})`,
    ended: ending === 'finished' || wasImproving ? endingText(run) : undefined,
    wasImproving,
    seconds,
    fraction: 1,
    generation: generations,
    cost: costOf(result),
    measures,
    lowerBound: status === 'optimal' ? costOf(result) : lowerBound,
    atchCost,
    history,
    notices,
  }
}

function delayOf({ jobs }: Instance, plan: Plan): number {
  const ends = new Map(plan.map(({ job, end }) => [job, end]))
  return sum(jobs.map((job) => tardiness(job, ends.get(job.id) ?? -Infinity)))
}
