import type { Interval } from '../../model/instance'
import { sum } from '../../model/sums'
import { counted } from '../generators'
import type { Genome } from '../memetic/genome'
import type { Sketching } from '../memetic/local-search'
import type { Random } from '../random'
import type { Shop } from '../shop'
import type { Ties } from '../tied/ties'
import { RouteBeam } from './route-beam'
import { Routes, type Charges } from './routes'
import { Tolls, type Grid } from './tolls'

/** The cells in a step of mean length. Each sketch draws this anew and shakes the weights, so that no two are alike. */
const FINENESS = { least: 2.5, most: 4 }
const WEIGHT_SPREAD = 1.1
/** The tolls reach this far, in lengths of a good plan. */
const HORIZON = 1.1
const NARROWEST = 50
/** In all layers of a beam, in one layer, and in the tolls. They hold a sketch to some tens of megabytes. */
const MOST = { states: 5e6, fields: 1e6, cells: 2e6 }

/** Draws up whole plans in which the orders mesh well. Annealing seldom changes which orders go first. */
export class Sketcher implements Sketching {
  work = 0
  private readonly routes: Routes
  private readonly busy: Interval

  constructor(
    private readonly shop: Shop,
    private readonly ties: Ties,
    private readonly charges: Charges,
    private readonly random: Random,
  ) {
    this.routes = new Routes(shop, ties, charges)
    this.busy = busyStretch(this.routes)
  }

  leastWork(leader: Genome): number {
    const { routes } = this
    const grid = this.gridFor(leader, FINENESS.least)
    if (!(grid.cells * (routes.job.length + this.shop.machineCount) <= MOST.cells)) return Infinity
    return Tolls.workFor(routes, grid) + NARROWEST * RouteBeam.workFor(routes)
  }

  *sketch(leader: Genome, effort: number): Generator<void, Genome> {
    const { shop, charges, random } = this
    const rate = charges.rate.map((each) => each * WEIGHT_SPREAD ** (2 * random.fraction() - 1))
    const routes = new Routes(shop, this.ties, { due: charges.due, rate })
    const finest = Math.min(FINENESS.most, (FINENESS.least * effort) / this.leastWork(leader))
    const grid = this.gridFor(leader, FINENESS.least + (finest - FINENESS.least) * random.fraction())
    const tolls = new Tolls(routes, grid)
    yield* counted(tolls.settle(), this)
    const width = Math.min(
      Math.max(NARROWEST, (effort - Tolls.workFor(routes, grid)) / RouteBeam.workFor(routes)),
      MOST.states / shop.jobCount,
      MOST.fields / (routes.firstStep.length + shop.machineCount),
    )
    return yield* counted(new RouteBeam(routes, tolls, Math.ceil(width), random).run(), this)
  }

  /** It spans the leader's plan within the busy stretch. It has no finite number of cells if no step need take time. */
  private gridFor({ end }: Genome, fineness: number): Grid {
    const { from, to } = this.busy
    const finish = end.reduce((a, b) => Math.max(a, b))
    const span = Math.min(to, finish) - from
    const cellMinutes = this.routes.meanMinutes / fineness
    return { origin: from, cellMinutes, cells: Math.ceil((HORIZON * span) / cellMinutes) + 2 }
  }
}

/** When most orders can begin, and then as long as all work takes in turn. Orders far from the others are left out. */
function busyStretch(routes: Routes): Interval {
  const { firstStep, firstOption, machine, availableAt, release, wait, job, meanMinutes } = routes
  const allWork = (job.length - firstStep.length) * meanMinutes + sum(wait)
  const begins = Float64Array.from(firstStep, (step) => {
    const machines = Array.from(machine.subarray(firstOption[step], firstOption[step + 1]))
    return Math.max(release[step], Math.min(...machines.map((each) => availableAt[each])))
  }).sort()
  const near = begins.filter((begin) => Math.abs(begin - begins[begins.length >> 1]) <= allWork)
  return { from: near[0], to: near[near.length - 1] + allWork }
}
