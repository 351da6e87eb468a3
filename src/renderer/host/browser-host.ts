import type { Host } from '@shared/host/host'
import { usableLocale } from '@shared/host/locale'
import { createRunner } from '@shared/runs/runner'
import { version } from '../../../package.json'
import { download, pickFiles, printPage } from './browser-files'
import { readStore, writeStore } from './browser-store'
import { onShortcut } from './keyboard'
import { spawnWebWorker } from './web-workers'

export function createBrowserHost(): Host {
  const cores = navigator.hardwareConcurrency
  const { solve, warmUp } = createRunner(spawnWebWorker, cores)
  let unsaved = false
  const keepAwake = wakeLock()

  return {
    kind: 'browser',
    version,
    cores,
    locale: usableLocale(navigator.language),
    solve,
    warmUp,

    openFiles: pickFiles,
    recentFiles: () => Promise.resolve([]),
    openRecent: () => Promise.reject(new Error('A browser cannot reach a file again. Open it anew.')),
    saveFile: async ({ suggestedName, bytes }) => download(suggestedName, bytes),
    savePdf: printPage,
    readStore,
    writeStore,

    setStatus(status) {
      unsaved = status.unsaved
      document.title = status.title
      keepAwake(status.progress !== null)
    },
    onCommand: onShortcut,
    // Only the desktop hands files to a running app.
    onFileOpened() {},
    // A page cannot hold a closing tab for a question of its own; it can only have the browser ask.
    onCloseRequest() {
      window.addEventListener('beforeunload', (event) => {
        if (unsaved) event.preventDefault()
      })
    },
  }
}

function wakeLock(): (wanted: boolean) => void {
  let lock: Promise<WakeLockSentinel | null> | undefined
  return (wanted) => {
    if (wanted) {
      // A hidden tab is refused the lock, and the run goes on without it.
      lock ??= navigator.wakeLock?.request().catch(() => null)
    } else {
      void lock?.then((held) => held?.release())
      lock = undefined
    }
  }
}
