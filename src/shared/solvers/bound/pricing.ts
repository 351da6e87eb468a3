import type { Job } from '../../model/instance'
import { TIME_TOLERANCE } from '../../model/limits'
import type { Lane } from './lane'

/** Below this many slots, sifting the options again costs more than it saves. */
const LEAF_SLOTS = 8
const IDLE = -1

export function lateCost(weight: number, delay: number): number {
  return delay > TIME_TOLERANCE ? weight * delay : 0
}

/**
 * Finds a machine's cheapest schedule when each job earns its price and each trip charges one, by
 * dynamic programming backwards in time. A job may be taken any number of times.
 */
export class Pricer {
  private readonly weight: Float64Array
  private readonly due: Float64Array
  /** By option of the lane in hand. */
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

  constructor(jobs: Job[], mostStates: number) {
    this.weight = Float64Array.from(jobs, (job) => job.weight)
    this.due = Float64Array.from(jobs, (job) => job.due ?? Infinity)
    this.optionWeight = new Float64Array(jobs.length)
    this.latestStart = new Float64Array(jobs.length)
    this.reward = new Float64Array(jobs.length)
    this.lists = new Int32Array(32 * jobs.length)
    this.choice = new Int32Array(mostStates)
    this.choiceSlot = new Int32Array(mostStates)
  }

  /**
   * Fills `toGo` with the least cost from each state, and adds what the lane's machines take to `uses`.
   * `prices` and `uses` hold the jobs and then the trips.
   */
  solve(lane: Lane, prices: Float64Array, toGo: Float64Array, uses: Float64Array): void {
    const { jobs, minutes, families, nodes } = lane
    for (let option = 0; option < jobs.length; option++) {
      const job = jobs[option]
      this.optionWeight[option] = this.weight[job]
      this.latestStart[option] = this.due[job] - minutes[option]
      this.reward[option] = prices[job]
      this.lists[option] = option
    }
    this.longestChangeover = families === 1 ? 0 : Math.max(...lane.changeover)
    this.lowestFare = Math.min(...prices.subarray(this.weight.length))
    this.sweep(lane, prices, toGo, 0, lane.slotNode.length - 1, 0, jobs.length)

    for (let state = lane.entry; state < nodes * families;) {
      const option = this.choice[state]
      if (option === IDLE) state += families
      else {
        uses[jobs[option]] += lane.machines.length
        uses[this.weight.length + lane.slotTrip[this.choiceSlot[state]]] += lane.machines.length
        state = stateAfter(lane, state, option)
      }
    }
  }

  /** Settles the slots `low` to `high`, with the options in `lists` from `from` up to `to`. */
  private sweep(
    lane: Lane,
    prices: Float64Array,
    toGo: Float64Array,
    low: number,
    high: number,
    from: number,
    to: number,
  ): void {
    const end = this.sift(lane, low, high, from, to)
    if (high - low < LEAF_SLOTS) {
      for (let slot = high; slot >= low; slot--) this.settle(lane, prices, toGo, slot, to, end)
    } else {
      const middle = (low + high) >> 1
      this.sweep(lane, prices, toGo, middle + 1, high, to, end)
      this.sweep(lane, prices, toGo, low, middle, to, end)
    }
  }

  /**
   * Copies to the top of the stack the options that may be best somewhere in the slots. One is not if a
   * shorter one of its family, free to start in all of them, costs less at the last than it does at the
   * first. Nor is one that earns nothing, unless it can serve to change the family.
   */
  private sift(lane: Lane, low: number, high: number, from: number, to: number): number {
    const { lists, optionWeight, latestStart, reward } = this
    const { firstSlot, lastSlot, family } = lane
    const early = lane.slotNode[low] * lane.step
    const late = lane.slotNode[high] * lane.step + this.longestChangeover
    let end = to
    let currentFamily = lane.families === 1 ? 0 : -1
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
      const worst = lateCost(optionWeight[option], late - latestStart[option]) - reward[option]
      if (worst < toBeat) toBeat = worst
    }
    return end
  }

  private settle(
    lane: Lane,
    prices: Float64Array,
    toGo: Float64Array,
    slot: number,
    from: number,
    to: number,
  ): void {
    const { lists, optionWeight, latestStart, reward, choice, choiceSlot } = this
    const { families, nodes, firstSlot, lastSlot, family, minutes, steps, changeover, changeoverSteps } = lane
    const node = lane.slotNode[slot]
    const time = node * lane.step
    const room = lane.slotRoom[slot]
    const fare = prices[this.weight.length + lane.slotTrip[slot]]
    const isNewNode = slot + 1 === lane.slotNode.length || lane.slotNode[slot + 1] !== node
    for (let before = 0; before < families; before++) {
      const state = node * families + before
      let best = toGo[isNewNode ? state + families : state]
      let chosen = IDLE
      for (let at = from; at < to; at++) {
        const option = lists[at]
        const change = before * families + family[option]
        const next = Math.min(nodes, node + changeoverSteps[change] + steps[option])
        const own = lateCost(optionWeight[option], time + changeover[change] - latestStart[option])
        const cost = own - reward[option] + fare + toGo[next * families + family[option]]
        if (cost >= best || firstSlot[option] > slot || lastSlot[option] < slot) continue
        if (changeover[change] + minutes[option] > room) continue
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

export function stateAfter(lane: Lane, state: number, option: number): number {
  const { families, family } = lane
  const steps = lane.changeoverSteps[(state % families) * families + family[option]] + lane.steps[option]
  return Math.min(lane.nodes, Math.floor(state / families) + steps) * families + family[option]
}
