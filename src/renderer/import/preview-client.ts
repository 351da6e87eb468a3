import type { ListFile } from '@shared/import/files/join-files'
import type { PreviewOptions } from '@shared/import/options'
import type { Opened, Preview } from '@shared/import/preview/preview'
import type { RememberedMappings } from '@shared/import/mapping/remembered-mappings'
import { InputError } from '@shared/model/input-error'
import { host } from '../host'
import type { PreviewReply, PreviewRequest } from './preview-protocol'

/** A `Previewer` in a Web Worker of its own, so that the window never waits for a file. */
export class PreviewClient {
  private readonly worker = new Worker(new URL('./preview-worker.ts', import.meta.url), { type: 'module' })
  private readonly waiting: ((reply: PreviewReply) => void)[] = []

  constructor() {
    this.worker.onmessage = ({ data }: MessageEvent<PreviewReply>) => this.waiting.shift()?.(data)
    this.worker.onerror = ({ message = 'it could not start' }) => {
      for (const settle of this.waiting.splice(0)) settle({ problems: [`The reader stopped: ${message}.`] })
    }
  }

  open(files: ListFile[], options: PreviewOptions, remembered: RememberedMappings): Promise<Opened> {
    return this.ask({ type: 'open', files, locale: host.locale, options, remembered })
  }

  preview(options: PreviewOptions): Promise<Preview> {
    return this.ask({ type: 'preview', options })
  }

  /** Requests under way are never answered. */
  close(): void {
    this.worker.terminate()
  }

  private ask<Value>(request: PreviewRequest): Promise<Value> {
    return new Promise((resolve, reject) => {
      this.worker.postMessage(request)
      this.waiting.push((reply) =>
        'value' in reply ? resolve(reply.value as Value) : reject(new InputError(reply.problems)),
      )
    })
  }
}
