import loadHighsModule, { type Highs } from 'highs'
import type { SpawnWorker, ToWorker } from '@shared/runs/protocol'
import type { RunOutcome, RunRequest } from '@shared/runs/run'
import { createRunner } from '@shared/runs/runner'
import { serveTasks } from '@shared/runs/worker'

let highs: Promise<Highs> | undefined

/** A worker on the test's own thread. It cannot be killed, so it is told to stop and no longer heard. */
export const spawnInProcess: SpawnWorker = (listener) => {
  let receive: (message: ToWorker) => void
  let isAlive = true
  const post = <T>(message: T, deliver: (message: T) => void) => {
    const copy = structuredClone(message)
    setImmediate(() => deliver(copy))
  }
  serveTasks(
    {
      send: (message) => post(message, (copy) => isAlive && listener.message(copy)),
      onMessage: (handler) => (receive = handler),
    },
    () => (highs ??= loadHighsModule()),
  )
  return {
    send: (message) => post(message, receive),
    kill: () => {
      isAlive = false
      post({ type: 'stop' }, receive)
    },
  }
}

/** A whole run, through the coordinator and the workers' loop, with one worker unless the settings say more. */
export async function solveInProcess(request: RunRequest): Promise<RunOutcome> {
  const runner = createRunner(spawnInProcess, 1)
  try {
    return await runner.solve(request).outcome
  } finally {
    runner.close()
  }
}
