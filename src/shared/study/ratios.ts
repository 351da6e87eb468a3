import type { Method } from '../model/result'
import { sum } from '../model/sums'
import { GENETIC_METHODS, type Case, type GeneticMethod } from './design'
import { isAt, labelOf, type Group } from './paper'
import type { Study } from './study'

/** A figure's mean over the replications, and its sample standard deviation where there are several. */
export interface Estimate {
  mean: number
  spread: number | null
}

export interface Ratios {
  meanOfRatios: Estimate
  ratioOfSums: Estimate
}

export interface GroupRatios {
  label: string
  paper: number
  instances: number
  /** Null until the group has an instance. */
  ours: Record<GeneticMethod, Ratios> | null
}

/** An instance with each method's costs, by replication. */
export interface CaseCosts {
  case: Case
  costs: Record<Method, number[]>
}

export function costsByCase({ observations }: Study, set: Case['set']): CaseCosts[] {
  const byCase = new Map<Case, CaseCosts['costs']>()
  for (const { trial, result } of observations) {
    if (trial.case.set !== set || !result) continue
    const costs = byCase.get(trial.case) ?? { atch: [], 'ga-atc': [], memetic: [], mip: [], exact: [] }
    costs[trial.settings.method].push(result.totalWeightedTardiness)
    byCase.set(trial.case, costs)
  }
  return [...byCase].map(([studied, costs]) => ({ case: studied, costs }))
}

/** Only instances with all their runs count, so that every column speaks of the same ones. */
export function completeCases(study: Study): CaseCosts[] {
  return costsByCase(study, 'main').filter(
    ({ costs }) =>
      costs.atch.length > 0 &&
      GENETIC_METHODS.every((method) => costs[method].length === study.design.replications),
  )
}

export function ratiosByGroup(study: Study, groups: Group[]): GroupRatios[] {
  const complete = completeCases(study)
  return groups.map(({ levels, paper }) => {
    const cases = complete.filter((one) => isAt(levels, one.case.recipe))
    const ours =
      cases.length > 0 ? { 'ga-atc': ratiosOf(cases, 'ga-atc'), memetic: ratiosOf(cases, 'memetic') } : null
    return { label: labelOf(levels), paper, instances: cases.length, ours }
  })
}

/** 0/0 counts as 1. A cost above 0 where ATCH's is 0 gives infinity. */
export function ratio(cost: number, atchCost: number): number {
  return cost === atchCost ? 1 : cost / atchCost
}

export function estimate(values: number[]): Estimate {
  const mean = sum(values) / values.length
  const squares = sum(values.map((value) => (value - mean) ** 2))
  return { mean, spread: values.length > 1 ? Math.sqrt(squares / (values.length - 1)) : null }
}

/** Works out both figures for each replication by itself. One infinite ratio would hide all others in a mean. */
export function ratiosOf(cases: CaseCosts[], method: GeneticMethod): Ratios {
  const atch = cases.map(({ costs }) => costs.atch[0])
  const replications = cases[0].costs[method].map((_, index) =>
    cases.map(({ costs }) => costs[method][index]),
  )
  const finiteRatios = (costs: number[]): number[] =>
    costs.map((cost, index) => ratio(cost, atch[index])).filter(Number.isFinite)
  return {
    meanOfRatios: estimate(replications.map((costs) => estimate(finiteRatios(costs)).mean)),
    ratioOfSums: estimate(replications.map((costs) => ratio(sum(costs), sum(atch)))),
  }
}
