import highsUrl from 'highs/runtime?url'
import type { ToWorker } from '@shared/runs/protocol'
import { serveTasks } from '@shared/runs/worker'

serveTasks(
  {
    send: (message) => self.postMessage(message),
    onMessage(listener) {
      self.onmessage = ({ data }: MessageEvent<ToWorker>) => listener(data)
    },
  },
  async () => (await import('highs')).default({ locateFile: () => highsUrl }),
)

// Only a thrown error reaches the page, which would otherwise wait for this worker in vain.
self.onunhandledrejection = ({ reason }) => reportError(reason)
