import type { Instance } from '../../model/instance'
import type { Plan } from '../../model/plan'
import { runAtch } from '../atch/atch'
import { Shop } from '../shop'
import type { SolverContext } from '../solver'

/** Any plan to begin a proof from: the run's own, or ATCH's for as long as the run has none. */
export async function firstPlan(instance: Instance, context: SolverContext): Promise<Plan> {
  const ignore = (): void => {}
  const proceed = async (): Promise<boolean> => (await context.proceed()) && !context.incumbent()
  const { plan } =
    context.incumbent() ??
    (await runAtch(new Shop(instance), { instance }, { ...context, report: ignore, proceed }, ignore))
  return plan
}
