import { percent } from '../support/measure'
import {
  aboveZero,
  isHit,
  meanExcess,
  meanGap,
  shareOfHits,
  summedGap,
  worstTardinessGap,
  zeros,
  type Solved,
} from './figures'

export interface Target {
  seconds: number
  text: string
  isMet(runs: Solved[]): boolean
  /** What the target asks for, beyond the mean gap and the hits. */
  figure?(runs: Solved[]): string
  isCold?: boolean
}

const gapWithin = (seconds: number, gap: number): Target => ({
  seconds,
  text: `mean gap at most ${percent(gap)}`,
  isMet: (runs) => meanGap(runs) <= gap,
})

const hitsOf = (seconds: number, share: number): Target => ({
  seconds,
  text: `${100 * share}% of the best values`,
  isMet: (runs) => shareOfHits(runs) >= share,
})

/** By the name of a set's folder, or in `shop` by the first word of an instance's name. */
export const TARGETS: Record<string, Target | undefined> = {
  small: hitsOf(1, 1),
  paper: {
    seconds: 1,
    text: 'five in six optima above 0, mean gap at most 0.02%, every zero',
    isMet: (runs) =>
      shareOfHits(aboveZero(runs)) >= 5 / 6 && meanGap(runs) <= 0.0002 && zeros(runs).every(isHit),
    isCold: true,
  },
  // These three must stay as good as version 0.1.0 was measured to be.
  unrelated: gapWithin(5, -0.0109),
  plant: gapWithin(5, -0.0025),
  large: gapWithin(30, -0.0345),
  ties: {
    seconds: 5,
    text: 'no delay, and changeover time within 10% on average',
    isMet: (runs) => runs.every(({ measures }) => measures.weightedTardiness === 0) && meanGap(runs) <= 0.1,
  },
  late: { seconds: 5, text: 'no more late jobs than the best known', isMet: (runs) => runs.every(isHit) },
  floor: gapWithin(10, 0),
  steps: gapWithin(10, 0),
  replan: {
    seconds: 5,
    text: 'delay within 6%, and at most 2 more moved jobs on average',
    isMet: (runs) => worstTardinessGap(runs) <= 0.06 && meanExcess(runs) <= 2,
    figure: (runs) =>
      `${meanExcess(runs).toFixed(1)} more moved, delay at worst ${percent(worstTardinessGap(runs))} above`,
  },
  'or-single': hitsOf(1, 1),
  'or-parallel': hitsOf(3, 0.95),
  'one-machine-changeovers': {
    seconds: 10,
    text: 'mean gap at most 2%, 40% of the optima above 0, every zero',
    isMet: (runs) => meanGap(runs) <= 0.02 && shareOfHits(aboveZero(runs)) >= 0.4 && zeros(runs).every(isHit),
  },
  'thousand-jobs': gapWithin(10, 0.0005),
  'unrelated-finish': gapWithin(10, 0.05),
  'flexible-finish': gapWithin(20, 0.015),
  'job-shop-tardiness': {
    seconds: 20,
    text: 'summed cost within 3%',
    isMet: (runs) => summedGap(runs) <= 0.03,
    figure: (runs) => `summed gap ${percent(summedGap(runs))}`,
  },
}
