import { isReplayable, type SolverContext, type Task } from '../solver'

/** How much work, in moves drawn, a search may do in all, given what it has done. It scales its efforts to that. */
export type Budget = (workDone: number) => number

/** A replayable search plans for its generations, up to this many, and for so much work in each. */
const MOST_GENERATIONS = 200
const WORK_PER_JOB_AND_GENERATION = 400
/** Stands in for the pace until it has been measured, and wherever the clock must have no say. */
export const USUAL_WORK_PER_SECOND = 3e6

export function budgetOf({ settings, instance }: Task, context: SolverContext): Budget {
  if (isReplayable(settings)) {
    const generations = Math.min(settings.generations ?? Infinity, MOST_GENERATIONS)
    return () => generations * WORK_PER_JOB_AND_GENERATION * instance.jobs.length
  }
  const began = context.elapsed()
  return (workDone) => {
    const now = context.elapsed()
    const pace = workDone > 0 && now > began ? workDone / (now - began) : USUAL_WORK_PER_SECOND
    return workDone + pace * Math.max(0, settings.timeLimit! - now)
  }
}
