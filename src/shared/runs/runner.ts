import { InputError, messageOf } from '../model/input-error'
import { validateInstance } from '../model/validate'
import { parseSettings } from '../solvers/settings'
import { Coordinator } from './coordinator'
import { resolveLimits } from './limits'
import { WorkerPool } from './pool'
import { Problem } from './problem'
import type { SpawnWorker } from './protocol'
import type { Run, Solve } from './run'

export interface Runner {
  solve: Solve
  /** Stops every run and ends every worker at once. */
  close(): void
}

/** Solves on the workers that `spawn` makes: utility processes, worker threads or Web Workers. */
export function createRunner(spawn: SpawnWorker, cores: number): Runner {
  const pool = new WorkerPool(spawn)
  const runs = new Set<Run>()
  return {
    solve(request, onProgress) {
      try {
        const instance = validateInstance(request.instance)
        const settings = resolveLimits(parseSettings(request.settings), instance, cores)
        const run = new Coordinator(new Problem(request, settings), settings, pool, onProgress)
        runs.add(run)
        void run.outcome.then(() => runs.delete(run))
        return { outcome: run.outcome, stop: () => run.stop() }
      } catch (error) {
        return runThatNeverBegan(error)
      }
    },
    close() {
      for (const run of runs) run.stop()
      pool.close()
    },
  }
}

function runThatNeverBegan(error: unknown): Run {
  return {
    stop: () => {},
    outcome: Promise.resolve({
      ending: error instanceof InputError ? 'refused' : 'crashed',
      reason: 'done',
      wasImproving: false,
      error: messageOf(error),
      result: null,
      notices: [],
      atchCost: null,
      history: [],
      generations: 0,
      moves: 0,
    }),
  }
}
