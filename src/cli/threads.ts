import { Worker } from 'node:worker_threads'
import { messageOf } from '@shared/model/input-error'
import type { SpawnWorker } from '@shared/runs/protocol'

function startThread(): Worker {
  const here = import.meta.url
  if (!here.endsWith('.ts')) return new Worker(new URL('solver-thread.cjs', here))
  // Benchmarks and tests run from the source, and a thread does not inherit their TypeScript loader.
  const [source, parent] = [new URL('solver-thread.ts', here), here].map((url) => JSON.stringify(url))
  return new Worker(`import('tsx/esm/api').then((tsx) => tsx.tsImport(${source}, ${parent}))`, { eval: true })
}

export const spawnThread: SpawnWorker = (listener) => {
  const thread = startThread()
  let failure: string | undefined
  thread.on('message', (message) => listener.message(message))
  thread.on('error', (error) => (failure = messageOf(error)))
  thread.on('exit', (code) => listener.exit(failure ?? `exit code ${code}`))
  return { send: (message) => thread.postMessage(message), kill: () => void thread.terminate() }
}
