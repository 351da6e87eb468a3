import { sum } from '../../model/sums'
import type { Routes } from './routes'

const ROUNDS = 300
/** What a toll moves by for one order too many, in shares of the late weight on a machine, and how that shrinks. */
const STRIDE = { first: 0.035, last: 0.0007 }
const MOMENTUM = 0.7
/** For an option in one cell. */
const WORK = 0.06
/** The work between two pauses. */
const PAUSE = 5000

/** Even cells of time. The last two are free of charge, and stand for all later time. */
export interface Grid {
  origin: number
  cellMinutes: number
  cells: number
}

/**
 * A price on each machine's time, at which the orders, each going its cheapest way alone, about share the machines
 * out. Time is cut into cells, and values between their borders are interpolated.
 */
export class Tolls {
  private readonly origin: number
  private readonly perMinute: number
  private readonly cells: number
  /** By machine, then cell: its toll, the tolls from there on, the orders in it, and the way that its toll is moving. */
  private readonly toll: Float64Array
  private readonly fromThen: Float64Array
  private readonly crowd: Float64Array
  private readonly trend: Float64Array
  /** By step, then cell: the least that the order pays from there on, and the option that it takes; −1 to wait. */
  private readonly toGo: Float64Array
  private readonly choice: Int32Array

  static workFor(routes: Routes, { cells }: Grid): number {
    return ROUNDS * WORK * routes.machine.length * cells
  }

  constructor(
    private readonly routes: Routes,
    { origin, cellMinutes, cells }: Grid,
  ) {
    this.origin = origin
    this.perMinute = 1 / cellMinutes
    this.cells = cells
    this.toll = new Float64Array(routes.availableAt.length * cells)
    this.fromThen = this.toll.slice()
    this.crowd = this.toll.slice()
    this.trend = this.toll.slice()
    this.toGo = new Float64Array(routes.job.length * cells)
    this.choice = new Int32Array(this.toGo.length)
  }

  /** What an order still pays, in tolls and for being late, if this step is ready at that minute. */
  ahead(step: number, minute: number): number {
    return this.read(this.toGo, step, minute)
  }

  /** What all of a machine's time from that minute on would fetch. */
  worth(machine: number, minute: number): number {
    return this.read(this.fromThen, machine, minute)
  }

  /** Raises the tolls where orders crowd, and lowers them where none comes. Yields the work that it has done. */
  *settle(): Generator<number, void> {
    const { routes, cells } = this
    const scale = sum(routes.weight) / routes.availableAt.length / this.perMinute
    for (let round = 0; round < ROUNDS; round++) {
      this.adjust(scale * STRIDE.first * (STRIDE.last / STRIDE.first) ** (round / ROUNDS))
      let work = 0
      for (const first of routes.firstStep) {
        work += WORK * cells * this.priceFrom(first)
        this.send(first)
        if (work < PAUSE) continue
        yield work
        work = 0
      }
      yield work
    }
  }

  private adjust(stride: number): void {
    const { toll, fromThen, crowd, trend, cells } = this
    this.routes.availableAt.forEach((availableAt, machine) => {
      for (let cell = cells - 3, at = machine * cells + cell; cell >= 0; cell--, at--) {
        const room = Math.max(0, Math.min(1, cell + 1 - this.placeOf(availableAt)))
        trend[at] = MOMENTUM * trend[at] + (1 - MOMENTUM) * (crowd[at] - room)
        toll[at] = Math.max(0, toll[at] + stride * trend[at])
        fromThen[at] = fromThen[at + 1] + toll[at]
      }
    })
    crowd.fill(0)
  }

  /** Prices an order's steps from its last to this one, and gives the number of their options. */
  private priceFrom(first: number): number {
    const { job, firstOption } = this.routes
    const end = job.indexOf(-1, first)
    for (let step = end - 1; step >= first; step--) this.price(step)
    return firstOption[end] - firstOption[first]
  }

  private price(step: number): void {
    const { routes, toGo, choice, fromThen, cells } = this
    const { firstOption, machine, minutes } = routes
    const length = 1 / this.perMinute
    let least = Infinity
    for (let cell = cells - 1; cell >= 0; cell--) {
      let chosen = -1
      for (let option = firstOption[step]; option < firstOption[step + 1]; option++) {
        const end = this.origin + cell * length + minutes[option]
        const tolls = fromThen[machine[option] * cells + cell] - this.worth(machine[option], end)
        const value = tolls + routes.lateCost(step, end) + this.ahead(step + 1, routes.readyAfter(step, end))
        if (value > least) continue
        least = value
        chosen = option
      }
      toGo[step * cells + cell] = least
      choice[step * cells + cell] = chosen
    }
  }

  /** Sends an order along its cheapest way, and counts it in the cells that it takes. */
  private send(step: number): void {
    const { routes, choice, crowd, cells, perMinute } = this
    for (let ready = routes.release[step]; routes.job[step] >= 0; step++) {
      let from = this.placeOf(ready)
      while (from < cells - 1 && choice[step * cells + Math.round(from)] < 0) from = Math.round(from) + 1
      if (from >= cells - 1) return
      const option = choice[step * cells + Math.round(from)]
      const until = from + routes.minutes[option] * perMinute
      for (let cell = Math.floor(from); cell < until && cell < cells; cell++)
        crowd[routes.machine[option] * cells + cell] += Math.min(until, cell + 1) - Math.max(from, cell)
      ready = routes.readyAfter(step, this.origin + until / perMinute)
    }
  }

  private placeOf(minute: number): number {
    return minute > this.origin ? (minute - this.origin) * this.perMinute : 0
  }

  /** Past the last cell, a row goes on in a straight line. */
  private read(table: Float64Array, row: number, minute: number): number {
    const place = this.placeOf(minute)
    const cell = place < this.cells - 2 ? place | 0 : this.cells - 2
    const at = row * this.cells + cell
    return table[at] + (table[at + 1] - table[at]) * (place - cell)
  }
}
