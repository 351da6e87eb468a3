import { InputError, messageOf } from '../model/input-error'
import { validateInstance } from '../model/validate'
import { parseSettings, type Settings } from '../solvers/settings'
import { Coordinator } from './coordinator'
import { defaultWorkers, resolveLimits } from './limits'
import { WorkerPool } from './pool'
import { Problem } from './problem'
import type { SpawnWorker } from './protocol'
import { rehearsal } from './rehearsal'
import { solversOf } from './tasks'
import type { Run, Solve } from './run'

export interface Runner {
  solve: Solve
  /** Starts the workers that a run with these settings needs, while the caller is still busy with its input. */
  startWorkers(settings: Settings): void
  /** Has workers ready for a default run, with their code compiled. It costs nothing when they are. */
  warmUp(shop: { isTied: boolean }): void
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
    startWorkers: (settings) =>
      pool.fill(solversOf({ ...settings, workers: settings.workers ?? defaultWorkers(cores) }).length),
    warmUp: ({ isTied }) => pool.fill(defaultWorkers(cores), () => rehearsal(isTied)),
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
