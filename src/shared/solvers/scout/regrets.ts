import { firstOf, toggle, wordsFor } from '../job-sets'
import type { TimeGraph } from './time-graph'

/** Below this share of the slack, a regret is left out of a sum. */
const NEGLIGIBLE = 1e-5

/** Very many partial plans have no regret at all. Of those, a beam favours the ones that drift least from a good plan. */
export interface Anchor {
  /** By job. */
  starts: Float64Array
  /** The most that drift adds to a plan's regret, as a share of the slack. */
  pull: number
}

/**
 * A graph as one set of prices sees it. Any plan costs the dual's value plus its regrets: those of its starts and
 * waits, and the fares of the slots that it leaves empty. None of them is below 0.
 */
export class Regrets {
  /** A plan within the slack has less regret than this, whatever its drift. */
  readonly limit: number
  /** In the graph's ranges, but with each moment's least regret first. */
  readonly arcs: Int32Array
  readonly ofArc: Float64Array
  /** By moment: of waiting for its next event. */
  readonly ofWait: Float64Array
  private readonly jobCount: number
  private readonly words: number
  /** By moment, then job: its least regret from then on. And by moment, the set of jobs for which that counts. */
  private readonly least: Float32Array
  private readonly pressing: Int32Array
  private readonly fares: Float64Array
  private readonly capacity: number

  /** `prices` are the last that the graph was solved for. */
  constructor(graph: TimeGraph, prices: Float64Array, slack: number, { starts, pull }: Anchor) {
    const { first, job, moments, network } = graph
    const { count, nextEvent, minute } = moments
    const jobCount = (this.jobCount = network.instance.jobs.length)
    const words = (this.words = wordsFor(jobCount))
    const arcs = (this.arcs = new Int32Array(graph.arcCount))
    const ofArc = (this.ofArc = new Float64Array(graph.arcCount))
    const least = (this.least = new Float32Array((count + 1) * jobCount).fill(Infinity, count * jobCount))
    const pressing = (this.pressing = new Int32Array((count + 1) * words).fill(-1, count * words))
    this.ofWait = Float64Array.from(nextEvent, (event, moment) => graph.regretOfWaiting(moment, event))
    this.limit = (1 + pull) * slack
    this.fares = prices.slice(jobCount)
    this.capacity = network.trips?.capacity ?? 0

    const driftRate = (pull * slack) / (jobCount * network.horizon)
    const negligible = Math.fround(NEGLIGIBLE * slack)
    for (let moment = count - 1; moment >= 0; moment--) {
      least.copyWithin(moment * jobCount, (moment + 1) * jobCount, (moment + 2) * jobCount)
      pressing.copyWithin(moment * words, (moment + 1) * words, (moment + 2) * words)
      for (let arc = first[moment]; arc < first[moment + 1]; arc++) {
        const drift = Math.min(network.horizon, Math.abs(minute[moment] - starts[job[arc]]))
        const regret = Math.fround((ofArc[arc] = graph.regretOf(moment, arc, prices) + driftRate * drift))
        const at = moment * jobCount + job[arc]
        if (regret <= negligible && least[at] > negligible) toggle(pressing, moment * words, job[arc])
        if (regret < least[at]) least[at] = regret
        arcs[arc] = arc
      }
      arcs.subarray(first[moment], first[moment + 1]).sort((a, b) => ofArc[a] - ofArc[b])
    }
  }

  /** The least regret of a set of jobs, if none starts before the moment. */
  ahead(moment: number, jobs: Int32Array): number {
    const { least, pressing, words, jobCount } = this
    let sum = 0
    for (let word = 0; word < words; word++) {
      for (let bits = jobs[word] & pressing[moment * words + word]; bits !== 0; bits &= bits - 1)
        sum += least[moment * jobCount + firstOf(word, bits)]
    }
    return sum
  }

  /** Of the slots left empty from a trip with this load until a later one. */
  ofEmptySlots(trip: number, load: number, laterTrip: number): number {
    let sum = -load * this.fares[trip]
    for (; trip < laterTrip; trip++) sum += this.capacity * this.fares[trip]
    return sum
  }
}
