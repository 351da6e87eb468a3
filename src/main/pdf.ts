import { randomUUID } from 'node:crypto'
import { BrowserWindow, session, type Session } from 'electron'
import type { Log } from './log'
import { confineSession, PAGE_URL } from './sessions'

const HEADERS = {
  'Content-Type': 'text/html; charset=utf-8',
  'Content-Security-Policy': "default-src 'none'; style-src 'unsafe-inline'; font-src data:",
}

/** Prints self-contained pages in a hidden window that has no scripts, no bridge and a session of its own. */
export function createPrinter(log: Log): (html: string) => Promise<Uint8Array> {
  // Served, because a data: URL holds only 2 MB.
  const pages = new Map<string, string>()
  let printing: Session | undefined

  return async (html) => {
    if (!printing) {
      printing = session.fromPartition('printing')
      confineSession(
        printing,
        async (path) => ({ status: 200, headers: HEADERS, body: pages.get(path) ?? '' }),
        log,
      )
    }
    const name = randomUUID()
    pages.set(`/${name}`, html)
    const window = new BrowserWindow({
      show: false,
      webPreferences: { session: printing, javascript: false, sandbox: true, spellcheck: false },
    })
    try {
      await window.loadURL(PAGE_URL + name)
      return await window.webContents.printToPDF({ preferCSSPageSize: true, printBackground: true })
    } finally {
      pages.delete(`/${name}`)
      window.destroy()
    }
  }
}
