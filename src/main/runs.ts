import { availableParallelism } from 'node:os'
import { costOf } from '@shared/model/result'
import { unpack } from '@shared/runs/parcel'
import type { Run } from '@shared/runs/run'
import { createRunner } from '@shared/runs/runner'
import type { Handlers, Send } from './ipc'
import type { Log } from './log'
import { utilityProcesses } from './utility-processes'

export interface Runs extends Pick<Handlers, 'startRun' | 'stopRun' | 'warmUp'> {
  stopAll(): void
  close(): void
}

/** The window's runs, by the numbers that it gave them. */
export function createRuns(send: Send, log: Log): Runs {
  const runner = createRunner(utilityProcesses(log), availableParallelism())
  const runs = new Map<number, Run>()

  return {
    async startRun({ id, request }) {
      const instance = unpack(request.instance)
      const run = runner.solve({ ...request, instance }, (progress) => send('runProgress', { id, progress }))
      runs.set(id, run)
      const outcome = await run.outcome
      runs.delete(id)
      const { ending, reason, result, error } = outcome
      const found = result
        ? `${result.method}, ${result.objective[0]} ${costOf(result)}, ${result.seconds} s`
        : 'no plan'
      log.write(`Run of ${instance.jobs.length} jobs ${ending} (${reason}): ${found}. ${error ?? ''}`)
      return outcome
    },
    stopRun: (id) => runs.get(id)?.stop(),
    warmUp: runner.warmUp,
    stopAll: () => runs.forEach((run) => run.stop()),
    close: () => runner.close(),
  }
}
