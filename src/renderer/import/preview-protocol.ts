import type { ListFile } from '@shared/import/files/join-files'
import type { PreviewOptions } from '@shared/import/options'
import type { Opened, Preview } from '@shared/import/preview/preview'
import type { RememberedMappings } from '@shared/import/mapping/remembered-mappings'

export type PreviewRequest =
  | {
      type: 'open'
      files: ListFile[]
      locale: string
      options: PreviewOptions
      remembered: RememberedMappings
    }
  | { type: 'preview'; options: PreviewOptions }

/** One for each request, in their order. */
export type PreviewReply = { value: Opened | Preview } | { problems: string[] }
