import type { Settings } from '../solvers/settings'
import type { Task } from '../solvers/solver'
import type { Problem } from './problem'

/** Shares a run out among its workers. A proof takes one of them, but never the search's only one. */
export function tasksOf({ open, objective, startPlan, earlierPlan }: Problem, settings: Settings): Task[] {
  const { method, bound } = settings
  const common = {
    instance: open.instance,
    settled: open.settled,
    objective,
    settings,
    startPlan,
    earlierPlan,
  }
  const tasks = (solver: Task['solver'], length: number): Task[] =>
    Array.from({ length }, (_, index) => ({ solver, index, ...common }))

  if (open.instance.jobs.length === 0) return []
  const proof = method === 'exact' ? tasks('exact', 1) : tasks('bound', bound ? 1 : 0)
  const hasIslands = method === 'memetic' || method === 'exact'
  const islands = Math.max(1, (settings.workers ?? 1) - proof.length)
  return [...(hasIslands ? tasks('memetic', islands) : tasks(method, 1)), ...proof]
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
