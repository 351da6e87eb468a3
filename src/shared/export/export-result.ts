import type { Instance } from '../model/instance'
import { planToCsv } from './csv'
import type { CsvForm } from './csv-form'
import type { ExportedResult } from './handout'
import { resultToJson } from './json'
import { planToWorkbook, type WorkbookOptions } from './workbook'

export const EXPORT_FORMATS = ['xlsx', 'csv', 'json'] as const
export type ExportFormat = (typeof EXPORT_FORMATS)[number]

export interface ExportOptions extends WorkbookOptions {
  csvForm?: CsvForm
}

/** The bytes of a result's file. `locale` settles the regional form of CSV. */
export async function exportResult(
  format: ExportFormat,
  instance: Instance,
  result: ExportedResult,
  locale?: string,
  options: ExportOptions = {},
): Promise<Uint8Array> {
  if (format === 'xlsx') return planToWorkbook(instance, result, options)
  const text =
    format === 'csv' ? planToCsv(instance, result.plan, locale, options.csvForm) : resultToJson(result)
  return new TextEncoder().encode(text)
}
