import { formatNumber, formatPercent } from '@shared/model/format'
import { MEASURES, type MeasureName } from '@shared/model/measures'
import { boundMeets, provenGap, type Method } from '@shared/model/result'
import type { Ending } from '@shared/runs/run'

export const METHOD_WORDS: Record<Method, { label: string; text: string }> = {
  memetic: {
    label: 'Memetic GA',
    text: 'The default. Improves machines and order together. Never worse than ATCH.',
  },
  atch: { label: 'ATCH', text: 'Dispatches by priority in an instant. The baseline for the others.' },
  'ga-atc': { label: 'GA-ATC', text: "Fixes each period's load, then breeds its assignment to machines." },
  mip: { label: 'MIP', text: 'An integer model for small lists. The horizon is a hard limit.' },
  exact: { label: 'Exact', text: 'Searches, then works to prove that no plan is better.' },
}

export const ENDING_TITLES: Record<Ending, string> = {
  finished: 'Finished',
  stopped: 'Stopped',
  refused: 'The run was refused',
  crashed: 'The run broke off',
}

/** Beyond this gap a bound tells a planner nothing. */
export const WEAK_GAP = 0.5

/** What a lower bound proves about the first measure; null where that is too little to tell. */
export function describeProof(first: MeasureName, cost: number, lowerBound: number | null): string | null {
  if (boundMeets(cost, lowerBound)) return `Proven optimal for ${MEASURES[first].goal}`
  if (lowerBound === null || provenGap(cost, lowerBound) > WEAK_GAP) return null
  return `No plan is more than ${formatPercent(provenGap(cost, lowerBound))} better`
}

export function describeGain(cost: number, atchCost: number): string {
  if (Math.abs(cost - atchCost) <= 1e-9 * atchCost) return 'The same as ATCH'
  if (atchCost === 0) return 'Worse than ATCH'
  return `${formatPercent(Math.abs(1 - cost / atchCost))} ${cost < atchCost ? 'better' : 'worse'} than ATCH`
}

/** `4.2 s` or `3 min 05 s` */
export function formatSeconds(seconds: number): string {
  if (seconds < 60) return `${formatNumber(Number(seconds.toFixed(seconds < 0.1 ? 2 : 1)))} s`
  return `${Math.floor(seconds / 60)} min ${String(Math.floor(seconds % 60)).padStart(2, '0')} s`
}
