import { TIME_TOLERANCE } from '../../model/limits'
import { placePins } from '../../model/pins'
import { loadsOf, type Plan } from '../../model/plan'
import type { Shop } from '../shop'
import { AtcIndex, meanTimesOf } from './atc-index'
import { JOBS_AT_A_GO, type Dispatching, type Trial } from './dispatching'
import { SimulatedMachine, type Placement } from './simulated-machine'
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
export class Dispatcher implements Dispatching {
  readonly index: AtcIndex
  /** The jobs to dispatch, in order of their earliest start. */
  readonly arrivals: number[]
  readonly ready: ReadyJobs
  private readonly everyMachine: number[]
  private readonly meanTimes: Float64Array
  private readonly firstMachines: SimulatedMachine[]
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
    this.index = new AtcIndex(shop, shop)
    this.ready = new ReadyJobs(shop, this.index)
    this.everyMachine = [...shop.times.keys()]
    this.meanTimes = meanTimesOf(shop)
    this.firstMachines = SimulatedMachine.all(shop, skeleton)
    this.fixedLoads = loadsOf(skeleton)
  }

  *dispatch(k: number): Generator<void, Trial> {
    const log: Placement[] = []
    const cost = yield* this.finish(this.begin(k, log))
    return { k, cost, plan: () => this.planOf(log) }
  }

  /** Begins a simulation with the look-ahead `k`, and gives its machines. */
  begin(k: number, log: Placement[]): SimulatedMachine[] {
    this.k = k
    this.arrived = this.period = 0
    this.waiting = this.arrivals.length
    this.waitingTime = this.arrivals.reduce((sum, job) => sum + this.meanTimes[job], 0)
    this.ready.clear()
    return this.firstMachines.map((machine) => machine.copy(log))
  }

  /** Runs the next period on the machines. It closes when the AGV is full, or no machine can start a job in it. */
  *loadPeriod(machines: SimulatedMachine[]): Generator<void, Load> {
    const { periodLength, loadMax } = this.shop
    const load: Load = { period: this.nextPeriod(machines), jobs: [], machines: [], starts: [] }
    const room = loadMax - (this.fixedLoads.get(load.period) ?? 0)
    const end = load.period * periodLength - TIME_TOLERANCE
    for (const machine of machines) machine.waitUntil((load.period - 1) * periodLength)

    const open = [...machines]
    while (open.length > 0 && load.jobs.length < room && this.waiting > 0) {
      const machine = firstFree(open)
      if (machine.clock >= end) break
      const job = this.chooseFor(machine)
      if (job >= 0) {
        load.jobs.push(job)
        load.machines.push(machine.number)
        load.starts.push(machine.clock)
        machine.run(job, load.period)
        if (this.waiting % JOBS_AT_A_GO === 0) yield
        continue
      }
      const nextChance = Math.min(this.nextArrival(), machine.blockedAt)
      if (nextChance < end) machine.waitUntil(nextChance)
      else open.splice(open.indexOf(machine), 1)
    }
    return load
  }

  /** Dispatches all that is left, and gives the cost of the whole plan. */
  *finish(machines: SimulatedMachine[]): Generator<void, number> {
    while (this.waiting > 0) yield* this.loadPeriod(machines)
    for (const machine of machines) machine.waitUntil(Infinity)
    return machines.reduce((cost, machine) => cost + machine.cost, 0)
  }

  planOf(log: Placement[]): Plan {
    return log.map(({ job, machine, period, start, end }) => this.shop.row(job, machine, period, start, end))
  }

  private chooseFor(machine: SimulatedMachine): number {
    while (this.nextArrival() <= machine.clock)
      this.ready.add(this.arrivals[this.arrived++], this.everyMachine)
    this.index.lookAhead(this.k, this.waitingTime / this.waiting)
    const job = this.ready.takeBest(machine)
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
  private nextPeriod(machines: SimulatedMachine[]): number {
    const noneIsReady = this.arrivals.length - this.arrived === this.waiting
    const time = Math.max(firstFree(machines).clock, noneIsReady ? this.nextArrival() : 0)
    this.period = Math.max(this.period + 1, Math.floor(time / this.shop.periodLength) + 1)
    return this.period
  }
}

function firstFree(machines: SimulatedMachine[]): SimulatedMachine {
  let first = machines[0]
  for (const machine of machines) if (machine.clock < first.clock) first = machine
  return first
}
