import { prove } from '../exact/prove'
import type { Solver, SolverContext } from '../solver'
import { firstPlan } from './first-plan'
import { Proof } from './proof'

/** A bound runs beside every search, so it keeps to models that take little memory and stop promptly. */
const MOST_STARTS = 12_000

/** A lower bound: a simple one, then by Lagrangian relaxation over each machine's sequences, then by branching. */
export const solveBound: Solver = async (task, context) => {
  if (task.objective.measures[0] === 'moved-jobs') {
    return context.report({ type: 'notice', text: 'There is no lower bound for the measure moved-jobs.' })
  }
  const proof = new Proof(task, withoutPlans(context))
  proof.publish()
  proof.offer(await firstPlan(task.instance, context))
  await prove(proof, { mostStarts: MOST_STARTS })
}

/** The run's plan must stay the chosen method's own, even when the branching comes upon a better one. */
function withoutPlans(context: SolverContext): SolverContext {
  return { ...context, report: (event) => event.type === 'bound' && context.report(event) }
}
