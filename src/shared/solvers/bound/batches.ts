import { sum } from '../../model/sums'
import { BatchPricer } from './batch-pricing'
import { Dual } from './dual'
import { firstPrices } from './first-prices'
import { climbWithMomentum } from './momentum'
import { buildNetwork, type Network } from './network'
import type { Proof, Work } from './proof'
import { COARSE, finishOf, typicalMinutes } from './relax'

/** Steps to a typical job on the second grid. */
const FINE = 40
/** Batches are priced for every job at every step, so a larger network would take too long. */
const MOST_STARTS = 5_000_000
/** Of one track. They hold the memory to some tens of megabytes. */
const MOST_STARTS_OF_A_TRACK = 1_500_000
const MOST_LABELS = 1_500_000
/** As a share of the cost: a round that gains less is the last. */
const LEAST_GAIN = 0.001

/** More labels remember more of a batch, and each costs time. The later rounds start from the earlier ones' prices. */
const ROUNDS = [
  { grid: COARSE, labels: 8, pace: 0.1, steps: 100 },
  { grid: FINE, labels: 8, pace: 0.03, steps: 40 },
  { grid: FINE, labels: 16, pace: 0.02, steps: 100 },
  { grid: FINE, labels: 32, pace: 0.01, steps: 200 },
  { grid: FINE, labels: 64, pace: 0.005, steps: 400 },
]

/** Raises the bound of a shop with changeovers by the rule that no job runs twice in a batch. */
export function* climbWithBatches(proof: Proof): Work {
  if (!proof.instance.changeovers?.length) return
  const costs = proof.costs!
  const { plan } = proof.best
  const [horizon, typical] = [finishOf(plan), typicalMinutes(plan)]
  const fits = (grid: number): boolean => ((grid * horizon) / typical) * plan.length <= MOST_STARTS_OF_A_TRACK
  if (!fits(COARSE)) return
  let network = yield* buildNetwork(costs, horizon, typical / COARSE)
  if (network.tracks.every(({ families }) => families === 1) || startsOf(network) > MOST_STARTS) return

  const plain = new Dual(network)
  const prices = plain.prices.slice()
  prices.set(firstPrices(costs, plan))
  yield* climb(proof, plain, prices, 0.2, 100)
  for (const [round, { grid, labels, pace, steps }] of ROUNDS.entries()) {
    if (round > 0 && grid !== ROUNDS[round - 1].grid && fits(grid)) {
      const finer = yield* buildNetwork(costs, horizon, typical / grid)
      if (startsOf(finer) <= MOST_STARTS) network = finer
    }
    const states = Math.max(...network.tracks.map(({ nodes, families }) => nodes * families))
    const room = Math.max(2, Math.min(labels, Math.floor(MOST_LABELS / states)))
    const before = proof.bound
    yield* climb(proof, new Dual(network, new BatchPricer(network, room)), prices, pace, steps)
    if (round > 1 && proof.bound - before < LEAST_GAIN * proof.best.cost) return
  }
}

function* climb(proof: Proof, dual: Dual, prices: Float64Array, pace: number, steps: number): Work {
  const climbing = climbWithMomentum(dual, prices, pace, steps, proof.best.cost / prices.length)
  while (!climbing.next().done) yield proof.raise(dual.bestValue)
}

function startsOf({ tracks }: Network): number {
  return sum(tracks.map(({ nodes, jobs }) => nodes * jobs.length))
}
