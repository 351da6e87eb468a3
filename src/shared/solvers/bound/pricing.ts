import type { LateCost } from './job-costs'
import type { Network } from './network'
import { stepsIn, type Track } from './track'

/** Below this many slots, sifting the options again costs more than it saves. */
const LEAF_SLOTS = 8
const IDLE = -1

export interface Pricing {
  /**
   * Puts the least cost from the track's entry into `toGo`, and adds what its machines take to `uses`.
   * `prices` and `uses` hold the jobs and then the trips.
   */
  solve(track: Track, prices: Float64Array, toGo: Float64Array, uses: Float64Array): void
}

/**
 * Finds a machine's cheapest sequence when each job earns its price and each trip charges one, by
 * dynamic programming backwards in time. A job may be taken any number of times.
 */
export class Pricer implements Pricing {
  private readonly lateCost: LateCost
  private readonly weight: Float64Array
  private readonly due: Float64Array
  /** By option of the track in hand. */
  private readonly optionWeight: Float64Array
  private readonly latestStart: Float64Array
  private readonly reward: Float64Array
  /** A stack of ever shorter lists of options, one for each halving of time. */
  private readonly lists: Int32Array
  /** By state: the option to start there, and its slot. */
  private readonly choice: Int32Array
  private readonly choiceSlot: Int32Array
  private longestChangeover = 0
  private lowestFare = 0

  constructor({ instance: { jobs }, tracks, lateCost }: Network) {
    const mostStates = Math.max(...tracks.map(({ nodes, families }) => (nodes + 1) * families))
    this.lateCost = lateCost
    this.weight = Float64Array.from(jobs, (job) => job.weight)
    this.due = Float64Array.from(jobs, (job) => job.due ?? Infinity)
    this.optionWeight = new Float64Array(jobs.length)
    this.latestStart = new Float64Array(jobs.length)
    this.reward = new Float64Array(jobs.length)
    this.lists = new Int32Array(32 * jobs.length)
    this.choice = new Int32Array(mostStates)
    this.choiceSlot = new Int32Array(mostStates)
  }

  /** Fills in `toGo` for every state. */
  solve(track: Track, prices: Float64Array, toGo: Float64Array, uses: Float64Array): void {
    const { jobs, minutes, families, nodes } = track
    for (let option = 0; option < jobs.length; option++) {
      const job = jobs[option]
      this.optionWeight[option] = this.weight[job]
      this.latestStart[option] = this.due[job] - minutes[option]
      this.reward[option] = prices[job]
      this.lists[option] = option
    }
    this.longestChangeover = families === 1 ? 0 : Math.max(...track.changeover)
    this.lowestFare = Math.min(...prices.subarray(this.weight.length))
    this.sweep(track, prices, toGo, 0, track.slotNode.length - 1, 0, jobs.length)

    for (let state = track.entry; state < nodes * families;) {
      const option = this.choice[state]
      if (option === IDLE) state += families
      else {
        uses[jobs[option]] += track.machines.length
        uses[this.weight.length + track.slotTrip[this.choiceSlot[state]]] += track.machines.length
        state = stateAfter(track, state, option)
      }
    }
  }

  /** Settles the slots `low` to `high`, with the options in `lists` from `from` up to `to`. */
  private sweep(
    track: Track,
    prices: Float64Array,
    toGo: Float64Array,
    low: number,
    high: number,
    from: number,
    to: number,
  ): void {
    const end = this.sift(track, low, high, from, to)
    if (high - low < LEAF_SLOTS) {
      for (let slot = high; slot >= low; slot--) this.settle(track, prices, toGo, slot, to, end)
    } else {
      const middle = (low + high) >> 1
      this.sweep(track, prices, toGo, middle + 1, high, to, end)
      this.sweep(track, prices, toGo, low, middle, to, end)
    }
  }

  /**
   * Copies to the top of the stack the options that may be best somewhere in the slots. One is not if a
   * shorter one of its family, free to start in all of them, costs less at the last than it does at the
   * first. Nor is one that earns nothing, unless it can serve to change the family.
   */
  private sift(track: Track, low: number, high: number, from: number, to: number): number {
    const { lists, optionWeight, latestStart, reward, lateCost } = this
    const { firstSlot, lastSlot, family } = track
    const early = track.slotNode[low] * track.step
    const late = track.slotNode[high] * track.step + this.longestChangeover
    const hasBreaks = track.time.breaks.length > 0
    let end = to
    let currentFamily = track.families === 1 ? 0 : -1
    let toBeat = -this.lowestFare
    for (let at = from; at < to; at++) {
      const option = lists[at]
      if (firstSlot[option] > high || lastSlot[option] < low) continue
      if (family[option] !== currentFamily) {
        currentFamily = family[option]
        toBeat = Infinity
      }
      if (lateCost(optionWeight[option], early - latestStart[option]) - reward[option] >= toBeat) continue
      lists[end++] = option
      if (firstSlot[option] > low || lastSlot[option] < high) continue
      const pause = hasBreaks
        ? pauseOf(track, late - this.longestChangeover, this.longestChangeover + track.minutes[option])
        : 0
      const worst = lateCost(optionWeight[option], late + pause - latestStart[option]) - reward[option]
      if (worst < toBeat) toBeat = worst
    }
    return end
  }

  private settle(
    track: Track,
    prices: Float64Array,
    toGo: Float64Array,
    slot: number,
    from: number,
    to: number,
  ): void {
    const { lists, optionWeight, latestStart, reward, choice, choiceSlot, lateCost } = this
    const { families, nodes, firstSlot, lastSlot, family, minutes, steps, changeover, changeoverSteps } =
      track
    const node = track.slotNode[slot]
    const time = node * track.step
    const room = track.slotRoom[slot]
    const calm = track.slotCalm[slot]
    const fare = prices[this.weight.length + track.slotTrip[slot]]
    const isNewNode = slot + 1 === track.slotNode.length || track.slotNode[slot + 1] !== node
    for (let before = 0; before < families; before++) {
      const state = node * families + before
      let best = toGo[isNewNode ? state + families : state]
      let chosen = IDLE
      for (let at = from; at < to; at++) {
        const option = lists[at]
        const change = before * families + family[option]
        const length = changeover[change] + minutes[option]
        const pause = length > calm ? pauseOf(track, time, length) : 0
        const skipped = pause > 0 ? stepsIn(pause, track.step) : 0
        const next = Math.min(nodes, node + changeoverSteps[change] + steps[option] + skipped)
        const own = lateCost(optionWeight[option], time + changeover[change] + pause - latestStart[option])
        const cost = own - reward[option] + fare + toGo[next * families + family[option]]
        if (cost >= best || firstSlot[option] > slot || lastSlot[option] < slot) continue
        if (length > room) continue
        best = cost
        chosen = option
      }
      toGo[state] = best
      if (isNewNode || chosen !== IDLE) {
        choice[state] = chosen
        choiceSlot[state] = slot
      }
    }
  }
}

export function stateAfter(track: Track, state: number, option: number): number {
  const { families, family } = track
  const node = Math.floor(state / families)
  const change = (state % families) * families + family[option]
  const pause = pauseOf(track, node * track.step, track.changeover[change] + track.minutes[option])
  const steps = track.changeoverSteps[change] + track.steps[option] + stepsIn(pause, track.step)
  return Math.min(track.nodes, node + steps) * families + family[option]
}

/** The minutes of breaks that work of this length pauses for. */
export function pauseOf({ time }: Track, start: number, minutes: number): number {
  return time.endOf(start, minutes) - (start + minutes)
}
