// Opens the built desktop app or, where that cannot be had, the same interface in a browser.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'

const DOWNLOAD_PATIENCE_MS = 5 * 60_000
/** An Electron that fails this soon has not opened a window. */
const FAILED_START_MS = 10_000

/** Electron's package downloads the runtime when it is first asked for its path. */
function electronPath() {
  const { status, stdout } = spawnSync(process.execPath, ['--print', "require('electron')"], {
    encoding: 'utf8',
    timeout: DOWNLOAD_PATIENCE_MS,
  })
  const path = stdout.trim().split('\n').at(-1)
  return status === 0 && existsSync(path) ? path : null
}

/** Gives the reason why the desktop app cannot run, or null once it has been closed. */
function runDesktopApp() {
  const { platform, env } = process
  if (platform === 'linux' && !env.DISPLAY && !env.WAYLAND_DISPLAY) return 'There is no display'
  if (process.stderr.isTTY && !existsSync('node_modules/electron/dist')) console.error('Getting Electron…')
  const electron = electronPath()
  if (!electron) return 'The Electron runtime could not be downloaded'

  // Chromium refuses to start as root, as in a container, with its sandbox on.
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  const files = process.argv
    .slice(2)
    .map((file) => (file.startsWith('-') ? file : resolve(env.INIT_CWD ?? '', file)))
  // The terminal of an editor that is built on Electron can leave this set.
  delete env.ELECTRON_RUN_AS_NODE
  const began = Date.now()
  const { status, signal } = spawnSync(electron, ['.', ...flags, ...files], { stdio: 'inherit' })
  const ended = status === 0 || ['SIGINT', 'SIGTERM', 'SIGKILL'].includes(signal)
  if (!ended && Date.now() - began < FAILED_START_MS) return 'Electron could not start here'
  process.exitCode = status ?? 1
  return null
}

const obstacle = runDesktopApp()
if (obstacle) {
  console.error(`${obstacle}, so Loadmax serves the same interface to a browser.`)
  process.argv.splice(2, Infinity, 'open')
  await import('../out/node/loadmax.cjs')
}
