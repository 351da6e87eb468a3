import { Shortlist } from '../shortlist'
import { emptyGenome, type Genome } from '../memetic/genome'
import type { Random } from '../random'
import { Trail } from '../trail'
import { Contest } from './contest'
import { RouteStates } from './route-states'
import type { Routes } from './routes'
import type { Tolls } from './tolls'

/** For an option of an order's next step in one state, and between two pauses. */
const WORK = { option: 0.17, pause: 5000 }

/**
 * Builds plans forward in time, a step at a time. Only the `width` most promising go on, and of those that have
 * done the same steps, only one.
 */
export class RouteBeam {
  private readonly shortlist: Shortlist
  private readonly contest: Contest
  private states: RouteStates
  private spare: RouteStates
  /** Its choices are the options taken. */
  private readonly trail: Trail

  /** For each unit of width. */
  static workFor({ machine, firstStep, availableAt }: Routes): number {
    return WORK.option * machine.length * (firstStep.length + availableAt.length / 2)
  }

  constructor(
    private readonly routes: Routes,
    tolls: Tolls,
    width: number,
    random: Random,
  ) {
    const stepKeys = routes.job.map(() => random.bits())
    this.shortlist = new Shortlist(width)
    this.trail = new Trail(width)
    this.contest = new Contest(routes, tolls)
    this.states = new RouteStates(routes, stepKeys, width)
    this.spare = new RouteStates(routes, stepKeys, width)
  }

  /** Yields the work that it has done, and gives the cheapest plan. */
  *run(): Generator<number, Genome> {
    const { routes, shortlist, trail } = this
    const jobCount = routes.job.length - routes.firstStep.length
    const workOfState = RouteBeam.workFor(routes) / jobCount
    let [count, work] = [1, 0]
    while (trail.length < jobCount) {
      shortlist.clear(Infinity)
      for (let state = 0; state < count; state++) {
        this.expand(state)
        if ((work += workOfState) < WORK.pause) continue
        yield work
        work = 0
      }
      count = shortlist.count
      for (let state = 0; state < count; state++)
        this.spare.extend(state, this.states, trail.parent[state], trail.choice[state])
      ;[this.states, this.spare] = [this.spare, this.states]
      trail.closeLayer(count)
    }
    yield work
    const costs = this.states.cost.subarray(0, count)
    return this.traceBack(costs.indexOf(costs.reduce((a, b) => Math.min(a, b))))
  }

  private expand(state: number): void {
    const { contest, shortlist, states } = this
    contest.open(states, state)
    for (let rival = 0; rival < contest.rivalCount; rival++) {
      const child = shortlist.admit(states.keyAfter(state, contest.rivals[rival]), contest.tryWinner(rival))
      if (child >= 0) this.trail.note(child, state, contest.rivals[rival])
    }
  }

  /** Its times only tell the order of the jobs. */
  private traceBack(state: number): Genome {
    const { routes, trail } = this
    const genome = emptyGenome(trail.length)
    trail.choicesOf(state).forEach((option, place) => {
      const job = (genome.order[place] = routes.job[routes.stepOf[option]])
      genome.machine[job] = routes.machine[option]
      genome.start[job] = genome.end[job] = place
    })
    return genome
  }
}
