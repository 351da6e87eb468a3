import { InputError } from '../../model/input-error'
import { firstPlan } from '../bound/first-plan'
import { Proof } from '../bound/proof'
import type { Solver } from '../solver'
import { MOST_JOBS_WITHOUT_PRICES, prove, type Obstacle } from './prove'

/** Beyond this, one linear program takes minutes and hundreds of megabytes. */
const MOST_STARTS = 110_000

const NOTICES: Record<Obstacle, string> = {
  'no exact grid':
    'The exact method cannot model this job list exactly: its times share no usable step, some take no ' +
    'time, its machines have breaks, or it has too many families or periods. ' +
    'The lower bound holds, and the search goes on.',
  'too many jobs':
    'With steps, tools or machines that need no trip, and for finish, longest-delay or changeover-time, the exact ' +
    `method proves up to ${MOST_JOBS_WITHOUT_PRICES} jobs. The lower bound holds, and the search goes on.`,
  'too large':
    'The gap leaves too many possible starts for the exact method. The lower bound holds, and the search goes on.',
}

/** Proves the search's plan optimal, or finds and proves a better one. It runs beside that search. */
export const solveExact: Solver = async (task, context) => {
  if (task.objective.measures[0] === 'moved-jobs') {
    throw new InputError(
      'The method exact cannot prove the fewest moved-jobs. Use the method memetic instead.',
    )
  }
  const proof = new Proof(task, context)
  proof.publish()
  proof.offer(await firstPlan(task.instance, context))
  const obstacle = await prove(proof, {
    mostStarts: MOST_STARTS,
    onPhase: (text) => context.report({ type: 'phase', text }),
  })
  if (obstacle) context.report({ type: 'notice', text: NOTICES[obstacle] })
}
