import type { Settings } from '../solvers/settings'
import type { Task } from '../solvers/solver'
import type { Problem } from './problem'

/** Shares a run out among its workers. A proof takes one of them, but never the search's only one. */
export function solversOf({ method, bound, workers }: Settings): Task['solver'][] {
  const proof: Task['solver'][] = method === 'exact' ? ['exact'] : bound ? ['bound'] : []
  if (method !== 'memetic' && method !== 'exact') return [method, ...proof]
  const islands = Math.max(1, (workers ?? 1) - proof.length)
  return [...Array<'memetic'>(islands).fill('memetic'), ...proof]
}

export function tasksOf({ open, objective, startPlan, earlierPlan }: Problem, settings: Settings): Task[] {
  const { instance, settled } = open
  if (instance.jobs.length === 0) return []
  return solversOf(settings).map((solver, place, solvers) => {
    const index = place - solvers.indexOf(solver)
    const count = solvers.filter((other) => other === solver).length
    return { solver, index, count, instance, settled, objective, settings, startPlan, earlierPlan }
  })
}

/** Whether the run waits for this task. A bound beside the default search ends with that search. */
export function isAwaited({ solver, settings }: Task): boolean {
  return solver !== 'bound' || settings.method !== 'memetic'
}

/** Whether the task has work left once the first measure is proven. */
export function breaksTies({ solver, objective }: Task): boolean {
  return solver === 'memetic' && objective.measures.length > 1
}

/** WebAssembly never gives memory back, so a worker that may have loaded HiGHS is not used again. */
export function spendsItsWorker({ solver }: Task): boolean {
  return solver === 'bound' || solver === 'mip' || solver === 'exact'
}
