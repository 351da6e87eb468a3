import type { MenuItemConstructorOptions as Item } from 'electron'
import type { Command } from '@shared/host/host'
import { SHORTCUTS } from '@shared/host/shortcuts'

export interface MenuActions {
  command(command: Command): void
  openPath(path: string): void
  clearRecent(): void
  openLog(): void
}

const SEPARATOR: Item = { type: 'separator' }

export function menuTemplate(recentFiles: string[], actions: MenuActions, mac: boolean): Item[] {
  const item = (label: string, command: Command): Item => ({
    id: command,
    label,
    accelerator: SHORTCUTS[command]?.[0],
    // The page reads the keys, as it does in a browser.
    registerAccelerator: false,
    click: () => actions.command(command),
  })
  const recent: Item[] = [
    // A single & would underline the next letter.
    ...recentFiles.map((path) => ({
      label: path.replaceAll('&', '&&'),
      click: () => actions.openPath(path),
    })),
    SEPARATOR,
    { label: 'Clear the List', click: actions.clearRecent },
  ]
  const exports = [
    item('Workbook…', 'export-workbook'),
    item('PDF…', 'export-pdf'),
    item('CSV…', 'export-csv'),
    item('JSON…', 'export-json'),
  ]

  const menus: Record<string, Item[]> = {
    '&File': [
      item('&Open…', 'open'),
      { label: 'Open &Recent', enabled: recentFiles.length > 0, submenu: recent },
      item('Open the E&xample', 'open-example'),
      item('Open the Example with Steps and &Moulds', 'open-routed-example'),
      SEPARATOR,
      item('&Save', 'save'),
      item('Save &As…', 'save-as'),
      { label: '&Export', submenu: exports },
      item('Save a &Template Workbook…', 'save-template'),
      SEPARATOR,
      { role: mac ? 'close' : 'quit' },
    ],
    '&Edit': [
      item('&Undo', 'undo'),
      item('&Redo', 'redo'),
      SEPARATOR,
      { role: 'cut' },
      { role: 'copy' },
      { role: 'paste' },
      { role: 'selectAll' },
    ],
    '&Plan': [item('&Solve', 'solve'), item('S&top', 'stop')],
    '&View': [
      { role: 'zoomIn' },
      { role: 'zoomOut' },
      { role: 'resetZoom' },
      SEPARATOR,
      { role: 'togglefullscreen' },
    ],
    '&Help': [
      { id: 'open-log', label: 'Open the &Log', click: actions.openLog },
      item('&About Loadmax', 'about'),
    ],
  }
  const own = Object.entries(menus).map(([label, submenu]) => ({ label, submenu }))
  return mac ? [{ role: 'appMenu' }, ...own] : own
}
