import type { FromWorker, SpawnWorker } from '@shared/runs/protocol'

export const spawnWebWorker: SpawnWorker = (listener) => {
  const worker = new Worker(new URL('./solver-worker.ts', import.meta.url), { type: 'module' })
  worker.onmessage = ({ data }: MessageEvent<FromWorker>) => listener.message(data)
  worker.onerror = ({ message }) => {
    worker.terminate()
    listener.exit(message || 'it could not be loaded; is "loadmax open" still running?')
  }
  return { send: (message) => worker.postMessage(message), kill: () => worker.terminate() }
}
