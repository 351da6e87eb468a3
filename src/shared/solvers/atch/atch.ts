import { isTied } from '../../model/features'
import type { Instance } from '../../model/instance'
import { measurePlan, valueOf, wholeValue } from '../../model/measures'
import { openWork } from '../../model/open-work'
import { noteUnservedMeasures } from '../paper-aim'
import { Shop } from '../shop'
import type { PricedPlan, Solver, SolverContext, Task } from '../solver'
import { Dispatcher } from './dispatcher'
import { runToEnd } from '../generators'
import type { Dispatching, Trial } from './dispatching'
import { TiedDispatcher } from './tied-dispatcher'

/** k = 0.1 … 6.5, beginning in the middle, where the first plan is most likely a good one. */
const LOOK_AHEADS = Array.from({ length: 65 }, (_, step) => (((step + 19) % 65) + 1) / 10)
/** Beyond this many pairs of a job and a machine, a whole sweep would keep a search waiting for up to a minute. */
const MOST_PAIRS_TO_SWEEP = 1_000_000
const FEW_LOOK_AHEADS = [2, 1, 4]
/** A sweep that takes longer than this shows its first plan before it goes on. */
const PATIENCE_SECONDS = 0.25

/** Its cost is the weighted tardiness, whatever the objective. */
export interface Dispatched extends PricedPlan {
  k: number
}

/** What the baseline is priced by. Without an objective it is the weighted tardiness. */
type Rating = Pick<Task, 'instance'> & Partial<Pick<Task, 'objective' | 'earlierPlan'>>

/** ATCH (section 3.4): the cheapest plan that dispatching gives over all look-aheads. */
export function atchPlan(whole: Instance): Dispatched {
  const { instance, rows, settled } = openWork(whole)
  const { k, cost, plan } = runToEnd(sweep(dispatcherFor(new Shop(instance))))
  return { k, cost: wholeValue('weighted-tardiness', cost, settled), plan: [...rows, ...plan()] }
}

export const solveAtch: Solver = async (task, context) => {
  noteUnservedMeasures(task, context)
  await sweepInWorker(dispatcherFor(new Shop(task.instance)), task, context, ({ plan }) =>
    context.report({ type: 'plan', plan }),
  )
}

/** The plan that a search or a proof starts from: ATCH's, or in a very large shop the best of a few look-aheads. */
export function runAtch(
  shop: Shop,
  task: Rating,
  context: SolverContext,
  offer: (dispatched: Dispatched) => void,
): Promise<Dispatched> {
  const lookAheads = shop.jobCount * shop.machineCount > MOST_PAIRS_TO_SWEEP ? FEW_LOOK_AHEADS : LOOK_AHEADS
  return sweepInWorker(dispatcherFor(shop), task, context, offer, lookAheads)
}

/**
 * It can be stopped, and on a large instance it offers an early plan. Only a whole sweep is ATCH, so one that is
 * cut short gives a plan and no baseline.
 */
export async function sweepInWorker(
  dispatcher: Dispatching,
  { instance, objective, earlierPlan }: Rating,
  context: SolverContext,
  offer: (dispatched: Dispatched) => void,
  lookAheads = LOOK_AHEADS,
): Promise<Dispatched> {
  let offered: Dispatched | undefined
  const show = ({ k, cost, plan }: Trial): Dispatched => {
    if (offered?.k !== k) offer((offered = { k, cost, plan: plan() }))
    return offered
  }

  const trials = sweep(dispatcher, lookAheads)
  let step = trials.next()
  for (; !step.done; step = trials.next()) {
    const best = step.value
    if (best && !offered && context.elapsed() > PATIENCE_SECONDS) show(best)
    if (!dispatcher.ready.isHurried && (await context.proceed())) continue
    if (best) return show(best)
    dispatcher.ready.isHurried = true
  }
  const best = show(step.value)
  if (lookAheads !== LOOK_AHEADS) return best
  const cost = objective
    ? valueOf(objective.measures[0], measurePlan(instance, best.plan, earlierPlan))
    : best.cost
  context.report({ type: 'baseline', cost })
  return best
}

function dispatcherFor(shop: Shop): Dispatching {
  return isTied(shop.instance) ? new TiedDispatcher(shop) : new Dispatcher(shop)
}

/** Tries one look-ahead after another. Every few milliseconds it yields the best so far, once there is one. */
function* sweep(dispatcher: Dispatching, lookAheads = LOOK_AHEADS): Generator<Trial | undefined, Trial> {
  let best: Trial | undefined
  for (const k of lookAheads) {
    const steps = dispatcher.dispatch(k)
    let step = steps.next()
    for (; !step.done; step = steps.next()) yield best
    if (!best || step.value.cost < best.cost) best = step.value
    if (best.cost === 0 && !dispatcher.ready.isHurried) break
    yield best
  }
  return best!
}
