import { MEASURE_NAMES, MEASURES, type MeasureName } from '../../model/measures'
import type { Random } from '../random'
import type { Aim } from './aim'
import type { Board } from './board'
import { gauge } from './gauge'
import type { Genome } from './genome'
import { needsLinks } from './successors'
import { changeoverCost, scaleOf, unitsOf, type Scale } from './scale'

/** Where a measure is flat, what leads the walk: the rate of a job's length of machine time, in its units. */
const BUSY_RATES: Partial<Record<MeasureName, number>> = {
  'late-jobs': 0.3,
  'longest-delay': 0.3,
  finish: 0.3,
}
/** The temperatures that suit a measure, in its units. */
const WARMTH: Partial<Record<MeasureName, number>> = {
  'late-jobs': 0.2,
  finish: 0.5,
  'moved-jobs': 0.4,
  'changeover-time': 0.6,
}
/** Cooling ends at this share of the scale. Where links matter, these shares of a link's cost come on top. */
const COLD = 0.025
const LINK = { cold: 0.1, hot: 1 }
/** A job that is barely late is let off this share, and one that is late by a job's length nothing. */
const REBATE = 0.7
/** A maximum's target lies below the best plan's value by so many jobs' lengths, drawn between these. */
const STRETCH = { least: 0.3, most: 2 }
/** By how much more than their minutes the best plan's overshoots are paid for. */
const CURVE = 0.1
/** A ceiling's pressure is its rate in units. It moves by these factors in a round, within these limits. */
const PRESSURE = { first: 3, rise: 1.15, closingRise: 2, fall: 0.95, least: 0.01, most: 1e6 }

/** Sets the board's tariff to an aim. A ceiling is a soft limit, whose rate follows the walk as the AGV's do. */
export class Steering {
  /** Of the current search, in the aim's measure. */
  scale!: Scale
  private units!: Record<MeasureName, number>
  private readonly pressures: number[]
  private stretch = 0
  private linkCost = 0
  private readonly hasLinks: boolean

  constructor(
    private readonly board: Board,
    private readonly aim: Aim,
    private readonly random: Random,
  ) {
    const { tariff } = board
    this.hasLinks = needsLinks(board.shop)
    this.pressures = aim.ceilings.map(() => PRESSURE.first)
    tariff.isPlain = aim.measure === 'weighted-tardiness' && aim.ceilings.length === 0
    for (const name of MEASURE_NAMES) tariff.rates[name] = name === aim.measure ? 1 : 0
  }

  /** Call it before a plan is laid out. */
  prepare(leader: Genome): void {
    const { shop, tariff } = this.board
    const { measure } = this.aim
    const scale = (this.scale = scaleOf(shop, leader))
    this.linkCost = this.hasLinks ? changeoverCost(shop, leader, measure) : 0
    if (tariff.isPlain) return
    this.units = unitsOf(shop, leader, scale)
    const unit = this.units[measure]
    const cost = unit * (WARMTH[measure] ?? 1)
    this.scale = { minutes: scale.minutes, cost, lateCost: cost }
    this.stretch = scale.minutes * STRETCH.least * (STRETCH.most / STRETCH.least) ** this.random.fraction()
    tariff.busyRate = ((BUSY_RATES[measure] ?? 0) * unit) / scale.minutes
    tariff.rebate = measure === 'late-jobs' ? REBATE : 0
    if (isMaximum(measure)) tariff.curves[measure] = CURVE / this.stretch
    tariff.nearMiss = scale.minutes
    this.setRates(leader.cost)
  }

  /** Where cooling begins and ends. Chains of changeovers freeze sooner than the rest, and take more to melt. */
  temperatures(heat: number): { hot: number; cold: number } {
    const { cost, lateCost } = this.scale
    const hot = heat * (Math.sqrt(cost * lateCost) + LINK.hot * this.linkCost)
    const floor = LINK.cold * this.linkCost
    return { hot: floor + hot, cold: floor + Math.min(hot, COLD * lateCost) }
  }

  /** After a round. `best` is the least value of the aim's measure so far. */
  adapt(best: number, isClosing: boolean): void {
    const { board, pressures } = this
    if (board.tariff.isPlain) return
    this.aim.ceilings.forEach(({ measure, most }, at) => {
      const rise = isClosing ? PRESSURE.closingRise : PRESSURE.rise
      const pressure = pressures[at] * (gauge(board, measure) > most ? rise : PRESSURE.fall)
      pressures[at] = Math.max(PRESSURE.least, Math.min(PRESSURE.most, pressure))
    })
    this.setRates(best)
    board.reprice()
  }

  keepsCeilings(): boolean {
    return this.aim.ceilings.every(({ measure, most }) => gauge(this.board, measure) <= most)
  }

  /** Of two plans with one value of a flat measure, the one that takes less of the machines' time has more room. */
  strainOf({ start, end }: Genome): number {
    const { shop, tariff } = this.board
    const counts = (job: number): boolean => tariff.rebate === 0 || end[job] <= shop.due[job]
    return end.reduce((sum, own, job) => (counts(job) ? sum + own - start[job] : sum), 0)
  }

  private setRates(best: number): void {
    const { aim, units } = this
    const { rates, targets } = this.board.tariff
    const aimAt = (measure: MeasureName, target: number): void => {
      if (isMaximum(measure)) targets[measure] = Math.max(0, target)
    }
    aimAt(aim.measure, best - this.stretch)
    aim.ceilings.forEach(({ measure, most }, at) => {
      rates[measure] = (this.pressures[at] * units[aim.measure]) / units[measure]
      aimAt(measure, most)
    })
  }
}

function isMaximum(measure: MeasureName): measure is 'finish' | 'longest-delay' {
  return MEASURES[measure].total === 'max'
}
