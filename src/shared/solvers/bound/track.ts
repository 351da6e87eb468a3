import type { Instance, Interval } from '../../model/instance'
import { firstEndingAfter } from '../../model/intervals'
import { TIME_TOLERANCE } from '../../model/limits'
import { earliestStart, periodLeavingAfter, readyAt } from '../../model/periods'
import { commonDivisor } from './divisor'
import type { MachineGroup } from './machine-groups'

/** The AGV's periods, several to a trip where there are very many. Trips count from 0. */
export interface Trips {
  count: number
  periods: number
  minutes: number
  capacity: number
}

/**
 * A group's time, cut into steps. A sequence is a path from the state `entry` to the last node, where a
 * state is `node * families + family`. A "slot" is a node together with a trip that can deliver for it,
 * so a node on a boundary has two.
 */
export interface Track extends MachineGroup {
  step: number
  /** Also the number of the last node, which stands for the horizon and all after it. */
  nodes: number
  entry: number
  slotNode: Int32Array
  slotTrip: Int32Array
  /** The longest run that can start in the slot and stay clear of downtime. */
  slotRoom: Float64Array
  /** The longest run from the slot that surely meets no break. */
  slotCalm: Float64Array
  /** By option. An option of no steps has no slot. */
  steps: Int32Array
  firstSlot: Int32Array
  lastSlot: Int32Array
  changeoverSteps: Int32Array
}

/** Rounds down, which keeps jobs that do not overlap from overlapping on the grid. */
export function stepsIn(minutes: number, step: number): number {
  return Math.floor((minutes / step) * (1 + 1e-13))
}

export function buildTrack(
  instance: Instance,
  group: MachineGroup,
  trips: Trips | null,
  horizon: number,
  wantedStep: number,
): Track {
  const jobs = Array.from(group.jobs, (job) => instance.jobs[job])
  const starts = jobs.map((job) => job.pin?.start ?? earliestStart(instance, job))
  const lengths = commonDivisor([trips?.minutes ?? 0, ...group.minutes, ...group.changeover])
  const moments = [group.availableAt, ...starts, ...group.time.downtime.map(({ to }) => Math.max(0, to))]
  const exactStep = lengths && commonDivisor([...moments.filter((time) => time < horizon), finite(lengths)])
  const fitsGrid = exactStep >= wantedStep / 2 && exactStep < Infinity
  const step = fitsGrid ? exactStep : coarseStep(wantedStep, finite(lengths), trips)

  const nodes = Math.ceil(horizon / step)
  const nodeAt = (minutes: number): number => Math.min(nodes, stepsIn(minutes, step))
  const perTrip = trips ? Math.round(trips.minutes / step) : nodes + 1
  const slots = nodes + Math.floor((nodes - 1) / perTrip)
  const slotTrip = new Int32Array(slots).map((_, slot) => slot / (perTrip + 1))
  const slotNode = slotTrip.map((trip, slot) => slot - trip)
  const steps = Int32Array.from(group.minutes, nodeAt)

  const tripOf = (period: number): number => Math.floor((period - 1) / (trips?.periods ?? Infinity))
  const firstSlot = Int32Array.from(jobs, (job, option) => {
    const node = nodeAt(starts[option])
    const pinned = job.pin?.start === undefined ? undefined : job.pin.period
    const period = pinned ?? periodLeavingAfter(readyAt(instance, job), instance.periodLength ?? Infinity)
    const slot = Math.max(node + Math.max(0, Math.ceil(node / perTrip) - 1), tripOf(period) * (perTrip + 1))
    return steps[option] === 0 ? slots : Math.min(slots, slot)
  })
  const lastSlot = Int32Array.from(jobs, ({ pin }) => {
    if (pin?.start === undefined) return slots
    const node = nodeAt(pin.start)
    return node + Math.min(Math.floor(node / perTrip), pin.period ? tripOf(pin.period) : Infinity)
  })

  return {
    ...group,
    isExact: group.isExact && (fitsGrid || jobs.length === 0) && !steps.includes(0),
    step,
    nodes,
    entry: nodeAt(group.availableAt) * group.families,
    slotNode,
    slotTrip,
    slotRoom: roomsOf(group.time.downtime, slotNode, step),
    slotCalm: Float64Array.from(slotNode, (node) => untilBreak(group.time.breaks, node * step)),
    steps,
    firstSlot,
    lastSlot,
    changeoverSteps: Int32Array.from(group.changeover, nodeAt),
  }
}

function untilBreak(breaks: Interval[], time: number): number {
  return (breaks[firstEndingAfter(breaks, time)]?.from ?? Infinity) - time
}

function finite(divisor: number): number {
  return divisor === Infinity ? 0 : divisor
}

/** At most the wanted step. It divides the trip, and loses least when in tune with the jobs' divisor. */
function coarseStep(wanted: number, divisor: number, trips: Trips | null): number {
  if (divisor >= wanted) return divisor / Math.ceil(divisor / wanted)
  if (!trips) return divisor > 0 ? Math.floor(wanted / divisor) * divisor : wanted
  const fewest = Math.ceil(trips.minutes / wanted)
  for (let count = fewest; divisor > 0 && count < 2 * fewest; count++) {
    if (Math.round(trips.minutes / divisor) % count === 0) return trips.minutes / count
  }
  return trips.minutes / fewest
}

/** A start rounded down to a node may truly lie anywhere in its step, such as at the end of a window. */
function roomsOf(downtime: Interval[], slotNode: Int32Array, step: number): Float64Array {
  let next = 0
  const roomFrom = (time: number, window: number): number => (downtime[window]?.from ?? Infinity) - time
  return Float64Array.from(slotNode, (node) => {
    const time = node * step
    while (next < downtime.length && downtime[next].to <= time + TIME_TOLERANCE) next++
    let room = roomFrom(time, next)
    for (let window = next; downtime[window]?.to < time + step * (1 - 1e-9); window++) {
      room = Math.max(room, roomFrom(downtime[window].to, window + 1))
    }
    return room + TIME_TOLERANCE
  })
}
