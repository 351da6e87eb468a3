import { InputError } from '../model/input-error'
import { LIMITS } from '../model/limits'
import type { OpenKind, SaveKind } from './host'

export interface FileKind {
  name: string
  extensions: string[]
}

export const PROJECT_EXTENSION = 'loadmax'

const JOB_LISTS = ['xlsx', 'xlsm', 'xls', 'ods', 'csv', 'tsv', 'txt', 'html', 'htm', 'json']

export const OPEN_KINDS: Record<OpenKind, FileKind> = {
  'jobs-or-project': { name: 'Job lists and projects', extensions: [PROJECT_EXTENSION, ...JOB_LISTS] },
  jobs: { name: 'Job lists', extensions: JOB_LISTS },
  mapping: { name: 'Mappings', extensions: ['json'] },
}

export const SAVE_KINDS: Record<SaveKind | 'pdf', FileKind> = {
  project: { name: 'Loadmax project', extensions: [PROJECT_EXTENSION] },
  xlsx: { name: 'Excel workbook', extensions: ['xlsx'] },
  csv: { name: 'CSV file', extensions: ['csv'] },
  json: { name: 'JSON file', extensions: ['json'] },
  lp: { name: 'LP model', extensions: ['lp'] },
  pdf: { name: 'PDF document', extensions: ['pdf'] },
}

/** Refuses a file by its size, before it is read. A project holds its runs too, and so may be larger. */
export function checkFileSize(name: string, bytes: number): void {
  const limit = name.toLowerCase().endsWith(`.${PROJECT_EXTENSION}`) ? LIMITS.unpackedBytes : LIMITS.fileBytes
  const megabytes = (size: number): number => Math.ceil(size / 2 ** 20)
  if (bytes > limit) {
    throw new InputError(`${name} has ${megabytes(bytes)} MB; the limit is ${megabytes(limit)} MB.`)
  }
}
