import type { MeasureName } from '../../model/measures'
import { mean, sum } from '../../model/sums'
import type { Aim } from '../memetic/aim'
import type { Genome } from '../memetic/genome'
import type { Shop } from '../shop'
import { EarlierPlan } from './earlier-plan'
import type { JobList } from './lineup'
import { forAll, Tariff } from './tariff'

/** A ceiling's fine begins at this many of the aim's units for one of its own. */
const FIRST_FINE = 2
const FINE_STEP = 1.15
const FINES = { least: 0.05, most: 1e6 }
/** A plan of more jobs than this that leaves a ceiling with no room under it seldom finds the way back. */
const FEW_JOBS = 40

interface Limit {
  price(list: JobList): number
  most: number
  /** In the aim's units for one of its own. */
  rate: number
  fine: number
}

/** What annealing lowers: the aim's measure, a slope across its plateaus, and fines for passing a ceiling. */
export class Energy {
  /** The measure, with a slope where it has none of its own. */
  readonly guide: Tariff
  /** How long a job takes on average. */
  readonly minutes: number
  /** What a typical move changes the measure by. */
  readonly unit: number
  readonly earlier: EarlierPlan | null
  readonly countsMoves: boolean
  /** Of the list that was priced last. */
  cost = 0
  isWithinCeilings = true
  private readonly price: (list: JobList) => number
  private readonly isGuideExact: boolean
  private readonly limits: Limit[]
  private isStrict = false

  constructor(
    private readonly shop: Shop,
    { measure, ceilings, earlier = [] }: Aim,
    { start, end }: Genome,
  ) {
    const minutes = mean(end.map((time, job) => time - start[job])) || 1
    const measures = [measure, ...ceilings.map((ceiling) => ceiling.measure)]
    this.earlier = measures.includes('moved-jobs') ? new EarlierPlan(shop, earlier) : null
    this.countsMoves = measure === 'moved-jobs'
    this.price = this.pricer(measure)
    const nearMisses = { rate: forAll(shop, 0.1 / minutes), cap: 5 * minutes }
    this.guide = new Tariff(shop, measure, measure === 'late-jobs' ? nearMisses : {})
    this.isGuideExact = measure !== 'late-jobs'
    this.minutes = minutes
    this.unit = unitOf(shop, measure, minutes)
    this.limits = ceilings.map(({ measure: name, most }) => {
      const rate = this.unit / unitOf(shop, name, minutes)
      return { price: this.pricer(name), most, rate, fine: 0 }
    })
  }

  /** How many passes over the jobs `of` takes. */
  get passes(): number {
    return 1 + this.limits.length
  }

  of(list: JobList): number {
    this.cost = this.price(list)
    this.isWithinCeilings = true
    let energy = this.isGuideExact ? this.cost : this.guide.total(list)
    for (const { price, most, fine } of this.limits) {
      const excess = price(list) - most
      if (excess <= 0) continue
      energy += fine * excess
      this.isWithinCeilings = false
    }
    return energy
  }

  /** A walk that begins within the ceilings is held there if it `isCareful`, or would get lost. */
  setFines(start: JobList, isCareful: boolean): void {
    const { limits } = this
    const hasNoRoom = limits.some(({ price, most }) => price(start) > Math.max(0, most * (1 - 1e-6)))
    const isWithin = limits.every(({ price, most }) => price(start) <= most)
    this.isStrict = isWithin && (isCareful || (hasNoRoom && this.shop.jobCount > FEW_JOBS))
    for (const limit of limits) limit.fine = this.isStrict ? Infinity : FIRST_FINE * limit.rate
  }

  /** A fine rises for as long as the search is beyond its ceiling, and otherwise sinks back. */
  adaptFines(list: JobList): void {
    if (this.isStrict) return
    for (const limit of this.limits) {
      const fine = limit.fine * FINE_STEP ** (limit.price(list) > limit.most ? 1 : -1)
      limit.fine = Math.max(FINES.least * limit.rate, Math.min(FINES.most * limit.rate, fine))
    }
  }

  private pricer(measure: MeasureName): (list: JobList) => number {
    if (measure === 'moved-jobs') return (list) => this.earlier!.movedIn(list)
    const tariff = new Tariff(this.shop, measure)
    return (list) => tariff.total(list)
  }
}

function unitOf(shop: Shop, measure: MeasureName, minutes: number): number {
  switch (measure) {
    case 'weighted-tardiness':
    case 'flow-time': {
      const { due, rate } = new Tariff(shop, measure)
      const rates = rate.filter((each, job) => each > 0 && due[job] < Infinity)
      return minutes * (sum(rates) / rates.length || 1)
    }
    case 'longest-delay':
    case 'finish':
      return 0.3 * minutes
    case 'changeover-time':
      return shop.changeovers.longest / 4 || 1
    case 'late-jobs':
    case 'moved-jobs':
      return 0.4
  }
}
