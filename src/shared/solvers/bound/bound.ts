import { prove } from '../exact/prove'
import type { Solver, SolverContext } from '../solver'
import { firstPlan } from './first-plan'
import { Proof } from './proof'

/** A bound runs beside every search, so it keeps to models that take little memory and stop promptly. */
const MOST_STARTS = 12_000

/** A lower bound by Lagrangian relaxation over single-machine schedules, and then by branching. */
export const solveBound: Solver = async ({ instance }, context) => {
  const proof = new Proof(instance, withoutPlans(context), await firstPlan(instance, context))
  await prove(proof, { mostStarts: MOST_STARTS })
}

/** The run's plan must stay the chosen method's own, even when the branching comes upon a better one. */
function withoutPlans(context: SolverContext): SolverContext {
  return { ...context, report: (event) => event.type === 'bound' && context.report(event) }
}
