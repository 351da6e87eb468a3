import type { Plan } from './plan'

export const METHODS = ['atch', 'ga-atc', 'memetic', 'mip', 'exact'] as const
export type Method = (typeof METHODS)[number]

export interface Result {
  format: 'loadmax-result'
  version: 1
  method: Method
  seed: number
  status: 'feasible' | 'optimal'
  totalWeightedTardiness: number
  lowerBound: number | null
  seconds: number
  plan: Plan
}

/** Whether a lower bound proves a cost optimal, up to the rounding of floating-point sums. */
export function boundMeets(cost: number, lowerBound: number | null): boolean {
  return cost === 0 || (lowerBound !== null && cost - lowerBound <= 1e-9 * cost)
}

/** The share of a cost that might still be saved: `1 − bound / cost`. */
export function provenGap(cost: number, lowerBound: number): number {
  return boundMeets(cost, lowerBound) ? 0 : 1 - lowerBound / cost
}
