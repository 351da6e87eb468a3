import { computed, type ComputedRef } from 'vue'
import { costOf, type Method } from '@shared/model/result'
import type { KeptRun } from '@shared/project/project'
import type { RunProgress } from '@shared/runs/run'
import { useProjectStore, useRunStore } from '../stores'
import { ENDING_TITLES } from './run-words'

export interface ShownRun extends Omit<RunProgress, 'plan' | 'phase'> {
  method: Method
  status: string
  notices: string[]
  /** The data has been edited since. */
  isOutdated: boolean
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

  return computed(() => {
    if (run.isRunning && run.order) {
      const { settings } = run.order
      const status = run.progress ? (run.progress.phase ?? 'Searching') : 'Starting'
      return {
        ...(run.progress ?? NO_PROGRESS),
        method: settings.method,
        status,
        notices: [],
        isOutdated: false,
      }
    }
    const kept = project.currentRun ?? project.runs.at(-1)
    return kept ? { ...figuresOf(kept), isOutdated: kept.revision !== project.revision } : null
  })
}

function figuresOf(run: KeptRun): Omit<ShownRun, 'isOutdated'> {
  const { id, ending, atchCost, history, generations, notices, result } = run
  const { method, seconds, lowerBound, status, measures } = result
  const cost = costOf(result)
  return {
    method,
    status: `${ENDING_TITLES[ending]} (run ${id})`,
    seconds,
    fraction: 1,
    generation: generations,
    cost,
    measures,
    lowerBound: status === 'optimal' ? cost : lowerBound,
    atchCost,
    history,
    notices,
  }
}
