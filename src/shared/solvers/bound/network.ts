import { tardiness } from '../../model/evaluate'
import type { Instance, Job } from '../../model/instance'
import { earliestStart } from '../../model/periods'
import { buildLane, type Lane, type Trips } from './lane'
import { groupMachines, timeOn } from './machine-groups'
import type { Work } from './proof'

/** Each trip has a price to be found, so a plan of more periods shares them out. */
const MOST_TRIPS = 300

/** The time-indexed relaxation: every plan has an image in it that costs no more. */
export interface Network {
  instance: Instance
  /** Starts from this minute on are not modelled. */
  horizon: number
  lanes: Lane[]
  /** Null where the AGV limits nothing. */
  trips: Trips | null
  /** By job: its least cost outside the lanes, which is after the horizon or too short for a step. */
  outside: Float64Array
  /** Whether paths that hold every job once are a plan, at the same cost. */
  isExact: boolean
}

export function* buildNetwork(instance: Instance, horizon: number, wantedStep: number): Work<Network> {
  const trips = tripsOf(instance, horizon)
  const lanes: Lane[] = []
  const outside = new Float64Array(instance.jobs.length).fill(Infinity)
  for (const group of groupMachines(instance, wantedStep)) {
    const lane = buildLane(instance, group, trips, horizon, wantedStep)
    lanes.push(lane)
    lane.jobs.forEach((index, option) => {
      const job = instance.jobs[index]
      const isSeen = lane.steps[option] > 0
      if (job.pin?.start !== undefined && lane.firstSlot[option] < lane.slotNode.length) return
      const from = Math.max(lane.availableAt, isSeen ? horizon : 0)
      outside[index] = Math.min(outside[index], leastCost(instance, job, from, lane.minutes[option]))
    })
    yield
  }
  const isExact = (trips?.periods ?? 1) === 1 && lanes.every((lane) => lane.isExact)
  return { instance, horizon, lanes, trips, outside, isExact }
}

/** What a job would cost with the shop to itself, if it starts no earlier than `from`. */
export function costAlone(instance: Instance, job: Job, from = 0): number {
  return instance.machines.reduce((least, { availableAt = 0 }, machine) => {
    const minutes = timeOn(instance, job, machine)
    if (minutes === null) return least
    return Math.min(least, leastCost(instance, job, Math.max(from, availableAt), minutes))
  }, Infinity)
}

function leastCost(instance: Instance, job: Job, from: number, minutes: number): number {
  const start = job.pin?.start ?? Math.max(from, earliestStart(instance, job))
  return job.weight * tardiness(job, start + minutes)
}

function tripsOf({ periodLength, loadMax = Infinity, jobs }: Instance, horizon: number): Trips | null {
  if (periodLength === undefined || loadMax >= jobs.length) return null
  const periods = Math.ceil(horizon / periodLength / MOST_TRIPS)
  const minutes = periods * periodLength
  return { count: Math.floor(horizon / minutes) + 2, periods, minutes, capacity: periods * loadMax }
}
