import { evaluatePlan } from '../../model/evaluate'
import { isTied } from '../../model/features'
import { runAtch } from '../atch/atch'
import { Random } from '../random'
import { Shop } from '../shop'
import { isReplayable, type PricedPlan, type Solver, type SolverContext, type Task } from '../solver'
import { breederFor } from './breeder'
import { budgetOf } from './budget'
import { genomeOf, planOf, type Genome } from './genome'
import { Island } from './island'
import type { Breeder } from './local-search'
import { Reporter } from './reporter'

/** Islands that keep in step exchange their best plans after this many generations. */
const MIGRATION_GENERATIONS = 25
/** The others look at the run's best plan this many times. */
const MIGRATIONS = 8

/** One island of the memetic GA: a population of whole plans, recombined and improved by annealing. */
export const solveMemetic: Solver = async (task, context) => {
  const { seed, generations, stall } = task.settings
  const shop = new Shop(task.instance)
  const breeder = breederFor(shop)
  const starts = await firstPlans(shop, breeder, task, context)
  if (isTied(task.instance)) return
  if (!shop.isPinned.includes(0)) return context.report({ type: 'bound', value: starts[0].cost })
  if (starts.some(({ cost }) => cost === 0) || !(await context.proceed())) return

  const [random, budget] = [new Random(seed, task.index), budgetOf(task, context)]
  const search = breeder.searchFor({ measure: 'weighted-tardiness', ceilings: [] }, starts, random, budget)
  const island = new Island(shop, search, starts, random, budget)
  const reporter = new Reporter(shop, breeder, island, task, context)
  const migrants = migration(shop, task, context)
  const carryOut = async (steps: Iterator<void>): Promise<boolean> => {
    while (!steps.next().done) {
      reporter.update()
      if (island.best.cost === 0 || !(await context.proceed())) return false
    }
    return context.proceed()
  }

  let goesOn = await carryOut(island.found())
  let lastGain = 0
  for (let generation = 1; goesOn; generation++) {
    const before = island.best
    goesOn = await carryOut(island.breed())
    if (!goesOn) break
    for (const migrant of await migrants(generation, island.best)) island.welcome(migrant)
    reporter.generation = generation
    if (island.best !== before) lastGain = generation
    goesOn = generation !== generations && generation - lastGain !== stall
  }
  reporter.flush()
}

/** ATCH's plan and the earlier plan, if there is one. That is reported first, so that it wins a tie. */
async function firstPlans(
  shop: Shop,
  breeder: Breeder,
  task: Task,
  context: SolverContext,
): Promise<Genome[]> {
  const { startPlan } = task
  let earlier = null as Genome | null
  const atch = await runAtch(shop, task, context, ({ plan, cost }) => {
    if (startPlan && !earlier && !isTied(shop.instance)) {
      earlier = breeder.carryOver(startPlan, genomeOf(shop, plan, cost))
      if (!earlier) return context.report({ type: 'plan', plan })
      const carried = planOf(shop, earlier)
      earlier.cost = evaluatePlan(shop.instance, carried).cost
      context.report({ type: 'plan', plan: carried })
    }
    context.report({ type: 'plan', plan })
  })
  return [genomeOf(shop, atch.plan, atch.cost), ...(earlier ? [earlier] : [])]
}

/** Gives the plans that come over from other islands after a generation; most often none. */
function migration(
  shop: Shop,
  { settings }: Task,
  context: SolverContext,
): (generation: number, best: Genome) => Promise<Genome[]> {
  if (isReplayable(settings)) {
    return async (generation, best) => {
      if (generation % MIGRATION_GENERATIONS !== 0) return []
      const plans = await context.exchange(planOf(shop, best))
      return plans.map((plan) => genomeOf(shop, plan, evaluatePlan(shop.instance, plan).cost))
    }
  }
  let nextLook = 0
  let seen: PricedPlan | null = null
  return async (_, best) => {
    const incumbent = context.incumbent()
    if (!incumbent || incumbent === seen || incumbent.cost >= best.cost || context.elapsed() < nextLook)
      return []
    nextLook = context.elapsed() + settings.timeLimit! / MIGRATIONS
    seen = incumbent
    return [genomeOf(shop, incumbent.plan, incumbent.cost)]
  }
}
