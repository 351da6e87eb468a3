import { firstPlan } from '../bound/first-plan'
import { Proof } from '../bound/proof'
import type { Solver } from '../solver'
import { prove, type Obstacle } from './prove'

/** Beyond this, one linear program takes minutes and hundreds of megabytes. */
const MOST_STARTS = 110_000

const NOTICES: Record<Obstacle, string> = {
  'no exact grid':
    'The exact method cannot model this job list exactly: its times share no usable step, some take no ' +
    'time, or it has too many families or periods. The lower bound holds, and the search goes on.',
  'too large':
    'The gap leaves too many possible starts for the exact method. The lower bound holds, and the search goes on.',
}

/** Proves the search's plan optimal, or finds and proves a better one. It runs beside that search. */
export const solveExact: Solver = async ({ instance }, context) => {
  const start = await firstPlan(instance, context)
  context.report({ type: 'plan', plan: start.plan })
  const obstacle = await prove(new Proof(instance, context, start), {
    mostStarts: MOST_STARTS,
    onPhase: (text) => context.report({ type: 'phase', text }),
  })
  if (obstacle) context.report({ type: 'notice', text: NOTICES[obstacle] })
}
