import { BatchLabels } from './batch-labels'
import type { Network } from './network'
import { pauseOf, type Pricing } from './pricing'
import { stepsIn, type Track } from './track'

/** A set of jobs is one 32-bit number. A family's further jobs may still repeat. */
const MOST_REMEMBERED = 32

/**
 * Finds a machine's cheapest sequence as `Pricer` does, but lets no job run twice in one batch of its family.
 * Without that rule, a share of a machine stays with one family for good, and never pays for a changeover.
 */
export class BatchPricer implements Pricing {
  private readonly labels: BatchLabels
  /** By node, then option: its own cost less its price if its work begins there, and the state that it leads to. */
  private readonly own: Float64Array
  private readonly after: Int32Array
  /** The same with the cheapest way on from there. */
  private readonly whole: Float64Array
  /** By state: the option of its family with the least `whole`, or −1. */
  private readonly cheapest: Int32Array
  /** By option of the track in hand. */
  private readonly bit: Int32Array
  private readonly weight: Float64Array
  private readonly latestStart: Float64Array
  private readonly reward: Float64Array
  /** By family: its first option. */
  private readonly firstOption: Int32Array

  constructor(
    private readonly network: Network,
    room: number,
  ) {
    const most = (size: (track: Track) => number): number => Math.max(...network.tracks.map(size))
    const states = most(({ nodes, families }) => (nodes + 1) * families)
    const starts = most(({ nodes, jobs }) => (nodes + 1) * jobs.length)
    const options = most(({ jobs }) => jobs.length)
    this.labels = new BatchLabels(states, room)
    this.own = new Float64Array(starts)
    this.after = new Int32Array(starts)
    this.whole = new Float64Array(starts)
    this.cheapest = new Int32Array(states)
    this.bit = new Int32Array(options)
    this.weight = new Float64Array(options)
    this.latestStart = new Float64Array(options)
    this.reward = new Float64Array(options)
    this.firstOption = new Int32Array(most(({ families }) => families) + 1)
  }

  solve(track: Track, prices: Float64Array, toGo: Float64Array, uses: Float64Array): void {
    const { labels } = this
    const { nodes, families, slotNode, slotTrip, machines, jobs } = track
    const firstFare = this.network.outside.length
    this.prepare(track, prices)
    for (let family = 0; family < families; family++) labels.end(nodes * families + family)
    this.priceStarts(track, nodes, slotNode.length - 1)

    for (let slot = slotNode.length - 1; slot >= 0; slot--) {
      const node = slotNode[slot]
      if (slotNode[slot + 1] !== node) {
        this.priceStarts(track, node, slot)
        for (let state = node * families; state < (node + 1) * families; state++)
          labels.inherit(state, state + families)
      }
      const fare = prices[firstFare + slotTrip[slot]]
      for (let before = 0; before < families; before++) {
        this.changeFamily(track, slot, before, fare)
        this.keepFamily(track, slot, before, fare)
      }
    }

    toGo[track.entry] = labels.cost[track.entry * labels.room]
    for (let at = track.entry * labels.room; labels.option[at] >= 0; at = labels.next[at]) {
      uses[jobs[labels.option[at]]] += machines.length
      uses[firstFare + slotTrip[labels.slot[at]]] += machines.length
    }
  }

  private prepare({ jobs, minutes, family, families }: Track, prices: Float64Array): void {
    const { firstOption } = this
    firstOption.fill(jobs.length)
    for (let option = jobs.length - 1; option >= 0; option--) firstOption.fill(option, 0, family[option] + 1)
    jobs.forEach((job, option) => {
      const { weight, due = Infinity } = this.network.instance.jobs[job]
      const rank = option - firstOption[family[option]]
      this.bit[option] = families > 1 && rank < MOST_REMEMBERED ? 1 << rank : 0
      this.weight[option] = weight
      this.latestStart[option] = due - minutes[option]
      this.reward[option] = prices[job]
    })
  }

  /** Prices the work of each job from a node, apart from the changeover before it. */
  private priceStarts(track: Track, node: number, lastSlot: number): void {
    const { labels, own, after, whole, cheapest, firstOption, bit, weight, latestStart, reward } = this
    const { nodes, families, steps, minutes, firstSlot, step } = track
    const { lateCost } = this.network
    const time = node * step
    const calm = node < nodes ? track.slotCalm[lastSlot] : Infinity
    const row = node * steps.length
    for (let family = 0; family < families; family++) {
      let best = Infinity
      cheapest[node * families + family] = -1
      for (let option = firstOption[family]; option < firstOption[family + 1]; option++) {
        whole[row + option] = Infinity
        if (firstSlot[option] > lastSlot) continue
        const pause = minutes[option] > calm ? pauseOf(track, time, minutes[option]) : 0
        const next = Math.min(nodes, node + steps[option] + (pause > 0 ? stepsIn(pause, step) : 0))
        const cost = lateCost(weight[option], time + pause - latestStart[option]) - reward[option]
        const total = cost + labels.cost[labels.without(next * families + family, bit[option])]
        own[row + option] = cost
        after[row + option] = next * families + family
        whole[row + option] = total
        if (total >= best) continue
        best = total
        cheapest[node * families + family] = option
      }
    }
  }

  /** A change of family begins a new batch, so only the cheapest counts. */
  private changeFamily(track: Track, slot: number, before: number, fare: number): void {
    const { labels, whole, firstOption } = this
    const { nodes, families, changeover, changeoverSteps } = track
    const node = track.slotNode[slot]
    const state = node * families + before
    for (let family = 0; family < families; family++) {
      if (family === before) continue
      const change = before * families + family
      const begin = Math.min(nodes, node + changeoverSteps[change])
      const row = begin * track.steps.length
      let best = labels.cost[labels.last[state]] - fare
      let chosen = this.cheapest[begin * families + family]
      if (chosen < 0 || whole[row + chosen] >= best) continue
      if (!mayStart(track, slot, chosen, changeover[change])) {
        chosen = -1
        for (let option = firstOption[family]; option < firstOption[family + 1]; option++) {
          if (whole[row + option] >= best || !mayStart(track, slot, option, changeover[change])) continue
          best = whole[row + option]
          chosen = option
        }
      }
      if (chosen < 0) continue
      const next = labels.without(this.after[row + chosen], this.bit[chosen])
      labels.add(state, whole[row + chosen] + fare, 0, chosen, slot, next)
    }
  }

  private keepFamily(track: Track, slot: number, family: number, fare: number): void {
    const { labels, own, after, whole, firstOption, bit } = this
    const { cost, batch, last, room } = labels
    const { nodes, families, changeover, changeoverSteps } = track
    const node = track.slotNode[slot]
    const state = node * families + family
    const change = family * families + family
    const row = Math.min(nodes, node + changeoverSteps[change]) * track.steps.length
    for (let option = firstOption[family]; option < firstOption[family + 1]; option++) {
      if (whole[row + option] + fare >= cost[last[state]]) continue
      if (!mayStart(track, slot, option, changeover[change])) continue
      const later = after[row + option]
      for (let next = later * room; next <= last[later]; next++) {
        const total = own[row + option] + fare + cost[next]
        if (total >= cost[last[state]]) break
        if ((batch[next] & bit[option]) === 0)
          labels.add(state, total, batch[next] | bit[option], option, slot, next)
      }
    }
  }
}

function mayStart(track: Track, slot: number, option: number, changeover: number): boolean {
  return (
    track.firstSlot[option] <= slot &&
    track.lastSlot[option] >= slot &&
    changeover + track.minutes[option] <= track.slotRoom[slot]
  )
}
