import { join } from 'node:path'
import { app, BrowserWindow, nativeTheme, powerSaveBlocker, screen } from 'electron'
import { LOCALE_ARGUMENT } from '@shared/host/bridge'
import type { WindowStatus } from '@shared/host/host'
import icon from '../../resources/icon.png?asset'
import type { Memory } from './memory'
import { zoomByKeys } from './zoom'

export function createWindow(memory: Memory): BrowserWindow {
  const { width = 1366, height = 860, maximized = false } = memory.recall().window ?? {}
  const room = screen.getPrimaryDisplay().workAreaSize
  const window = new BrowserWindow({
    title: 'Loadmax',
    icon,
    width: Math.min(width, room.width),
    height: Math.min(height, room.height),
    minWidth: Math.min(960, room.width),
    minHeight: Math.min(600, room.height),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#11151c' : '#f4f6f9',
    webPreferences: {
      preload: join(__dirname, '../preload/index.cjs'),
      // The page's own `Intl` defaults to the app's language, which in a package is always English.
      additionalArguments: [LOCALE_ARGUMENT + app.getSystemLocale()],
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      // A minimised window must still save the best plan of a long run, and start a study's next one.
      backgroundThrottling: false,
    },
  })
  if (maximized) window.maximize()
  zoomByKeys(window.webContents)
  window.on('page-title-updated', (event) => event.preventDefault())
  window.on('close', () => {
    const bounds = window.getNormalBounds()
    memory.remember({
      window: { width: bounds.width, height: bounds.height, maximized: window.isMaximized() },
    })
  })
  return window
}

/** Shows a status in the title and on the taskbar, and keeps the computer awake while work is under way. */
export function statusDisplay(window: BrowserWindow): (status: WindowStatus) => void {
  let awake: number | undefined
  return ({ title, unsaved, progress }) => {
    window.setTitle(title)
    window.setDocumentEdited(unsaved)
    window.setProgressBar(progress === null ? -1 : Math.min(1, progress))
    if (progress !== null) {
      awake ??= powerSaveBlocker.start('prevent-app-suspension')
    } else if (awake !== undefined) {
      powerSaveBlocker.stop(awake)
      awake = undefined
    }
  }
}
