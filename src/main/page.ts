import type { BrowserWindow } from 'electron'
import { confirm } from './dialogs'
import type { Handlers, Send } from './ipc'
import type { Log } from './log'
import { PAGE_URL } from './sessions'

export interface Page extends Pick<Handlers, 'ready' | 'answerClose'> {
  /** Resolves once the page listens. */
  whenReady(): Promise<void>
}

/** Loads the interface, asks it before the window closes, and offers to load it again after a crash. */
export function loadPage(window: BrowserWindow, send: Send, log: Log, onGone: () => void): Page {
  let state: 'loading' | 'ready' | 'hung' | 'closing' = 'loading'
  const waiting: (() => void)[] = []
  const load = (): void => void window.loadURL(PAGE_URL).catch((error: Error) => log.write(error.message))
  const close = (): void => {
    state = 'closing'
    window.close()
  }

  window.on('close', async (event) => {
    if (state === 'loading' || state === 'closing') return
    event.preventDefault()
    if (state === 'ready') send('closeRequested', null)
    else if (
      await confirm(window, 'Loadmax is not answering. Unsaved work will be offered next time.', 'Close')
    ) {
      window.destroy()
    }
  })
  window.on('unresponsive', () => state === 'ready' && (state = 'hung'))
  window.on('responsive', () => state === 'hung' && (state = 'ready'))

  window.webContents.on('render-process-gone', async (_event, { reason }) => {
    if (state === 'closing') return
    log.write(`The window's process ended: ${reason}.`)
    state = 'loading'
    onGone()
    if (await confirm(window, 'The window has crashed. Unsaved work will be offered again.', 'Reopen')) load()
    else close()
  })

  load()
  return {
    ready() {
      log.write('The window is ready.')
      state = 'ready'
      waiting.splice(0).forEach((resolve) => resolve())
    },
    answerClose: (mayClose) => void (mayClose && close()),
    whenReady: () => new Promise((resolve) => (state === 'loading' ? waiting.push(resolve) : resolve())),
  }
}
