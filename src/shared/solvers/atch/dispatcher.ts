import { TIME_TOLERANCE } from '../../model/limits'
import { placePins } from '../../model/pins'
import { loadsOf, type Plan } from '../../model/plan'
import type { Shop } from '../shop'
import { AtcIndex } from './atc-index'
import { Lane, type Placement } from './lane'
import { ReadyJobs } from './ready-jobs'

/** What one period's load phase chose. */
export interface Load {
  period: number
  /** In the order in which they were chosen. */
  jobs: number[]
  /** Where and when the simulation ran each. */
  machines: number[]
  starts: number[]
}

/** The paper's forward simulation (section 3.1), a period at a time. */
export class Dispatcher {
  readonly index: AtcIndex
  /** The jobs to dispatch, in order of their earliest start. */
  readonly arrivals: number[]
  private readonly ready: ReadyJobs
  private readonly meanTimes: Float64Array
  private readonly firstLanes: Lane[]
  private readonly fixedLoads: Map<number, number>
  private k = 1
  private arrived = 0
  private waitingTime = 0
  private period = 0
  /** How many jobs no period has loaded yet. */
  waiting = 0

  constructor(private readonly shop: Shop) {
    const skeleton = placePins(shop.instance)
    const fixed = new Set(skeleton.map(({ job }) => shop.jobNumbers.get(job)))
    this.arrivals = [...shop.due.keys()]
      .filter((job) => !fixed.has(job))
      .sort((a, b) => shop.earliestStart[a] - shop.earliestStart[b])
    this.index = new AtcIndex(shop)
    this.ready = new ReadyJobs(shop, this.index)
    this.meanTimes = shop.due.map((_, job) => meanTimeOf(shop, job))
    this.firstLanes = Lane.all(shop, skeleton)
    this.fixedLoads = loadsOf(skeleton)
  }

  /** Begins a simulation with the look-ahead `k`, and gives its lanes. */
  begin(k: number, log: Placement[] | null): Lane[] {
    this.k = k
    this.arrived = this.period = 0
    this.waiting = this.arrivals.length
    this.waitingTime = this.arrivals.reduce((sum, job) => sum + this.meanTimes[job], 0)
    this.ready.clear()
    return this.firstLanes.map((lane) => lane.copy(log))
  }

  /** Runs the next period on the lanes. It closes when the AGV is full, or no machine can start a job in it. */
  loadPeriod(lanes: Lane[]): Load {
    const { periodLength, loadMax } = this.shop
    const load: Load = { period: this.nextPeriod(lanes), jobs: [], machines: [], starts: [] }
    const room = loadMax - (this.fixedLoads.get(load.period) ?? 0)
    const end = load.period * periodLength - TIME_TOLERANCE
    for (const lane of lanes) lane.waitUntil((load.period - 1) * periodLength)

    const open = [...lanes]
    while (open.length > 0 && load.jobs.length < room && this.waiting > 0) {
      const lane = firstFree(open)
      if (lane.clock >= end) break
      const job = this.chooseFor(lane)
      if (job >= 0) {
        load.jobs.push(job)
        load.machines.push(lane.machine)
        load.starts.push(lane.clock)
        lane.run(job, load.period)
        continue
      }
      const nextChance = Math.min(this.nextArrival(), lane.blockedAt)
      if (nextChance < end) lane.waitUntil(nextChance)
      else open.splice(open.indexOf(lane), 1)
    }
    return load
  }

  /** Dispatches all that is left, and gives the cost of the whole plan. */
  finish(lanes: Lane[]): number {
    while (this.waiting > 0) this.loadPeriod(lanes)
    for (const lane of lanes) lane.waitUntil(Infinity)
    return lanes.reduce((cost, lane) => cost + lane.cost, 0)
  }

  planOf(log: Placement[]): Plan {
    return log.map(({ job, machine, period, start, end }) => this.shop.row(job, machine, period, start, end))
  }

  private chooseFor(lane: Lane): number {
    while (this.nextArrival() <= lane.clock) this.ready.add(this.arrivals[this.arrived++])
    this.index.lookAhead(this.k, this.waitingTime / this.waiting)
    const job = this.ready.takeBest(lane)
    if (job >= 0) {
      this.waiting--
      this.waitingTime -= this.meanTimes[job]
    }
    return job
  }

  private nextArrival(): number {
    return this.arrived < this.arrivals.length
      ? this.shop.earliestStart[this.arrivals[this.arrived]]
      : Infinity
  }

  /** Skips the periods in which no machine is free or no job is released. */
  private nextPeriod(lanes: Lane[]): number {
    const noneIsReady = this.arrivals.length - this.arrived === this.waiting
    const time = Math.max(firstFree(lanes).clock, noneIsReady ? this.nextArrival() : 0)
    this.period = Math.max(this.period + 1, Math.floor(time / this.shop.periodLength) + 1)
    return this.period
  }
}

function firstFree(lanes: Lane[]): Lane {
  let first = lanes[0]
  for (const lane of lanes) if (lane.clock < first.clock) first = lane
  return first
}

function meanTimeOf({ times }: Shop, job: number): number {
  let sum = 0
  let count = 0
  for (const ofMachine of times) {
    if (ofMachine[job] === Infinity) continue
    sum += ofMachine[job]
    count++
  }
  return sum / count
}
