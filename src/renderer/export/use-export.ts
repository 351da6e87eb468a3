import type { HandoutOptions } from '@shared/export/handout'
import type { FileRef } from '@shared/host/host'
import { chosenColumns } from '@shared/model/own-columns'
import { host } from '../host'
import { useNoticesStore, useProjectStore } from '../stores'
import { usePreferencesStore } from '../stores/preferences'
import { currentResult } from './current-result'
import type { Exported, ExportRequest } from './export-worker'
import { fileFrom } from './file-worker'
import { fontFaces } from './font-faces'
import { saveWithNotice } from './save-file'

export type ExportKind = ExportRequest['kind']
type Part = Pick<HandoutOptions, 'audience' | 'stretch'>

const PART_NAMES = { floor: 'dispatch lists', sales: 'late orders' }
/** From so many jobs, the PDF of a whole plan takes ten seconds or more. */
const SLOW_TO_PRINT = 2500
const LONG_PDF = 'This PDF is long, and may take a minute or two'

/** Saves the project's current plan where the user chooses, for the Export menu and the menu bar. */
export function useExport(): { exportPlan(kind: ExportKind, part?: Part): Promise<boolean> } {
  const project = useProjectStore()
  const preferences = usePreferencesStore()
  const notices = useNoticesStore()

  async function save(kind: ExportKind, part: Part): Promise<FileRef | null> {
    const { instance, result } = currentResult()
    const words = [project.name, part.audience ? PART_NAMES[part.audience] : 'plan', part.stretch?.label]
    const suggestedName = `${words.filter(Boolean).join(' ')}.${kind}`
    const options = {
      ...part,
      columns: chosenColumns(instance, project.display.columns),
      csvForm: preferences.csvForm,
      fontFaces: kind === 'pdf' ? await fontFaces() : undefined,
    }
    const request: ExportRequest = { kind, instance, result, locale: host.locale, options }
    const worker = new Worker(new URL('./export-worker.ts', import.meta.url), { type: 'module' })
    const exported = await fileFrom<Exported>(worker, request)
    if ('html' in exported) {
      if (instance.jobs.length >= SLOW_TO_PRINT && !part.stretch && part.audience !== 'sales')
        notices.show('warning', LONG_PDF, [
          'The workbook is quick, and so are the dispatch lists of one day.',
        ])
      return host.savePdf(suggestedName, exported.html).finally(() => {
        for (const { id, title } of notices.all) if (title === LONG_PDF) notices.dismiss(id)
      })
    }

    const file = await host.saveFile({ kind: exported.kind, suggestedName, bytes: exported.bytes })
    if (file && exported.remarks.length > 0)
      notices.show('warning', `Some text was cut in ${file.name}`, exported.remarks)
    return file
  }

  return { exportPlan: (kind, part = {}) => saveWithNotice('the plan', () => save(kind, part)) }
}
