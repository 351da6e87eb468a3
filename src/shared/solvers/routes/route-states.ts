import type { Routes } from './routes'

/** Partial plans with one number of steps. A new one holds the empty plan as its state 0. */
export class RouteStates {
  /** By state, then order: its next step, and when that is ready. */
  readonly step: Int32Array
  readonly ready: Float64Array
  /** By state, then machine. */
  readonly free: Float64Array
  readonly cost: Float64Array
  /** The sum of the keys of the steps that are done. */
  readonly key: Int32Array

  constructor(
    private readonly routes: Routes,
    private readonly stepKeys: Int32Array,
    width: number,
  ) {
    const { firstStep, release, availableAt } = routes
    this.step = new Int32Array(width * firstStep.length)
    this.ready = new Float64Array(width * firstStep.length)
    this.free = new Float64Array(width * availableAt.length)
    this.cost = new Float64Array(width)
    this.key = new Int32Array(width)
    this.step.set(firstStep)
    this.ready.set(Array.from(firstStep, (step) => release[step]))
    this.free.set(availableAt)
  }

  keyAfter(state: number, option: number): number {
    return (this.key[state] + this.stepKeys[this.routes.stepOf[option]]) | 0
  }

  /** Writes over a state with the parent's plan and one more step. */
  extend(state: number, from: RouteStates, parent: number, option: number): void {
    const { routes, step: steps, ready, free } = this
    const orders = routes.firstStep.length
    const machines = routes.availableAt.length
    for (let order = 0; order < orders; order++) {
      steps[state * orders + order] = from.step[parent * orders + order]
      ready[state * orders + order] = from.ready[parent * orders + order]
    }
    for (let machine = 0; machine < machines; machine++)
      free[state * machines + machine] = from.free[parent * machines + machine]
    const step = routes.stepOf[option]
    const order = state * orders + routes.orderOf[step]
    const machine = state * machines + routes.machine[option]
    const end = (free[machine] = Math.max(free[machine], ready[order]) + routes.minutes[option])
    steps[order]++
    ready[order] = routes.readyAfter(step, end)
    this.cost[state] = from.cost[parent] + routes.lateCost(step, end)
    this.key[state] = from.keyAfter(parent, option)
  }
}
