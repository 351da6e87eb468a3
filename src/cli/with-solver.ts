import { availableParallelism } from 'node:os'
import { createRunner, type Runner } from '@shared/runs/runner'
import { clearProgress } from './terminal'
import { spawnThread } from './threads'

/** Lends the solvers, on worker threads that end with `work`. */
export async function withSolver<T>(work: (runner: Runner, cores: number) => Promise<T>): Promise<T> {
  const cores = availableParallelism()
  const runner = createRunner(spawnThread, cores)
  try {
    return await work(runner, cores)
  } finally {
    clearProgress()
    runner.close()
  }
}
