import type { Network } from '../bound/network'
import type { Pricing } from '../bound/pricing'
import type { Track } from '../bound/track'
import { Moments } from './moments'

const IDLE = -1

/**
 * An exact network without changeovers, written out: an arc for each job that can start at each moment. Arcs that no
 * better plan can use are dropped as the prices improve, which makes pricing many times quicker.
 */
export class TimeGraph implements Pricing {
  readonly moments: Moments
  /** A moment's arcs lie from `first[moment]` up to `first[moment + 1]`. */
  readonly first: Int32Array
  /** By arc: its job, the moment at which the machine is free again, and the job's cost. */
  readonly job: Int32Array
  readonly to: Int32Array
  readonly cost: Float64Array
  /** By moment, at the last prices: the least that a machine pays from there on, and the arc that it takes. */
  private readonly toGo: Float64Array
  private readonly choice: Int32Array
  private readonly jobCount: number

  constructor(readonly network: Network) {
    const { tracks, instance } = network
    const { count } = (this.moments = new Moments(network))
    const room = arcsAtMost(tracks)
    this.jobCount = instance.jobs.length
    this.first = new Int32Array(count + 1)
    this.job = new Int32Array(room)
    this.to = new Int32Array(room)
    this.cost = new Float64Array(room)
    this.toGo = new Float64Array(count + 1)
    this.choice = new Int32Array(count)
    for (let moment = 0; moment < count; moment++) this.addArcs(moment)
  }

  get arcCount(): number {
    return this.first[this.moments.count]
  }

  solve(track: Track, prices: Float64Array, toGoByNode: Float64Array, uses: Float64Array): void {
    const { first, job, to, cost, toGo, choice, moments, jobCount } = this
    const { next, trip, count } = moments
    const own = moments.ofTrack[this.network.tracks.indexOf(track)]
    for (let at = own.length - 1; at >= 0; at--) {
      const moment = own[at]
      const fare = prices[jobCount + trip[moment]]
      let best = toGo[next[moment]] - fare
      let chosen = IDLE
      for (let arc = first[moment], end = first[moment + 1]; arc < end; arc++) {
        const value = cost[arc] - prices[job[arc]] + toGo[to[arc]]
        if (value < best) {
          best = value
          chosen = arc
        }
      }
      toGo[moment] = best + fare
      choice[moment] = chosen
    }

    const entry = moments.entries[track.machines[0]]
    toGoByNode[track.entry] = toGo[entry]
    for (let moment = entry; moment < count;) {
      const arc = choice[moment]
      if (arc !== IDLE) {
        uses[job[arc]] += track.machines.length
        uses[jobCount + trip[moment]] += track.machines.length
      }
      moment = arc === IDLE ? next[moment] : to[arc]
    }
  }

  /** What a machine pays for taking the arc, above the least from its moment on. `prices` are the last ones solved. */
  regretOf(moment: number, arc: number, prices: Float64Array): number {
    const fare = prices[this.jobCount + this.moments.trip[moment]]
    return this.cost[arc] - prices[this.job[arc]] + fare + this.regretOfWaiting(moment, this.to[arc])
  }

  regretOfWaiting(moment: number, until: number): number {
    return this.toGo[until] - this.toGo[moment]
  }

  /** Drops the arcs that no path reaches and takes with less regret than `slack`. */
  prune(prices: Float64Array, slack: number): void {
    const { first, job, to, cost } = this
    const { count, entries, nextEvent } = this.moments
    const soFar = new Float64Array(count + 1).fill(Infinity)
    for (const entry of entries) soFar[entry] = 0
    let kept = 0
    for (let moment = 0; moment < count; moment++) {
      const begin = first[moment]
      const event = nextEvent[moment]
      first[moment] = kept
      soFar[event] = Math.min(soFar[event], soFar[moment] + this.regretOfWaiting(moment, event))
      for (let arc = begin; arc < first[moment + 1]; arc++) {
        const regret = soFar[moment] + this.regretOf(moment, arc, prices)
        if (regret >= slack) continue
        if (regret < soFar[to[arc]]) soFar[to[arc]] = regret
        job[kept] = job[arc]
        to[kept] = to[arc]
        cost[kept++] = cost[arc]
      }
    }
    first[count] = kept
  }

  private addArcs(moment: number): void {
    const { moments, network } = this
    const index = moments.track[moment]
    const slot = moments.slot[moment]
    const { jobs, minutes, steps, firstSlot, lastSlot, slotRoom, slotNode, step } = network.tracks[index]
    const node = slotNode[slot]
    let arc = this.first[moment]
    for (let option = 0; option < jobs.length; option++) {
      if (slot < firstSlot[option] || slot > lastSlot[option] || minutes[option] > slotRoom[slot]) continue
      const { weight, due = Infinity } = network.instance.jobs[jobs[option]]
      this.job[arc] = jobs[option]
      this.to[arc] = moments.atNode(index, node + steps[option])
      this.cost[arc++] = network.lateCost(weight, node * step + minutes[option] - due)
    }
    this.first[moment + 1] = arc
  }
}

export function arcsAtMost(tracks: Track[]): number {
  return tracks.reduce((sum, { slotNode, jobs }) => sum + slotNode.length * jobs.length, 0)
}
