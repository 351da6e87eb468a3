import { isTied, usesBreaks } from '../../model/features'
import type { Plan } from '../../model/plan'
import { costUnit } from '../bound/divisor'
import { PartialPlan } from '../exact/partial-plan'
import { planOf, type Genome } from '../memetic/genome'
import type { Random } from '../random'
import type { Shop } from '../shop'
import { Beam, type Start } from './beam'
import { Regrets } from './regrets'
import { Seniority } from './seniority'
import { Survey } from './survey'

/** Finding the prices takes work that grows with the cube of the jobs. */
const MOST_JOBS = 300
const WIDTH = { first: 30, growth: 1.7 }
/** Over all the layers of one beam. It holds the beam's memory to some tens of megabytes. */
const MOST_STATES = 1_500_000
/** A scout gives up after so many beams of the full width that find nothing better. */
const PATIENCE = 2
const PULL = { least: 0.0003, most: 0.03 }
/** To find the regrets: for an arc, for a moment, and for a job at a moment. */
const WORK = { arc: 0.15, moment: 1, job: 0.003 }

/** What a scout must know of the search that it serves. */
export interface Camp {
  best(): Genome
  /** The work that the scout may still do. */
  workLeft(): number
  /** Takes a valid plan, which may be a little dearer than the best. */
  offer(plan: Plan): void
}

/** On one machine with no AGV limit there is nothing to pack, and annealing does better with the time. */
export function canScout({ instance, jobCount, machineCount, hasAgvLimit, changeovers }: Shop): boolean {
  if (machineCount === 1 && !hasAgvLimit) return false
  return jobCount <= MOST_JOBS && changeovers.longest === 0 && !isTied(instance) && !usesBreaks(instance)
}

/**
 * Looks for the least weighted tardiness where annealing would not reach it, since many jobs must move at once for all
 * machines to be packed tight. It prices the jobs as the bound does, and sends ever wider beams along those prices.
 * Yields the work that it has done.
 */
export function* scout(shop: Shop, camp: Camp, random: Random): Generator<number, void> {
  const { instance, jobCount } = shop
  const survey = Survey.of(
    instance,
    { plan: planOf(shop, camp.best()), cost: camp.best().cost },
    camp.workLeft(),
  )
  if (!survey) return
  const { graph } = survey
  const seniority = new Seniority(shop, graph)
  const leastGain = Math.max(0.9 * costUnit(instance, 'weighted-tardiness'), 1e-9 * camp.best().cost)
  const target = (): number => camp.best().cost - leastGain
  const widest = MOST_STATES / jobCount

  // The prices climb a step for each job before every beam, and twice that before the first.
  yield* survey.climb(jobCount, target)
  let workForWidth = 0
  for (let wanted = WIDTH.first, failures = 0; failures < PATIENCE; wanted *= WIDTH.growth) {
    yield* survey.climb(jobCount, target)
    const width = Math.floor(Math.min(wanted, widest, camp.workLeft() / workForWidth))
    if (survey.isExhausted || !(width >= WIDTH.first)) return
    const pull = PULL.least * (PULL.most / PULL.least) ** random.fraction()
    const anchor = { starts: camp.best().start, pull }
    const regrets = survey.atBestPrices(
      target(),
      (prices, slack) => new Regrets(graph, prices, slack, anchor),
    )
    yield WORK.arc * graph.arcCount + (WORK.moment + WORK.job * jobCount) * graph.moments.count

    const beam = new Beam(graph, regrets, seniority, width, random)
    const starts = yield* beam.run()
    workForWidth = beam.work / width
    if (wanted >= widest && beam.cost > target()) failures++
    const plan = starts && planOfStarts(shop, starts)
    if (plan) camp.offer(plan)
    if (!beam.wasFull) return
  }
}

function planOfStarts({ instance }: Shop, starts: Start[]): Plan | null {
  const partial = new PartialPlan(instance)
  for (const { job, machine, period } of starts) {
    const run = partial.runFrom(job, machine, period)
    if (!run) return null
    partial.add(job, machine, run)
  }
  return partial.plan
}
