// A large file takes seconds to make, so a worker makes it. These are the two ends of that errand.

import { messageOf } from '@shared/model/input-error'

type Reply<File> = { file: File } | { error: string }

/** In the window: hands a new worker the arguments of the function that it serves, and ends it afterwards. */
export function fileFrom<File = Uint8Array>(worker: Worker, ...request: unknown[]): Promise<File> {
  return new Promise<File>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Reply<File>>) =>
      'file' in data ? resolve(data.file) : reject(new Error(data.error))
    worker.onerror = ({ message }) => reject(new Error(message || 'The file could not be made.'))
    worker.postMessage(request)
  }).finally(() => worker.terminate())
}

/** In the worker. */
export function serveFile<Request extends unknown[]>(make: (...request: Request) => unknown): void {
  addEventListener('message', async ({ data }: MessageEvent<Request>) => {
    try {
      postMessage({ file: await make(...data) } satisfies Reply<unknown>)
    } catch (error) {
      postMessage({ error: messageOf(error) } satisfies Reply<unknown>)
    }
  })
}
