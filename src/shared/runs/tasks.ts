import type { Settings } from '../solvers/settings'
import type { Task } from '../solvers/solver'
import type { RunRequest } from './run'

/** Shares a run out among its workers. A proof takes one of them, but never the search's only one. */
export function tasksOf({ instance, startPlan }: RunRequest, settings: Settings): Task[] {
  const { method, bound } = settings
  const tasks = (solver: Task['solver'], length: number): Task[] =>
    Array.from({ length }, (_, index) => ({ solver, index, instance, settings, startPlan }))

  const proof = method === 'exact' ? tasks('exact', 1) : tasks('bound', bound ? 1 : 0)
  const hasIslands = method === 'memetic' || method === 'exact'
  const islands = Math.max(1, (settings.workers ?? 1) - proof.length)
  return [...(hasIslands ? tasks('memetic', islands) : tasks(method, 1)), ...proof]
}

/** Whether the run waits for this task. A bound beside the default search ends with that search. */
export function isAwaited({ solver, settings }: Task): boolean {
  return solver !== 'bound' || settings.method !== 'memetic'
}

/** WebAssembly never gives memory back, so a worker that may have loaded HiGHS is not used again. */
export function spendsItsWorker({ solver }: Task): boolean {
  return solver === 'bound' || solver === 'mip' || solver === 'exact'
}
