import { planFaults } from './faults'
import type { Instance } from './instance'
import { measurePlan, type Measures } from './measures'
import type { Plan } from './plan'

export { tardiness } from './measures'

export interface Evaluation {
  /** The total weighted tardiness. */
  cost: number
  lateJobs: number
  longestDelay: number
  finish: number
  measures: Measures
  /** Every broken rule, as a sentence. The plan is valid when there is none. */
  faults: string[]
}

/** Checks a plan against every rule and prices it. This is the reference for all faster code. */
export function evaluatePlan(instance: Instance, plan: Plan, earlier?: Plan): Evaluation {
  const measures = measurePlan(instance, plan, earlier)
  const { weightedTardiness: cost, lateJobs, longestDelay, finish } = measures
  return { cost, lateJobs, longestDelay, finish, measures, faults: planFaults(instance, plan) }
}
