import { serveTasks } from '@shared/runs/worker'
import { loadHighs } from '../node/highs'

// Since Electron 37 this would only warn, and the run would wait for the process in vain.
process.on('unhandledRejection', (reason) => {
  throw reason
})

serveTasks(
  {
    send: (message) => process.parentPort.postMessage(message),
    onMessage: (listener) => void process.parentPort.on('message', ({ data }) => listener(data)),
  },
  loadHighs,
)
