import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { newFolder, OUT, removeFolder, SCREEN, watch, type Visit } from './visit'

/** Runs the built `loadmax open`, and visits it in the Chromium that CHROMIUM_PATH names, or Debian's. */
export async function launchBrowser({ cli = join(OUT, 'node/loadmax.cjs') } = {}): Promise<Visit> {
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH ?? '/usr/bin/chromium' })
  const server = spawn(process.execPath, [cli, 'open', '--port', '0', '--no-browser'])
  const [line] = await once(server.stdout, 'data')
  const page = await browser.newPage({ viewport: SCREEN })
  const watched = watch(page)
  // The first listener turns the interception on, which would otherwise race with the first dialog.
  page.on('filechooser', () => {})
  await page.goto(/http\S+/.exec(String(line))![0])
  await page.waitForSelector('#app > *')
  const folder = newFolder()

  return {
    page,
    folder,
    ...watched,
    async openFile(path, trigger) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), trigger()])
      await chooser.setFiles(path)
    },
    async saveFile(name, trigger) {
      const [download] = await Promise.all([page.waitForEvent('download'), trigger()])
      await download.saveAs(join(folder, name))
      return join(folder, name)
    },
    async close() {
      server.kill()
      await browser.close()
      await removeFolder(folder)
    },
  }
}
