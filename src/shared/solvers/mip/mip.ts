import type { Highs } from 'highs'
import { evaluatePlan } from '../../model/evaluate'
import { InputError } from '../../model/input-error'
import type { Instance } from '../../model/instance'
import { sequencesOf, type Plan } from '../../model/plan'
import { atchPlan } from '../atch/atch'
import { Proof } from '../bound/proof'
import { PartialPlan } from '../exact/partial-plan'
import { noteUnservedMeasures } from '../paper-aim'
import type { PricedPlan, Solver, SolverContext, Task } from '../solver'
import { buildPaperModel, type Placement } from './paper-model'
import { lastPeriodOf, noPlanFits, refuseUnmodelled, scopeOf, type Scope } from './scope'

/** HiGHS may break each row by a millionth of a minute. */
const MINUTES_OF_DOUBT = 2e-6
/** HiGHS looks at its clock rarely, and its verdict is lost if the run ends first. */
const SHARE_OF_TIME = 0.97

/** The paper's mixed integer program, solved by HiGHS. It alone takes `horizon` as a hard limit. */
export const solveMip: Solver = async (task, context) => {
  const { instance } = task
  refuseUnmodelled(instance, task.objective.measures[0])
  noteUnservedMeasures(task, context)
  const scope = scopeOf(instance)
  context.report({ type: 'baseline', cost: scope.atch.cost })
  const start = warmStart(task, scope)
  if (start) context.report({ type: 'plan', plan: start.plan })
  if (start?.cost === 0) return
  context.report({ type: 'phase', text: "Solving the paper's MIP" })
  const highs = await context.loadHighs()
  if (await context.proceed()) runMip(highs, task, context, scope, start)
}

function warmStart({ instance, startPlan }: Task, scope: Scope): PricedPlan | undefined {
  // Shortest first, with no eye on due dates, fits some horizons that ATCH overruns.
  const hasty = atchPlan({ ...instance, jobs: instance.jobs.map((job) => ({ ...job, weight: 1, due: 0 })) })
  return [scope.atch.plan, hasty.plan, startPlan ?? []]
    .map((plan) => ({ plan, ...evaluatePlan(instance, plan) }))
    .filter(({ plan, faults }) => faults.length === 0 && lastPeriodOf(plan) <= scope.periods)
    .sort((a, b) => a.cost - b.cost)
    .at(0)
}

function runMip(
  highs: Highs,
  task: Task,
  context: SolverContext,
  scope: Scope,
  start: PricedPlan | undefined,
): void {
  const { instance, settings } = task
  const { model, placements } = buildPaperModel(instance, scope)
  const proof = new Proof(task, context)
  if (start) proof.offer(start.plan)
  const weights = instance.jobs.map(({ weight }) => weight).filter((weight) => weight > 0)
  // HiGHS's tolerances are absolute, so the lightest weight must not vanish among them.
  const scale = 1 / Math.sqrt(Math.min(...weights) * Math.max(...weights)) || 1
  const doubt = MINUTES_OF_DOUBT * weights.reduce((sum, weight) => sum + weight, 0)

  const keep = (values: Float64Array): void => {
    const plan = planOf(instance, placements, values)
    if (lastPeriodOf(plan) <= scope.periods) proof.offer(plan)
  }
  const raise = (boundInScope: number): void => {
    proof.raise(Math.min(boundInScope, scope.costBeyond))
    proof.publish()
  }

  highs.withModel(model.toHighs(scale), (solver) => {
    const { callbackType, modelStatus } = highs.constants
    const seconds = (settings.timeLimit ?? Infinity) * SHARE_OF_TIME - context.elapsed()
    solver.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0 })
    if (seconds < Infinity) solver.options.set('time_limit', Math.max(0, seconds))
    if (start) solver.setSolution(valuesOf(instance, placements, start.plan))

    const status = solver.run({
      [callbackType.mipImprovingSolution]: ({ data }) => void (data.mip_solution && keep(data.mip_solution)),
      [callbackType.mipInterrupt]: ({ data }) => void raise((data.mip_dual_bound ?? 0) / scale - doubt),
    }).modelStatus

    if (status === modelStatus.optimal) keep(solver.getSolution().colValue)
    const { cost } = proof.best
    if (cost === Infinity) {
      throw status === modelStatus.infeasible
        ? noPlanFits(
            instance.horizon ?? scope.periods,
            'the AGV and the machines cannot start every job by then',
          )
        : new InputError('The MIP found no plan within the horizon in time. Lengthen the one or the other.')
    }
    if (status !== modelStatus.optimal) return
    const optimum = solver.getObjectiveValue() / scale
    raise(Math.abs(cost - optimum) <= Math.min(doubt, 1e-6 * cost) ? cost : optimum - doubt)
    if (scope.costBeyond < proof.worthFinding) {
      const text = `The plan is the best that ends its deliveries by period ${scope.periods}. A longer one may cost less.`
      context.report({ type: 'notice', text })
    }
  })
}

/** Takes the order and the periods from HiGHS, and works the times out anew, free of its rounding. */
function planOf(instance: Instance, placements: Placement[], values: Float64Array): Plan {
  const partial = new PartialPlan(instance)
  for (const { column, job, machine, period } of placements) {
    if (values[column] > 0.5) partial.add(job, machine, partial.runFrom(job, machine, period)!)
  }
  return partial.plan
}

/** The binaries alone: HiGHS finds the times that go with them. */
function valuesOf(
  { jobs, machines }: Instance,
  placements: Placement[],
  plan: Plan,
): { indices: number[]; values: number[] } {
  const chosen = new Map<string, { machine: string; period: number | null; position: number }>()
  for (const sequence of sequencesOf(plan).values()) {
    const taken = new Map<number | null, number>()
    for (const { job, machine, period } of sequence) {
      taken.set(period, (taken.get(period) ?? 0) + 1)
      chosen.set(job, { machine, period, position: taken.get(period)! })
    }
  }
  const values = placements.map(({ job, machine, period, position }) => {
    const place = chosen.get(jobs[job].id)!
    return Number(
      place.machine === machines[machine].id && place.period === period && place.position === position,
    )
  })
  return { indices: placements.map(({ column }) => column), values }
}
