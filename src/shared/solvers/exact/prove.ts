import type { Highs } from 'highs'
import { isTied } from '../../model/features'
import { climbWithBatches } from '../bound/batches'
import type { Dual } from '../bound/dual'
import type { Proof, Work } from '../bound/proof'
import { COARSE, FINE, horizonFor, relax } from '../bound/relax'
import { Resolver } from '../highs/resolver'
import { buildFlowModel } from './flow-model'
import { FlowSearch } from './flow-search'
import { liveArcs } from './live-arcs'
import { SequenceSearch } from './sequence-search'

/** Up to this many jobs, trying the sequences is quicker than refining a grid. */
const FEW_JOBS = 9
/** Up to this many, it is worth trying where no grid is exact. */
const MOST_JOBS_TO_SEQUENCE = 60
/** The same where the bound's prices cannot prune that search. */
export const MOST_JOBS_WITHOUT_PRICES = 16
/** The first flow model has at most this many starts, and each next one three times as many. */
const FIRST_STARTS = 12_000
const MOST_HORIZONS = 4

/** Why a proof was given up before its time ran out. */
export type Obstacle = 'no exact grid' | 'too many jobs' | 'too large'

export interface ProofOptions {
  /** No flow model has more starts than this. */
  mostStarts: number
  onPhase?: (text: string) => void
}

/** Raises the bound and lowers the cost until they meet, the run ends, or an obstacle is met. */
export async function prove(proof: Proof, options: ProofOptions): Promise<Obstacle | undefined> {
  const { instance, costs } = proof
  const jobs = instance.jobs.length
  if (costs && jobs > FEW_JOBS) {
    options.onPhase?.('Raising the lower bound')
    await proof.pursue(climbWithBatches(proof))
  }
  let dual: Dual | undefined
  for (let horizon = horizonFor(proof), tries = 0; costs && tries < MOST_HORIZONS; horizon *= 2, tries++) {
    options.onPhase?.('Raising the lower bound')
    dual = await proof.pursue(relax(proof, horizon, jobs <= FEW_JOBS ? COARSE : FINE))
    if (!dual) return undefined
    if (jobs <= FEW_JOBS || !dual.network.isExact) break

    options.onPhase?.('Searching the starts that the bound leaves')
    const highs = await proof.context.loadHighs()
    const obstacle = await proof.pursue(searchFlows(proof, dual, highs, options.mostStarts))
    if (obstacle !== 'short horizon') return obstacle
  }
  if (isTied(instance)) dual = undefined
  if (proof.isComplete) return undefined
  if (!dual && jobs > MOST_JOBS_WITHOUT_PRICES) return 'too many jobs'
  if (jobs > MOST_JOBS_TO_SEQUENCE) return 'no exact grid'
  options.onPhase?.('Searching the sequences')
  await proof.pursue(new SequenceSearch(proof, dual).run())
  return undefined
}

/**
 * Where the gap leaves too many starts, first settles whether a plan lies in its lower part. That raises
 * the bound or narrows the gap, and either makes the next, larger model worth its time.
 */
export function* searchFlows(
  proof: Proof,
  dual: Dual,
  highs: Highs,
  mostStarts: number,
): Work<'too large' | 'short horizon' | undefined> {
  for (let starts = FIRST_STARTS; starts <= mostStarts && !proof.isComplete; starts *= 3) {
    for (let target = proof.worthFinding; target >= proof.bound; target -= (target - proof.bound) / 3) {
      const live = yield* liveArcs(dual, target - dual.bestValue, starts)
      if (!live && target - proof.bound < 1e-3 * (proof.worthFinding - proof.bound)) break
      if (!live) continue
      const flow = buildFlowModel(dual.network, live)
      const resolver = new Resolver(highs, flow.model, target)
      try {
        if (!(yield* new FlowSearch(proof, dual.network, flow, resolver, target).run()))
          return 'short horizon'
      } finally {
        resolver.dispose()
      }
      break
    }
  }
  return proof.isComplete ? undefined : 'too large'
}
