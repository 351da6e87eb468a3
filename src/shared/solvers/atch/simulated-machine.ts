import { TIME_TOLERANCE } from '../../model/limits'
import { MachineTime } from '../../model/machine-time'
import { sequencesOf, type Plan } from '../../model/plan'
import type { Shop } from '../shop'
import type { FreeMachine } from './atc-index'

/** A job as dispatched, by numbers. */
export interface Placement {
  job: number
  machine: number
  period: number
  start: number
  end: number
}

/** What dispatching must work around: a downtime window, or a job whose start is fixed. */
interface Obstacle {
  from: number
  /** For a job, the latest that it may end, whatever changeover comes to lie before it. */
  to: number
  fixed?: { job: number; period: number }
}

/** One machine in a forward simulation. */
export class SimulatedMachine implements FreeMachine {
  /** The weighted tardiness of what it has run. */
  cost = 0
  private nextObstacle = 0
  private nextFixed = -1

  private constructor(
    private readonly shop: Shop,
    readonly number: number,
    private readonly time: MachineTime,
    private readonly obstacles: Obstacle[],
    /** When it is free. */
    public clock: number,
    private family: number,
    /** Takes down every job that it runs; null in a trial. */
    private readonly log: Placement[] | null,
  ) {}

  /** Every machine at the plan's start. `skeleton` holds the jobs whose starts are fixed. */
  static all(shop: Shop, skeleton: Plan): SimulatedMachine[] {
    const sequences = sequencesOf(skeleton)
    return shop.instance.machines.map((each, number) => {
      const time = MachineTime.of(each)
      const obstacles = obstaclesOf(shop, time, sequences.get(each.id) ?? [])
      const family = shop.changeovers.initialFamily[number]
      const machine = new SimulatedMachine(shop, number, time, obstacles, each.availableAt ?? 0, family, null)
      machine.findNextFixed()
      return machine
    })
  }

  copy(log: Placement[] | null): SimulatedMachine {
    const machine = new SimulatedMachine(
      this.shop,
      this.number,
      this.time,
      this.obstacles,
      this.clock,
      this.family,
      log,
    )
    machine.cost = this.cost
    machine.nextObstacle = this.nextObstacle
    machine.nextFixed = this.nextFixed
    return machine
  }

  /** When the next obstacle begins. */
  get blockedAt(): number {
    return this.nextObstacle < this.obstacles.length ? this.obstacles[this.nextObstacle].from : Infinity
  }

  minutesFor(job: number): number {
    const minutes = this.minutesAfter(this.family, job)
    if (this.nextObstacle === this.obstacles.length) return minutes
    if (this.time.endOf(this.clock, minutes) > this.blockedAt + TIME_TOLERANCE) return Infinity
    const next: Obstacle | undefined = this.obstacles[this.nextFixed]
    if (!next?.fixed) return minutes
    const end = this.time.endOf(
      next.from,
      this.minutesAfter(this.shop.changeovers.familyOf[job], next.fixed.job),
    )
    return end > next.to + TIME_TOLERANCE ? Infinity : minutes
  }

  run(job: number, period: number): void {
    this.place(job, period)
    this.waitUntil(this.clock)
  }

  /** Idles until `time`, and then until no break or obstacle is in the way. Fixed jobs run as their turn comes. */
  waitUntil(time: number): void {
    while (this.nextObstacle < this.obstacles.length) {
      const { from, to, fixed } = this.obstacles[this.nextObstacle]
      if (from > this.workingFrom(time) + TIME_TOLERANCE) break
      this.nextObstacle++
      this.clock = Math.max(this.clock, fixed ? from : to)
      if (!fixed) continue
      this.place(fixed.job, fixed.period)
      this.findNextFixed()
    }
    this.clock = this.workingFrom(time)
  }

  private workingFrom(time: number): number {
    return this.time.afterBreak(Math.max(this.clock, time))
  }

  private place(job: number, period: number): void {
    const { weight, due, changeovers } = this.shop
    const start = this.clock
    this.clock = this.time.endOf(start, this.minutesAfter(this.family, job))
    this.family = changeovers.familyOf[job]
    if (this.clock > due[job] + TIME_TOLERANCE) this.cost += weight[job] * (this.clock - due[job])
    this.log?.push({ job, machine: this.number, period, start, end: this.clock })
  }

  private minutesAfter(family: number, job: number): number {
    const { times, changeovers } = this.shop
    return times[this.number][job] + changeovers.minutes(this.number, family, changeovers.familyOf[job])
  }

  private findNextFixed(): void {
    do this.nextFixed++
    while (this.nextFixed < this.obstacles.length && !this.obstacles[this.nextFixed].fixed)
  }
}

function obstaclesOf(shop: Shop, { downtime }: MachineTime, fixedRows: Plan): Obstacle[] {
  const jobs = fixedRows.map(({ job, period, start }, position): Obstacle => {
    const nextWindow = downtime.find(({ to }) => to > start + TIME_TOLERANCE)
    const to = Math.min(fixedRows[position + 1]?.start ?? Infinity, nextWindow?.from ?? Infinity)
    return { from: start, to, fixed: { job: shop.jobNumbers.get(job)!, period: period ?? 1 } }
  })
  return [...jobs, ...downtime].sort((a, b) => a.from - b.from)
}
