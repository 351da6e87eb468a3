import { availableParallelism } from 'node:os'
import type { Solve } from '@shared/runs/run'
import { createRunner } from '@shared/runs/runner'
import { clearProgress } from './terminal'
import { spawnThread } from './threads'

/** Lends the solvers, on worker threads that end with `work`. */
export async function withSolver<T>(work: (solve: Solve, cores: number) => Promise<T>): Promise<T> {
  const cores = availableParallelism()
  const runner = createRunner(spawnThread, cores)
  try {
    return await work(runner.solve, cores)
  } finally {
    clearProgress()
    runner.close()
  }
}
