import { exportResult } from '@shared/export/export-result'
import { messageOf } from '@shared/model/input-error'
import type { ExportAnswer } from './export-in-worker'

addEventListener('message', ({ data }: MessageEvent<Parameters<typeof exportResult>>) => {
  const answer = (message: ExportAnswer): void => postMessage(message)
  exportResult(...data).then(
    (bytes) => answer({ bytes }),
    (error: unknown) => answer({ error: messageOf(error) }),
  )
})
