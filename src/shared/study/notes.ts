import { formatCount } from '../model/format'
import { GENETIC_METHODS } from './design'
import { labelOf } from './paper'
import { completeCases, ratiosOf, type CaseCosts } from './ratios'
import type { Study } from './study'
import { formatEstimate } from './tables'

/** Below this cost a few minutes of one job can multiply a ratio. The benchmarks draw the same line. */
const SMALL_COST = 10

/** What a reader must know before trusting the tables. */
export function notesOn(study: Study): string[] {
  const cases = completeCases(study)
  return [...onZeroCosts(cases), ...onSmallCosts(cases), ...new Set(onFailures(study))]
}

function* onZeroCosts(cases: CaseCosts[]): Generator<string> {
  const zeros = cases.filter(({ costs }) => costs.atch[0] === 0)
  if (zeros.length === 0) return
  yield `ATCH costs 0 on ${zeros.length} of ${formatCount(cases.length, 'instance')}; 0/0 counts as 1.`
  for (const method of GENETIC_METHODS) {
    const runs = zeros.flatMap(({ costs }) => costs[method]).filter((cost) => cost > 0).length
    if (runs === 0) continue
    yield `On these, ${formatCount(runs, 'run')} of ${method} cost more than 0, which counts in the ratio of sums only.`
  }
}

function* onSmallCosts(cases: CaseCosts[]): Generator<string> {
  const large = cases.filter(({ costs }) => costs.atch[0] >= SMALL_COST)
  if (large.length === 0 || large.length === cases.length) return
  const means = GENETIC_METHODS.map(
    (method) => `${formatEstimate(ratiosOf(large, method).meanOfRatios, 3)} for ${method}`,
  )
  yield `Where ATCH costs ${SMALL_COST} or more (${formatCount(large.length, 'instance')}), the mean of ratios is ${means.join(' and ')}.`
}

function* onFailures({ observations }: Study): Generator<string> {
  for (const { trial, result, error } of observations) {
    if (!result) yield `${trial.settings.method} gave no result for ${labelOf(trial.case.recipe)}: ${error}`
  }
}
