import type { Plan } from '../../model/plan'
import { climbByDilation } from './dilation'
import { Dual } from './dual'
import { firstPrices } from './first-prices'
import { climbWithMomentum } from './momentum'
import { buildNetwork } from './network'
import type { Proof, Work } from './proof'

/** The first grid cuts a typical job into this many steps, and each next one is finer by `REFINEMENT`. */
export const COARSE = 12
export const FINE = 1500
const REFINEMENT = 5
/** Over all tracks. It holds the bound's memory to some tens of megabytes. */
const MOST_STATES = 1_000_000
const MOST_PRICES_TO_DILATE = 1600
/** With so few prices, the exact climb is cheap enough for the coarse grids too. */
const MOST_PRICES_TO_DILATE_EARLY = 300

/**
 * Raises the bound on ever finer grids, each starting from the prices of the one before, until the grid
 * is exact or has `mostSteps` to a typical job. Gives the last dual, evaluated at its best prices.
 */
export function* relax(proof: Proof, horizon: number, mostSteps: number): Work<Dual> {
  const costs = proof.costs!
  const { instance } = costs
  const typical = typicalMinutes(proof.best.plan) || horizon
  const finestFor = (states: number): number =>
    Math.max((horizon * states) / MOST_STATES, typical / mostSteps)
  let step = Math.max(typical / COARSE, finestFor(instance.machines.length * REFINEMENT))
  let prices = firstPrices(costs, proof.best.plan)
  for (let pace = 0.2; ; pace = 0.03) {
    const network = yield* buildNetwork(costs, horizon, step)
    const finest = finestFor(network.tracks.reduce((sum, { families }) => sum + families, 0))
    const isLast = network.fitsGrid || step < 2 * finest
    const dual = new Dual(network)
    const climbing = climb(proof, dual, prices, pace, isLast)
    while (!climbing.next().done) yield proof.raise(dual.bestValue)
    prices = dual.bestPrices.slice()
    proof.raise(dual.evaluate(prices))
    if (isLast) return dual
    step = Math.max(finest, step / REFINEMENT)
  }
}

/** Somewhat past a good plan's end, so that few jobs gain by leaving the network. */
export function horizonFor({ instance, best }: Pick<Proof, 'instance' | 'best'>): number {
  const finish = finishOf(best.plan)
  return 1.1 * finish + Math.min(finish, instance.periodLength ?? 0) + 1
}

/** Rounds of doubling length while they pay, and on the last grid the exact climb to the top. */
function* climb(proof: Proof, dual: Dual, start: Float64Array, pace: number, isLast: boolean): Work {
  const prices = new Float64Array(dual.prices.length)
  prices.set(start)
  const canDilate = prices.length <= MOST_PRICES_TO_DILATE
  const [leastGain, longestRound] = isLast && !canDilate ? [1e-5, Infinity] : [0.01, 400]
  for (let steps = 100, before = -Infinity; steps <= longestRound; steps *= 2) {
    const { cost } = proof.best
    const moved = yield* climbWithMomentum(dual, prices, pace, steps, cost / prices.length)
    pace = Math.max(pace / 4, Math.min(pace / 1.5, moved / 2))
    const value = dual.evaluate(prices)
    if (!(Math.abs(value - before) > leastGain * cost)) break
    before = value
  }
  const { cost } = proof.best
  if (prices.length <= (isLast ? MOST_PRICES_TO_DILATE : MOST_PRICES_TO_DILATE_EARLY)) {
    yield* climbByDilation(dual, cost, (isLast ? 1e-7 : 1e-4) * cost)
  }
}

export function finishOf(plan: Plan): number {
  return plan.reduce((latest, { end }) => Math.max(latest, end), 0)
}

export function typicalMinutes(plan: Plan): number {
  const minutes = Float64Array.from(plan, ({ start, end }) => end - start).filter((time) => time > 0)
  return minutes.sort()[minutes.length >> 1] ?? 0
}
