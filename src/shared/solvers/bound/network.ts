import type { Instance, Job } from '../../model/instance'
import { earliestStart } from '../../model/periods'
import { byTheMinute, type JobCosts, type LateCost } from './job-costs'
import { buildTrack, type Track, type Trips } from './track'
import { groupMachines, timeOn } from './machine-groups'
import type { Work } from './proof'

/** Each trip has a price to be found, so a plan of more periods shares them out. */
const MOST_TRIPS = 300

/** The time-indexed relaxation: every plan has an image in it that costs no more. */
export interface Network {
  instance: Instance
  lateCost: LateCost
  /** Starts from this minute on are not modelled. */
  horizon: number
  tracks: Track[]
  /** Null where the AGV limits nothing. */
  trips: Trips | null
  /** By job: its least cost outside the tracks, which is after the horizon or too short for a step. */
  outside: Float64Array
  /** Whether a finer grid would gain nothing. */
  fitsGrid: boolean
  /** Whether paths that hold every job once are a plan, at the same cost. */
  isExact: boolean
}

export function* buildNetwork(costs: JobCosts, horizon: number, wantedStep: number): Work<Network> {
  const { instance, lateCost } = costs
  const trips = tripsOf(instance, horizon)
  const tracks: Track[] = []
  const outside = new Float64Array(instance.jobs.length).fill(Infinity)
  for (const group of groupMachines(instance, wantedStep)) {
    const track = buildTrack(instance, group, trips, horizon, wantedStep)
    tracks.push(track)
    track.jobs.forEach((index, option) => {
      const job = instance.jobs[index]
      const isSeen = track.steps[option] > 0
      if (job.pin?.start !== undefined && track.firstSlot[option] < track.slotNode.length) return
      const from = Math.max(track.availableAt, isSeen ? horizon : 0)
      const delay = leastDelay(instance, job, from, track.minutes[option])
      outside[index] = Math.min(outside[index], lateCost(job.weight, delay))
    })
    yield
  }
  const fitsGrid = (trips?.periods ?? 1) === 1 && tracks.every((track) => track.isExact)
  return { instance, lateCost, horizon, tracks, trips, outside, fitsGrid, isExact: fitsGrid && costs.isExact }
}

/** A job's weighted tardiness with the shop to itself, if it starts no earlier than `from`. */
export function costAlone(instance: Instance, job: Job, from = 0): number {
  return instance.machines.reduce((least, { availableAt = 0 }, machine) => {
    const minutes = timeOn(instance, job, machine)
    if (minutes === null) return least
    return Math.min(
      least,
      byTheMinute(job.weight, leastDelay(instance, job, Math.max(from, availableAt), minutes)),
    )
  }, Infinity)
}

function leastDelay(instance: Instance, job: Job, from: number, minutes: number): number {
  const start = job.pin?.start ?? Math.max(from, earliestStart(instance, job))
  return start + minutes - (job.due ?? Infinity)
}

function tripsOf({ periodLength, loadMax = Infinity, jobs }: Instance, horizon: number): Trips | null {
  if (periodLength === undefined || loadMax >= jobs.length) return null
  const periods = Math.ceil(horizon / periodLength / MOST_TRIPS)
  const minutes = periods * periodLength
  return { count: Math.floor(horizon / minutes) + 2, periods, minutes, capacity: periods * loadMax }
}
