import { app, Menu, session, shell } from 'electron'
import { messageOf } from '@shared/model/input-error'
import { builtInterfaceFolder, serveFolder } from '../node/interface-files'
import { createChosenFiles } from './chosen-files'
import { fileDialogs, showProblem } from './dialogs'
import { handleCalls, sendTo, type Handlers } from './ipc'
import type { Log } from './log'
import { loadMemory } from './memory'
import { menuTemplate, type MenuActions } from './menu'
import { loadPage } from './page'
import { createPrinter } from './pdf'
import { createRuns } from './runs'
import { confineSession } from './sessions'
import { createStores } from './stores'
import { createWindow, statusDisplay } from './window'

export interface Workplace {
  /** Brings the window forward, and opens a file in it. */
  show(path: string | null): void
}

/** Opens the app's one window, and connects it to the files, the menu and the solvers. */
export async function openWorkplace(log: Log): Promise<Workplace> {
  const stores = createStores(app.getPath('userData'))
  const memory = await loadMemory(stores, log)
  confineSession(session.defaultSession, await serveFolder(builtInterfaceFolder()), log)

  const window = createWindow(memory)
  const send = sendTo(window)
  const runs = createRuns(send, log)
  const page = loadPage(window, send, log, runs.stopAll)
  const files = createChosenFiles(fileDialogs(window), memory, showMenu)
  const print = createPrinter(log)

  const handlers: Handlers = {
    ready: page.ready,
    answerClose: page.answerClose,
    startRun: runs.startRun,
    stopRun: runs.stopRun,
    warmUp: runs.warmUp,
    openFiles: files.open,
    recentFiles: files.recent,
    openRecent: files.reopen,
    saveFile: files.save,
    savePdf: ({ suggestedName, html }) => files.savePdf(suggestedName, () => print(html)),
    readStore: stores.read,
    writeStore: ({ key, text }) => stores.write(key, text),
    setStatus: statusDisplay(window),
  }
  handleCalls(window, handlers, log)

  const actions: MenuActions = {
    command: (command) => send('command', command),
    async openPath(path) {
      await page.whenReady()
      await files.openPath(path).then(
        (file) => send('fileOpened', file),
        (error: unknown) => showProblem(window, messageOf(error)),
      )
    },
    clearRecent() {
      memory.remember({ recentFiles: [] })
      showMenu()
    },
    async openLog() {
      if (await shell.openPath(log.path))
        showProblem(window, `No program could open the log. It is ${log.path}`)
    },
  }
  function showMenu(): void {
    const template = menuTemplate(memory.recall().recentFiles, actions, process.platform === 'darwin')
    Menu.setApplicationMenu(Menu.buildFromTemplate(template))
  }
  showMenu()

  window.on('closed', () => {
    runs.close()
    app.quit()
  })
  // Quitting would otherwise cut off the last writes to the stores.
  app.once('will-quit', (event) => {
    event.preventDefault()
    void stores.settled().then(() => app.exit())
  })

  return {
    show(path) {
      if (window.isDestroyed()) return
      if (window.isMinimized()) window.restore()
      window.focus()
      if (path !== null) actions.openPath(path)
    },
  }
}
