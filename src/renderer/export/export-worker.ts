import { exportResult, type ExportFormat, type ExportOptions } from '@shared/export/export-result'
import type { ExportedResult } from '@shared/export/handout'
import { planToHtml, type PageOptions } from '@shared/export/page'
import type { Instance } from '@shared/model/instance'
import { setRegion } from '@shared/model/region'
import { serveFile } from './file-worker'

export interface ExportRequest {
  kind: ExportFormat | 'pdf'
  instance: Instance
  result: ExportedResult
  locale: string
  options: ExportOptions & PageOptions
}

export type Exported = { html: string } | { kind: ExportFormat; bytes: Uint8Array; remarks: string[] }

serveFile(async ({ kind, instance, result, locale, options }: ExportRequest): Promise<Exported> => {
  setRegion(locale)
  if (kind === 'pdf') return { html: planToHtml(instance, result, options) }
  const remarks: string[] = []
  const onNotice = (notice: string): void => void remarks.push(notice)
  return {
    kind,
    bytes: await exportResult(kind, instance, result, locale, { ...options, onNotice }),
    remarks,
  }
})
