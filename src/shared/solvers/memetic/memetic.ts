import { MEASURES, valueOf } from '../../model/measures'
import { runAtch } from '../atch/atch'
import { Shop } from '../shop'
import type { Solver, SolverContext, Task } from '../solver'
import { breederFor } from './breeder'
import { Evolution } from './evolution'
import { genomeOf, planOf } from './genome'
import type { Breeder } from './local-search'
import { firstLimits, firstStage, laterLimits, laterStages } from './stages'
import { Standings, type Entry } from './standings'
import { Term } from './term'

interface FirstPlans {
  dispatched: Entry
  /** The plan to start from, carried over to the instance as it is now. */
  carried: Entry[]
}

/** One worker of the memetic GA: a population of whole plans, recombined and improved, for each measure in turn. */
export const solveMemetic: Solver = async (task, context) => {
  const shop = new Shop(task.instance)
  const breeder = breederFor(shop)
  const standings = new Standings(task)
  const { dispatched, carried } = await firstPlans(shop, breeder, standings, task, context)
  const first = firstStage(task)
  if (shop.movable.length === 0)
    return context.report({ type: 'bound', value: valueOf(first.measure, dispatched.measures) })

  const evolution = new Evolution(shop, breeder, standings, task, context)
  const later = laterStages(shop, task)
  const term = new Term(firstLimits(task, later.length), context)
  if (!(await evolution.run(first, term, () => [dispatched, ...carried]))) return
  const wasCutOff = term.isOutOfTime

  for (const [place, stage] of later.entries()) {
    if (stage.measure === first.measure && !standings.hasSlack() && !wasCutOff) break
    context.report({ type: 'phase', text: `Planning for ${MEASURES[stage.measure].goal}` })
    const limits = laterLimits(task, later.length - place - 1, context.elapsed(), wasCutOff)
    const starts = (): Entry[] => {
      // A tolerance may have let it in, and a plan that has dropped out since may have hidden it.
      for (const entry of carried) standings.enter(entry)
      return [standings.champion, ...(stage.measure === 'moved-jobs' ? carried : [])]
    }
    if (!(await evolution.run(stage, new Term(limits, context), starts))) return
  }
  if (term.hasConverged) context.report({ type: 'converged' })
}

/** The carried plan is reported first, so that it wins a tie. */
async function firstPlans(
  shop: Shop,
  breeder: Breeder,
  standings: Standings,
  task: Task,
  context: SolverContext,
): Promise<FirstPlans> {
  const { startPlan, earlierPlan } = task
  const olderPlans = [startPlan, earlierPlan].filter((plan) => plan !== undefined)
  const waiting = [...new Set(olderPlans)]
  const carried: Entry[] = []
  let dispatched!: Entry
  await runAtch(shop, task, context, ({ plan, cost }) => {
    const genomes = waiting
      .splice(0)
      .flatMap((old) => breeder.carryOver(old, genomeOf(shop, plan, cost)) ?? [])
    const entries = genomes.map((genome) => standings.price(planOf(shop, genome)))
    carried.push(...entries)
    dispatched = standings.price(plan)
    for (const entry of [...entries, dispatched]) {
      context.report({ type: 'plan', plan: entry.plan })
      standings.enter(entry)
    }
  })
  return { dispatched, carried }
}
