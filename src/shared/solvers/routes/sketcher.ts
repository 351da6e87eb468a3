import { counted } from '../counted'
import type { Genome } from '../memetic/genome'
import type { Sketching } from '../memetic/local-search'
import type { Random } from '../random'
import type { Shop } from '../shop'
import type { Ties } from '../tied/ties'
import { RouteBeam } from './route-beam'
import { Routes, type Charges } from './routes'
import { Tolls } from './tolls'

/** So that no two sketches are alike, each draws its cells for a step of the mean length, and shakes the weights. */
const FINENESS = { least: 2.5, most: 4 }
const WEIGHT_SPREAD = 1.1
/** The tolls reach this far, in lengths of the first plan. */
const HORIZON = 1.1
const NARROWEST = 50
/** In all layers of a beam, in one layer, and in the tolls. They hold a sketch to some tens of megabytes. */
const MOST = { states: 5e6, fields: 1e6, cells: 2e6 }

/** Draws up whole plans in which the orders mesh well. Annealing seldom changes which orders go first. */
export class Sketcher implements Sketching {
  work = 0
  readonly leastWork: number
  private readonly horizon: number

  constructor(
    private readonly shop: Shop,
    private readonly ties: Ties,
    private readonly charges: Charges,
    { end }: Genome,
    private readonly random: Random,
  ) {
    this.horizon = HORIZON * end.reduce((a, b) => Math.max(a, b))
    const routes = new Routes(shop, ties, charges)
    const cells = this.cellsFor(routes, FINENESS.most)
    const fits = cells * (routes.job.length + shop.machineCount) <= MOST.cells
    this.leastWork = fits ? Tolls.workFor(routes, cells) + NARROWEST * RouteBeam.workFor(routes) : Infinity
  }

  *sketch(effort: number): Generator<void, Genome> {
    const { shop, charges, random } = this
    const rate = charges.rate.map((each) => each * WEIGHT_SPREAD ** (2 * random.fraction() - 1))
    const routes = new Routes(shop, this.ties, { due: charges.due, rate })
    const cells = this.cellsFor(routes, FINENESS.least + (FINENESS.most - FINENESS.least) * random.fraction())
    const tolls = new Tolls(routes, this.horizon, cells)
    yield* counted(tolls.settle(), this)
    const width = Math.min(
      (effort - Tolls.workFor(routes, cells)) / RouteBeam.workFor(routes),
      MOST.states / shop.jobCount,
      MOST.fields / (routes.firstStep.length + shop.machineCount),
    )
    return yield* counted(new RouteBeam(routes, tolls, Math.ceil(width), random).run(), this)
  }

  private cellsFor({ meanMinutes }: Routes, fineness: number): number {
    return Math.ceil((fineness * this.horizon) / meanMinutes) + 3
  }
}
