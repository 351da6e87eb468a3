import type { Dual } from '../bound/dual'
import type { Track } from '../bound/track'
import { stateAfter } from '../bound/pricing'
import type { Work } from '../bound/proof'

/** A step of a track's path from one state to another. */
export interface Arc {
  track: number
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
  const { tracks, outside } = dual.network
  const mayLeave = Array.from(outside, (cost, job) => cost - dual.prices[job] <= slack)
  const live: LiveArcs = { starts: [], waits: [], mayLeave }
  for (const [index, track] of tracks.entries()) {
    const toGo = dual.toGo[index]
    const limit = toGo[track.entry] + slack
    const soFar = new Float64Array(toGo.length).fill(Infinity)
    soFar[track.entry] = 0
    const admits = ({ from, to }: Arc, cost: number): boolean => {
      if (soFar[from] + cost + toGo[to] > limit) return false
      soFar[to] = Math.min(soFar[to], soFar[from] + cost)
      return true
    }

    for (const [slot, node] of track.slotNode.entries()) {
      const fare = dual.prices[outside.length + track.slotTrip[slot]]
      for (let from = node * track.families; from < (node + 1) * track.families; from++) {
        if (soFar[from] === Infinity) continue
        const wait = { track: index, from, to: from + track.families }
        if (track.slotNode[slot + 1] !== node && admits(wait, 0)) live.waits.push(wait)
        for (let option = 0; option < track.jobs.length; option++) {
          const start = startOf(dual, track, wait, slot, option)
          if (start && admits(start, start.cost - dual.prices[start.job] + fare)) live.starts.push(start)
        }
        if (live.starts.length > mostStarts) return null
        yield
      }
    }
  }
  return live
}

function startOf(dual: Dual, track: Track, arc: Arc, slot: number, option: number): Start | null {
  const { families } = track
  const minutes =
    track.changeover[(arc.from % families) * families + track.family[option]] + track.minutes[option]
  if (slot < track.firstSlot[option] || slot > track.lastSlot[option] || minutes > track.slotRoom[slot])
    return null
  const job = track.jobs[option]
  const { weight, due = Infinity } = dual.network.instance.jobs[job]
  const end = track.slotNode[slot] * track.step + minutes
  const to = stateAfter(track, arc.from, option)
  return {
    track: arc.track,
    from: arc.from,
    to,
    job,
    slot,
    end,
    cost: dual.network.lateCost(weight, end - due),
  }
}
