import { defineStore } from 'pinia'
import { readJobList, type ImportOptions, type ImportResult } from '@shared/import/read-job-list'

export type ImportSource = { name: string; bytes: Uint8Array } | { name: string; text: string }

export const useImportStore = defineStore('import', () => {
  /** Resolves with null when the user cancels. */
  async function read(source: ImportSource, options: ImportOptions = {}): Promise<ImportResult | null> {
    const bytes = 'bytes' in source ? source.bytes : new TextEncoder().encode(source.text)
    return readJobList(bytes, source.name, options)
  }
  return { read }
})
