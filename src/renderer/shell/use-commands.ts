import type { Command } from '@shared/host/host'
import { saveWithNotice } from '../export/save-file'
import { useExport } from '../export/use-export'
import { host } from '../host'
import { useDocumentStore, useNavigationStore, useProjectStore, useRunStore } from '../stores'
import { useOpening } from './use-opening'

/** What the native menu, the shortcuts and the window's own buttons all do. */
export function useCommands(): Record<Exclude<Command, 'about'>, () => unknown> {
  const project = useProjectStore()
  const document = useDocumentStore()
  const run = useRunStore()
  const navigation = useNavigationStore()
  const opening = useOpening()
  const { exportPlan } = useExport()

  async function saveTemplate(): Promise<void> {
    await saveWithNotice('the template', async () => {
      const { templateWorkbook } = await import('@shared/import/write/instance-workbook')
      return host.saveFile({ kind: 'xlsx', suggestedName: 'Job list.xlsx', bytes: await templateWorkbook() })
    })
  }

  function solve(): void {
    if (!project.content) return
    navigation.go('solve')
    void run.solve()
  }

  return {
    open: opening.choose,
    'open-example': () => opening.example('pwb-drilling.xlsx'),
    'open-routed-example': () => opening.example('moulding-shop.xlsx'),
    save: () => document.save(),
    'save-as': () => document.saveAs(),
    'save-template': saveTemplate,
    'export-workbook': () => exportPlan('xlsx'),
    'export-csv': () => exportPlan('csv'),
    'export-json': () => exportPlan('json'),
    'export-pdf': () => exportPlan('pdf'),
    undo: () => project.undo(),
    redo: () => project.redo(),
    solve,
    stop: () => run.stop(),
  }
}
