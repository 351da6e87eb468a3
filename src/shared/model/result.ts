import type { Instance } from './instance'
import { valueOf, type MeasureName, type Measures } from './measures'
import type { Objective } from './objective'
import type { Plan } from './plan'

export const METHODS = ['atch', 'ga-atc', 'memetic', 'mip', 'exact'] as const
export type Method = (typeof METHODS)[number]

export interface Result {
  format: 'loadmax-result'
  version: 1
  method: Method
  seed: number
  objective: MeasureName[]
  /** A share: 0.05 is 5%. */
  tolerance: number
  /** This and `lowerBound` speak of the objective's first measure. */
  status: 'feasible' | 'optimal'
  totalWeightedTardiness: number
  measures: Measures
  lowerBound: number | null
  seconds: number
  plan: Plan
}

/** The result of a run that has found this plan. It is optimal only if its own first measure meets the bound. */
export function resultOf(
  { horizon = Infinity }: Instance,
  { method, seed }: Pick<Result, 'method' | 'seed'>,
  { measures: objective, tolerance }: Objective,
  { plan, measures, lowerBound, seconds }: Pick<Result, 'plan' | 'measures' | 'lowerBound' | 'seconds'>,
): Result {
  return {
    format: 'loadmax-result',
    version: 1,
    method,
    seed,
    objective,
    tolerance,
    status: boundMeets(costOf({ objective, measures }), lowerBound) ? 'optimal' : 'feasible',
    totalWeightedTardiness: measures.weightedTardiness,
    measures,
    lowerBound,
    seconds,
    plan: plan.map(({ job, machine, period, start, end }) => ({
      job,
      machine,
      period,
      start,
      end,
      ...(period !== null && period > horizon && { afterHorizon: true }),
    })),
  }
}

/** The value of a result's first measure. */
export function costOf({ objective, measures }: Pick<Result, 'objective' | 'measures'>): number {
  return valueOf(objective[0], measures)
}

/** Whether a lower bound proves a cost optimal, up to the rounding of floating-point sums. */
export function boundMeets(cost: number, lowerBound: number | null): boolean {
  return cost === 0 || (lowerBound !== null && cost - lowerBound <= 1e-9 * Math.abs(cost))
}

/** The share of a cost that might still be saved: `1 − bound / cost`. */
export function provenGap(cost: number, lowerBound: number): number {
  return boundMeets(cost, lowerBound) ? 0 : 1 - lowerBound / cost
}
