import { once } from 'node:events'
import { statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { _electron, type ElectronApplication } from 'playwright-core'
import type { Command } from '@shared/host/host'
import { newFolder, OUT, removeFolder, SCREEN, watch, type Visit } from './visit'

export interface DesktopVisit extends Visit {
  app: ElectronApplication
  /** Clicks an item of the native menu. */
  menu(command: Command): Promise<void>
  /** Sets what the next file dialogs answer; null cancels them. */
  answerDialogs(path: string | null): Promise<void>
  /** The process ids of the solvers. */
  solvers(): Promise<number[]>
  /** Ends the main process as a power cut would. `launchDesktop({ folder })` then starts it again. */
  kill(): Promise<void>
}

export const electronPath = (): string => createRequire(import.meta.url)('electron')

export const desktopArguments = (folder: string) => [
  '--no-sandbox',
  `--user-data-dir=${join(folder, 'user-data')}`,
  join(OUT, 'node/desktop.cjs'),
]

/** Starts the built app in real Electron, with user data of its own under `folder`. */
export async function launchDesktop({
  folder = newFolder(),
  args = [] as string[],
} = {}): Promise<DesktopVisit> {
  const app = await _electron.launch({
    executablePath: electronPath(),
    args: [...desktopArguments(folder), ...args],
  })
  const main = app.process()
  const page = await app.firstWindow()
  const watched = watch(page)
  await app.evaluate(({ BrowserWindow }, { width, height }) => {
    BrowserWindow.getAllWindows()[0].setContentSize(width, height)
  }, SCREEN)
  await page.waitForSelector('#app > *')

  const answerDialogs = (path: string | null) =>
    app.evaluate(({ dialog }, path) => {
      dialog.showOpenDialog = async () => ({
        canceled: path === null,
        filePaths: path === null ? [] : [path],
      })
      dialog.showSaveDialog = async () => ({ canceled: path === null, filePath: path ?? '' })
    }, path)
  await answerDialogs(null)

  async function kill() {
    if (main.exitCode !== null || main.signalCode !== null) return
    main.kill('SIGKILL')
    await once(main, 'exit')
  }

  return {
    app,
    page,
    folder,
    ...watched,
    answerDialogs,
    kill,
    menu: (command) =>
      app.evaluate(({ Menu }, id) => void Menu.getApplicationMenu()!.getMenuItemById(id)!.click(), command),
    solvers: () =>
      app.evaluate(({ app }) =>
        app
          .getAppMetrics()
          .filter(({ name }) => name === 'Loadmax solver')
          .map(({ pid }) => pid),
      ),
    async openFile(path, trigger) {
      await answerDialogs(resolve(path))
      await trigger()
    },
    async saveFile(name, trigger) {
      const path = join(folder, name)
      // An atomic write makes a new file.
      const identity = () => statSync(path, { throwIfNoEntry: false })?.ino
      const before = identity()
      await answerDialogs(path)
      await trigger()
      for (const began = Date.now(); identity() === before; await sleep(50)) {
        if (Date.now() - began > 60_000) throw new Error(`${name} was not saved.`)
      }
      return path
    },
    async close() {
      await kill()
      await removeFolder(folder)
    },
  }
}
