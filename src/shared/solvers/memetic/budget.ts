import { isReplayable, type SolverContext, type Task } from '../solver'
import { tune } from './tune'

/** How much work a search may do in all, counted in moves drawn. Its efforts are scaled to this. */
export type Budget = (workDone: number) => number

/** The length that a search plans for when only a stall ends it, and the most that it plans for at all. */
const USUAL_GENERATIONS = 200
/** Until the pace has been measured. */
const USUAL_WORK_PER_SECOND = 3e6

export function budgetOf({ settings, instance }: Task, context: SolverContext): Budget {
  if (isReplayable(settings)) {
    const generations = Math.min(settings.generations ?? Infinity, USUAL_GENERATIONS)
    return () => generations * tune.perGeneration * instance.jobs.length
  }
  const began = context.elapsed()
  return (workDone) => {
    const now = context.elapsed()
    const pace = workDone > 0 && now > began ? workDone / (now - began) : USUAL_WORK_PER_SECOND
    return workDone + pace * Math.max(0, settings.timeLimit! - now)
  }
}
