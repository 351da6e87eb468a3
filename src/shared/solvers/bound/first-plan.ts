import type { Instance } from '../../model/instance'
import { runAtch } from '../atch/atch'
import { Shop } from '../shop'
import type { PricedPlan, SolverContext } from '../solver'

/** Any plan to begin a proof from: the run's own, or ATCH's for as long as the run has none. */
export async function firstPlan(instance: Instance, context: SolverContext): Promise<PricedPlan> {
  const ignore = (): void => {}
  const proceed = async (): Promise<boolean> => (await context.proceed()) && !context.incumbent()
  return (
    context.incumbent() ??
    runAtch(new Shop(instance), { instance }, { ...context, report: ignore, proceed }, ignore)
  )
}
