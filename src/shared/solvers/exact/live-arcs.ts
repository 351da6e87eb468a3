import type { Dual } from '../bound/dual'
import type { Lane } from '../bound/lane'
import { lateCost, stateAfter } from '../bound/pricing'
import type { Work } from '../bound/proof'

/** A step of a lane's path from one state to another. */
export interface Arc {
  lane: number
  from: number
  to: number
}

/** An arc that runs a job. */
export interface Start extends Arc {
  job: number
  slot: number
  end: number
  cost: number
}

export interface LiveArcs {
  starts: Start[]
  waits: Arc[]
  /** By job: whether it may be left outside the network. */
  mayLeave: boolean[]
}

/**
 * What a plan can use if it costs at most `slack` more than the dual's value. Any plan costs at least
 * that value plus what each of its paths costs above the cheapest, so an arc whose best path is dearer by
 * more than the slack is ruled out. Gives null when more than `mostStarts` are left.
 */
export function* liveArcs(dual: Dual, slack: number, mostStarts: number): Work<LiveArcs | null> {
  const { lanes, outside } = dual.network
  const mayLeave = Array.from(outside, (cost, job) => cost - dual.prices[job] <= slack)
  const live: LiveArcs = { starts: [], waits: [], mayLeave }
  for (const [index, lane] of lanes.entries()) {
    const toGo = dual.toGo[index]
    const limit = toGo[lane.entry] + slack
    const soFar = new Float64Array(toGo.length).fill(Infinity)
    soFar[lane.entry] = 0
    const admits = ({ from, to }: Arc, cost: number): boolean => {
      if (soFar[from] + cost + toGo[to] > limit) return false
      soFar[to] = Math.min(soFar[to], soFar[from] + cost)
      return true
    }

    for (const [slot, node] of lane.slotNode.entries()) {
      const fare = dual.prices[outside.length + lane.slotTrip[slot]]
      for (let from = node * lane.families; from < (node + 1) * lane.families; from++) {
        if (soFar[from] === Infinity) continue
        const wait = { lane: index, from, to: from + lane.families }
        if (lane.slotNode[slot + 1] !== node && admits(wait, 0)) live.waits.push(wait)
        for (let option = 0; option < lane.jobs.length; option++) {
          const start = startOf(dual, lane, wait, slot, option)
          if (start && admits(start, start.cost - dual.prices[start.job] + fare)) live.starts.push(start)
        }
        if (live.starts.length > mostStarts) return null
        yield
      }
    }
  }
  return live
}

function startOf(dual: Dual, lane: Lane, arc: Arc, slot: number, option: number): Start | null {
  const { families } = lane
  const minutes =
    lane.changeover[(arc.from % families) * families + lane.family[option]] + lane.minutes[option]
  if (slot < lane.firstSlot[option] || slot > lane.lastSlot[option] || minutes > lane.slotRoom[slot])
    return null
  const job = lane.jobs[option]
  const { weight, due = Infinity } = dual.network.instance.jobs[job]
  const end = lane.slotNode[slot] * lane.step + minutes
  const to = stateAfter(lane, arc.from, option)
  return { lane: arc.lane, from: arc.from, to, job, slot, end, cost: lateCost(weight, end - due) }
}
