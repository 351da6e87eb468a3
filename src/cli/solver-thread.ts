import { parentPort } from 'node:worker_threads'
import { serveTasks } from '@shared/runs/worker'
import { loadHighs } from '../node/highs'

serveTasks(
  {
    send: (message) => parentPort?.postMessage(message),
    onMessage: (listener) => void parentPort?.on('message', listener),
  },
  loadHighs,
)
