import { existsSync } from 'node:fs'
import { basename } from 'node:path'
import { dialog, type BrowserWindow } from 'electron'
import { isOfKind, type FileDialogs } from './chosen-files'

export function fileDialogs(window: BrowserWindow): FileDialogs {
  return {
    async open(kind, folder, several) {
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        defaultPath: folder,
        filters: [kind, { name: 'All files', extensions: ['*'] }],
        properties: several ? ['openFile', 'multiSelections'] : ['openFile'],
      })
      return canceled ? [] : filePaths
    },

    async save(kind, suggestedPath) {
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        defaultPath: suggestedPath,
        filters: [kind],
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      })
      if (canceled || !filePath) return null
      if (isOfKind(filePath, kind)) return filePath
      // On Linux the dialog adds no extension, and so has not asked about the file that has it.
      const path = `${filePath}.${kind.extensions[0]}`
      const replace =
        !existsSync(path) || (await confirm(window, `${basename(path)} exists already.`, 'Replace'))
      return replace ? path : null
    },
  }
}

export async function confirm(window: BrowserWindow, message: string, action: string): Promise<boolean> {
  const options = {
    type: 'warning' as const,
    message,
    buttons: [action, 'Cancel'],
    defaultId: 1,
    cancelId: 1,
  }
  return (await dialog.showMessageBox(window, options)).response === 0
}

export function showProblem(window: BrowserWindow, message: string): void {
  void dialog.showMessageBox(window, { type: 'error', title: 'Loadmax', message })
}
