import type { Instance } from '../model/instance'

import { planToCsv } from './csv'
import type { ExportedResult } from './handout'
import { resultToJson } from './json'
import { planToWorkbook } from './workbook'

export const EXPORT_FORMATS = ['xlsx', 'csv', 'json'] as const
export type ExportFormat = (typeof EXPORT_FORMATS)[number]

/** The bytes of a result's file. `locale` picks the separator and the decimal mark of a CSV file. */
export async function exportResult(
  format: ExportFormat,
  instance: Instance,
  result: ExportedResult,
  locale?: string,
): Promise<Uint8Array> {
  if (format === 'xlsx') return planToWorkbook(instance, result)
  const text = format === 'csv' ? planToCsv(instance, result.plan, locale) : resultToJson(result)
  return new TextEncoder().encode(text)
}
