import { TIME_TOLERANCE } from '../../model/limits'
import { sequencesOf, type Plan } from '../../model/plan'
import type { Shop } from '../shop'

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
export class Lane {
  /** The weighted tardiness of what it has run. */
  cost = 0
  private nextObstacle = 0
  private nextFixed = -1

  private constructor(
    private readonly shop: Shop,
    readonly machine: number,
    private readonly obstacles: Obstacle[],
    /** When it is free. */
    public clock: number,
    private family: number,
    /** Takes down every job that it runs; null in a trial. */
    private readonly log: Placement[] | null,
  ) {}

  /** Every machine at the plan's start. `skeleton` holds the jobs whose starts are fixed. */
  static all(shop: Shop, skeleton: Plan): Lane[] {
    const sequences = sequencesOf(skeleton)
    return shop.instance.machines.map(({ id, availableAt = 0 }, machine) => {
      const obstacles = obstaclesOf(shop, machine, sequences.get(id) ?? [])
      const lane = new Lane(
        shop,
        machine,
        obstacles,
        availableAt,
        shop.changeovers.initialFamily[machine],
        null,
      )
      lane.findNextFixed()
      return lane
    })
  }

  copy(log: Placement[] | null): Lane {
    const lane = new Lane(this.shop, this.machine, this.obstacles, this.clock, this.family, log)
    lane.cost = this.cost
    lane.nextObstacle = this.nextObstacle
    lane.nextFixed = this.nextFixed
    return lane
  }

  /** When the next obstacle begins. */
  get blockedAt(): number {
    return this.nextObstacle < this.obstacles.length ? this.obstacles[this.nextObstacle].from : Infinity
  }

  /** How long the job would take from now, changeover included; Infinity if it cannot start now. */
  minutesFor(job: number): number {
    const minutes = this.minutesAfter(this.family, job)
    if (this.clock + minutes > this.blockedAt + TIME_TOLERANCE) return Infinity
    const next: Obstacle | undefined = this.obstacles[this.nextFixed]
    if (!next?.fixed) return minutes
    const end = next.from + this.minutesAfter(this.shop.changeovers.familyOf[job], next.fixed.job)
    return end > next.to + TIME_TOLERANCE ? Infinity : minutes
  }

  run(job: number, period: number): void {
    this.place(job, period)
    this.waitUntil(this.clock)
  }

  /** Idles until `time`, and then until no obstacle is in the way. Fixed jobs run as their turn comes. */
  waitUntil(time: number): void {
    while (this.nextObstacle < this.obstacles.length) {
      const { from, to, fixed } = this.obstacles[this.nextObstacle]
      if (from > Math.max(time, this.clock) + TIME_TOLERANCE) break
      this.nextObstacle++
      this.clock = Math.max(this.clock, fixed ? from : to)
      if (!fixed) continue
      this.place(fixed.job, fixed.period)
      this.findNextFixed()
    }
    this.clock = Math.max(this.clock, time)
  }

  private place(job: number, period: number): void {
    const { weight, due, changeovers } = this.shop
    const start = this.clock
    this.clock += this.minutesAfter(this.family, job)
    this.family = changeovers.familyOf[job]
    if (this.clock > due[job] + TIME_TOLERANCE) this.cost += weight[job] * (this.clock - due[job])
    this.log?.push({ job, machine: this.machine, period, start, end: this.clock })
  }

  private minutesAfter(family: number, job: number): number {
    const { times, changeovers } = this.shop
    return times[this.machine][job] + changeovers.minutes(this.machine, family, changeovers.familyOf[job])
  }

  private findNextFixed(): void {
    do this.nextFixed++
    while (this.nextFixed < this.obstacles.length && !this.obstacles[this.nextFixed].fixed)
  }
}

function obstaclesOf(shop: Shop, machine: number, fixedRows: Plan): Obstacle[] {
  const windows = shop.downtime[machine]
  const jobs = fixedRows.map(({ job, period, start }, position): Obstacle => {
    const nextWindow = windows.find(({ to }) => to > start + TIME_TOLERANCE)
    const to = Math.min(fixedRows[position + 1]?.start ?? Infinity, nextWindow?.from ?? Infinity)
    return { from: start, to, fixed: { job: shop.jobNumbers.get(job)!, period: period ?? 1 } }
  })
  return [...jobs, ...windows].sort((a, b) => a.from - b.from)
}
