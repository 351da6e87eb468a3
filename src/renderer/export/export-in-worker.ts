import type { exportResult } from '@shared/export/export-result'

export type ExportAnswer = { bytes: Uint8Array } | { error: string }

/** `exportResult` off the window's thread: the workbook of a large plan takes seconds. */
export function exportInWorker(...request: Parameters<typeof exportResult>): Promise<Uint8Array> {
  const worker = new Worker(new URL('./export-worker.ts', import.meta.url), { type: 'module' })
  return new Promise<Uint8Array>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<ExportAnswer>) =>
      'bytes' in data ? resolve(data.bytes) : reject(new Error(data.error))
    worker.onerror = ({ message }) => reject(new Error(message || 'The file could not be made.'))
    worker.postMessage(request)
  }).finally(() => worker.terminate())
}
