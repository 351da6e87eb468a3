import type { Instance } from '../../model/instance'
import { sum } from '../../model/sums'
import { climbByDilation } from '../bound/dilation'
import { Dual } from '../bound/dual'
import { firstPrices } from '../bound/first-prices'
import { byTheMinute, type JobCosts } from '../bound/job-costs'
import { groupMachines } from '../bound/machine-groups'
import { climbWithMomentum } from '../bound/momentum'
import { buildNetwork, type Network } from '../bound/network'
import type { Work } from '../bound/proof'
import { horizonFor } from '../bound/relax'
import { runToEnd } from '../generators'
import type { PricedPlan } from '../solver'
import { arcsAtMost, TimeGraph } from './time-graph'

/** They hold the graph and its regrets to some tens of megabytes. */
const MOST = { moments: 40_000, momentsTimesJobs: 2e6 }
const MOMENTUM = { pace: 0.1, steps: 60 }
/** As a share of the cost. Finer prices steer a beam no better. */
const PRECISION = 1e-5
/** The graph is pruned whenever the slack has fallen to this share. */
const PRUNING = 0.7
/** In one step of the climb: for an arc, for a moment, and for a pair of prices. */
const WORK = { arc: 0.012, moment: 0.02, pair: 0.011 }
/** What it takes to find useful prices, roughly: steps for each job, and the share of the arcs that they see. */
const USUAL = { steps: 5, arcs: 0.6 }

/** A shop's graph, and the climb to its best prices. */
export class Survey {
  readonly graph: TimeGraph
  private readonly dual: Dual
  private readonly climbing: Work
  private slack = Infinity

  /** Null if the times fit no grid that is small enough, or if useful prices would take more than `mostWork`. */
  static of(instance: Instance, best: PricedPlan, mostWork: number): Survey | null {
    const { length: jobCount } = instance.jobs
    const costs: JobCosts = { instance, lateCost: byTheMinute, isExact: true }
    const horizon = horizonFor({ instance, best })
    const mostMoments = Math.min(MOST.moments, MOST.momentsTimesJobs / jobCount)
    const tracks = groupMachines(instance, horizon / mostMoments).length
    // This step keeps even a network that is refused below quick to build.
    const network = runToEnd(buildNetwork(costs, horizon, (horizon * tracks) / mostMoments))
    const arcs = arcsAtMost(network.tracks)
    const moments = sum(network.tracks.map(({ slotNode }) => slotNode.length))
    const work = USUAL.steps * jobCount * workOfStep(USUAL.arcs * arcs, moments, jobCount)
    if (!network.isExact || moments > mostMoments || work > mostWork) return null
    return new Survey(network, firstPrices(costs, best.plan), best.cost)
  }

  private constructor(network: Network, jobPrices: Float64Array, cost: number) {
    this.graph = new TimeGraph(network)
    this.dual = new Dual(network, this.graph)
    const start = new Float64Array(this.dual.prices.length)
    start.set(jobPrices)
    this.climbing = climbFrom(this.dual, start, cost)
  }

  /** Whether the prices prove that no plan costs less than the target. */
  get isExhausted(): boolean {
    return this.slack <= 0
  }

  /** Takes so many steps, unless it reaches the top or a proof. Yields the work that it has done. */
  *climb(steps: number, target: () => number): Generator<number, void> {
    const { dual, graph } = this
    for (; steps > 0 && !this.isExhausted && !this.climbing.next().done; steps--) {
      yield workOfStep(graph.arcCount, graph.moments.count, dual.prices.length)
      const slack = target() - dual.value
      if (slack < PRUNING * this.slack) graph.prune(dual.prices, (this.slack = slack))
    }
  }

  /** Lends the graph, solved for the best prices so far and pruned for them. */
  atBestPrices<Outcome>(target: number, use: (prices: Float64Array, slack: number) => Outcome): Outcome {
    const { dual, graph } = this
    const standpoint = dual.prices.slice()
    const jobCount = graph.network.instance.jobs.length
    const slack =
      target - dual.evaluate(dual.bestPrices.map((price, at) => (at < jobCount ? price : Math.max(0, price))))
    graph.prune(dual.prices, slack)
    const outcome = use(dual.prices, slack)
    // The climb must find the dual as it left it.
    dual.evaluate(standpoint)
    return outcome
  }
}

function* climbFrom(dual: Dual, start: Float64Array, cost: number): Work {
  yield* climbWithMomentum(dual, start, MOMENTUM.pace, MOMENTUM.steps, cost / start.length)
  yield* climbByDilation(dual, cost, PRECISION * cost)
}

function workOfStep(arcs: number, moments: number, prices: number): number {
  return WORK.arc * arcs + WORK.moment * moments + WORK.pair * prices ** 2
}
