import { valueOf } from '@shared/model/measures'
import { mean, sum } from '@shared/model/sums'
import type { Case } from '../support/instance-sets'
import { reaches, type Measured } from '../support/measure'

export type Solved = Case & Measured

/** A gap to less than this would be noise. */
const LEAST_FOR_A_GAP = 10

export const valueOfRun = ({ measure, measures }: Solved): number => valueOf(measure, measures)
export const isHit = (run: Solved): boolean => reaches(valueOfRun(run), run.bestKnown)
export const aboveZero = (runs: Solved[]): Solved[] => runs.filter(({ bestKnown }) => bestKnown > 0)
export const zeros = (runs: Solved[]): Solved[] => runs.filter(({ bestKnown }) => bestKnown === 0)
export const hits = (runs: Solved[]): string => `${runs.filter(isHit).length} of ${runs.length}`
export const shareOfHits = (runs: Solved[]): number => runs.filter(isHit).length / runs.length

/** NaN where no best known value is large enough. */
export function meanGap(runs: Solved[]): number {
  const counted = runs.filter(({ bestKnown }) => bestKnown >= LEAST_FOR_A_GAP)
  return counted.length > 0 ? mean(counted.map((run) => valueOfRun(run) / run.bestKnown - 1)) : NaN
}

export function summedGap(runs: Solved[]): number {
  return sum(runs.map(valueOfRun)) / sum(runs.map(({ bestKnown }) => bestKnown)) - 1
}

export function meanExcess(runs: Solved[]): number {
  return mean(runs.map((run) => valueOfRun(run) - run.bestKnown))
}

/** How far the worst run's weighted tardiness is above the least known. */
export function worstTardinessGap(runs: Solved[]): number {
  return Math.max(
    ...runs.map(
      ({ measures, weightedTardiness = NaN }) => measures.weightedTardiness / weightedTardiness - 1,
    ),
  )
}

export function millionMovesASecond(runs: Measured[]): string {
  const rate = sum(runs.map(({ moves = NaN }) => moves)) / sum(runs.map(({ seconds }) => seconds)) / 1e6
  return rate > 0 ? rate.toFixed(1) : ''
}
