import type { Instance } from '../model/instance'
import { planToCsv } from './csv'
import type { CsvForm } from './csv-form'
import type { ExportedResult } from './handout'
import { resultToJson } from './json'
import { planToWorkbook } from './workbook'

export const EXPORT_FORMATS = ['xlsx', 'csv', 'json'] as const
export type ExportFormat = (typeof EXPORT_FORMATS)[number]

export interface ExportOptions {
  csvForm?: CsvForm
  /** Hears what the user should know about the file. */
  onNotice?(notice: string): void
}

/** The bytes of a result's file, in the regional format of `locale`. */
export async function exportResult(
  format: ExportFormat,
  instance: Instance,
  result: ExportedResult,
  locale?: string,
  options: ExportOptions = {},
): Promise<Uint8Array> {
  if (format === 'xlsx') return planToWorkbook(instance, result)
  const text =
    format === 'csv' ? planToCsv(instance, result.plan, locale, options.csvForm) : resultToJson(result)
  return new TextEncoder().encode(text)
}
