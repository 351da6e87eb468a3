import type { RouteStates } from './route-states'
import type { Routes } from './routes'
import type { Tolls } from './tolls'

/**
 * The next choice in a partial plan, by Giffler and Thompson's rule: the machine that could be done first takes one
 * of the steps that could start before then. A choice's promise is the cost so far and what the orders will still
 * pay, less the tolls on all machine time that can still be used.
 */
export class Contest {
  /** The options on the contested machine, and when the step of each is ready. */
  readonly rivals: Int32Array
  rivalCount = 0
  private readonly ready: Float64Array
  private contested = 0
  private begin = 0
  private firstEnd = 0
  /** The part of the promise that the rivals and their machine have no share in. */
  private rest = 0
  /** By machine: when it is free, and when a step could next reach it. By order: what it will pay. */
  private readonly free: Float64Array
  private readonly reached: Float64Array
  private readonly ahead: Float64Array
  /** Where the step that was last given to `reach` would end first. */
  private quickest = 0

  constructor(
    private readonly routes: Routes,
    private readonly tolls: Tolls,
  ) {
    const { firstStep, availableAt } = routes
    this.rivals = new Int32Array(firstStep.length)
    this.ready = new Float64Array(firstStep.length)
    this.ahead = new Float64Array(firstStep.length)
    this.free = new Float64Array(availableAt.length)
    this.reached = new Float64Array(availableAt.length)
  }

  open(states: RouteStates, state: number): void {
    const { routes, tolls, free, reached, ahead } = this
    for (let machine = 0; machine < free.length; machine++) {
      free[machine] = states.free[state * free.length + machine]
      reached[machine] = Infinity
    }
    let promise = states.cost[state]
    let firstEnd = Infinity
    // Two steps of each order are looked at. A third could reach any machine.
    let thirdReady = Infinity
    for (let order = 0, at = state * ahead.length; order < ahead.length; order++, at++) {
      const step = states.step[at]
      if (routes.job[step] < 0) continue
      promise += ahead[order] = this.paysFrom(step, states.ready[at])
      const end = this.reach(step, states.ready[at])
      if (end < firstEnd) {
        firstEnd = end
        this.contested = this.quickest
      }
      const secondEnd = this.reach(step + 1, routes.readyAfter(step, end))
      if (secondEnd < thirdReady && routes.job[step + 2] >= 0) thirdReady = secondEnd
    }
    for (let machine = 0; machine < free.length; machine++) {
      const next = Math.max(free[machine], Math.min(reached[machine], thirdReady))
      if (machine !== this.contested && next < Infinity) promise -= tolls.worth(machine, next)
    }
    this.firstEnd = firstEnd
    this.begin = free[this.contested]
    this.rest = promise - this.findRivals(states, state)
  }

  /** Tries the rival at this place in `rivals` on the machine. Infinity if it comes too late. */
  tryWinner(winner: number): number {
    const { routes, rivals, ready, contested, firstEnd } = this
    const start = Math.max(this.begin, ready[winner])
    const end = start + routes.minutes[rivals[winner]]
    if (start >= firstEnd && end > firstEnd) return Infinity
    const won = routes.stepOf[rivals[winner]]
    this.free[contested] = end
    let promise = this.rest - this.tolls.worth(contested, end) + routes.lateCost(won, end)
    if (routes.job[won + 1] >= 0) promise += this.paysFrom(won + 1, routes.readyAfter(won, end))
    for (let rival = 0; rival < this.rivalCount; rival++)
      if (rival !== winner) promise += this.paysFrom(routes.stepOf[rivals[rival]], ready[rival])
    return promise
  }

  /** Gives what their orders were to pay. */
  private findRivals(states: RouteStates, state: number): number {
    const { ahead, rivals, ready, contested } = this
    const { firstOption, machine } = this.routes
    let count = 0
    let sum = 0
    for (let order = 0, at = state * ahead.length; order < ahead.length; order++, at++) {
      for (let option = firstOption[states.step[at]]; option < firstOption[states.step[at] + 1]; option++) {
        if (machine[option] !== contested) continue
        ready[count] = states.ready[at]
        rivals[count++] = option
        sum += ahead[order]
      }
    }
    this.rivalCount = count
    return sum
  }

  /** What an order will pay from this step on, which must wait for the first of its machines. */
  private paysFrom(step: number, ready: number): number {
    const { firstOption, machine } = this.routes
    let first = Infinity
    for (let option = firstOption[step]; option < firstOption[step + 1]; option++)
      if (this.free[machine[option]] < first) first = this.free[machine[option]]
    return this.tolls.ahead(step, first > ready ? first : ready)
  }

  /** Notes when a step can reach its machines, and gives its earliest end. */
  private reach(step: number, ready: number): number {
    const { free, reached } = this
    const { firstOption, machine, minutes } = this.routes
    let least = Infinity
    for (let option = firstOption[step]; option < firstOption[step + 1]; option++) {
      const on = machine[option]
      if (ready < reached[on]) reached[on] = ready
      const end = (free[on] > ready ? free[on] : ready) + minutes[option]
      if (end >= least) continue
      least = end
      this.quickest = on
    }
    return least
  }
}
