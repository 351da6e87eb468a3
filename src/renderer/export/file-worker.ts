// A large file takes seconds to make, so a worker makes it. These are the two ends of that errand.

import { messageOf } from '@shared/model/input-error'

type Reply = { bytes: Uint8Array } | { error: string }

/** In the window: hands a new worker the arguments of the function that it serves, and ends it afterwards. */
export function fileFrom(worker: Worker, ...request: unknown[]): Promise<Uint8Array> {
  return new Promise<Uint8Array>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Reply>) =>
      'bytes' in data ? resolve(data.bytes) : reject(new Error(data.error))
    worker.onerror = ({ message }) => reject(new Error(message || 'The file could not be made.'))
    worker.postMessage(request)
  }).finally(() => worker.terminate())
}

/** In the worker. */
export function serveFile<Request extends unknown[]>(
  make: (...request: Request) => Uint8Array | Promise<Uint8Array>,
): void {
  addEventListener('message', async ({ data }: MessageEvent<Request>) => {
    try {
      postMessage({ bytes: await make(...data) } satisfies Reply)
    } catch (error) {
      postMessage({ error: messageOf(error) } satisfies Reply)
    }
  })
}
