import type { Instance } from '../../model/instance'
import { Shop } from '../shop'
import type { PricedPlan, Solver, SolverContext } from '../solver'
import { Dispatcher } from './dispatcher'
import type { Placement } from './lane'

/** k = 0.1 … 6.5, beginning in the middle, where the first plan is most likely a good one. */
const LOOK_AHEADS = Array.from({ length: 65 }, (_, step) => (((step + 19) % 65) + 1) / 10)
/** A sweep that takes longer than this shows its first plan before it goes on. */
const PATIENCE_SECONDS = 0.25

export interface Dispatched extends PricedPlan {
  k: number
}

/** ATCH (section 3.4): the cheapest plan that dispatching gives over all look-aheads. */
export function atchPlan(instance: Instance): Dispatched {
  const dispatcher = new Dispatcher(new Shop(instance))
  return dispatch(dispatcher, [...sweep(dispatcher)].at(-1)!)
}

/** The same for a worker: it can be stopped, and on a large instance it offers an early plan. */
export async function runAtch(
  dispatcher: Dispatcher,
  context: SolverContext,
  offer: (dispatched: Dispatched) => void,
): Promise<Dispatched> {
  let early: Dispatched | null = null
  let bestK = LOOK_AHEADS[0]
  for (bestK of sweep(dispatcher)) {
    if (!early && context.elapsed() > PATIENCE_SECONDS) offer((early = dispatch(dispatcher, bestK)))
    if (!(await context.proceed())) break
  }
  const best = early?.k === bestK ? early : dispatch(dispatcher, bestK)
  if (best !== early) offer(best)
  context.report({ type: 'baseline', cost: best.cost })
  return best
}

export const solveAtch: Solver = async ({ instance }, context) => {
  await runAtch(new Dispatcher(new Shop(instance)), context, ({ plan }) =>
    context.report({ type: 'plan', plan }),
  )
}

/** Tries one look-ahead after another, and yields the best so far after each. */
function* sweep(dispatcher: Dispatcher): Generator<number> {
  let best = { k: LOOK_AHEADS[0], cost: Infinity }
  for (const k of LOOK_AHEADS) {
    const cost = dispatcher.finish(dispatcher.begin(k, null))
    if (cost < best.cost) best = { k, cost }
    yield best.k
    if (cost === 0) return
  }
}

function dispatch(dispatcher: Dispatcher, k: number): Dispatched {
  const log: Placement[] = []
  const cost = dispatcher.finish(dispatcher.begin(k, log))
  return { k, cost, plan: dispatcher.planOf(log) }
}
