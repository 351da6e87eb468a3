import { spawn } from 'node:child_process'
import type { Command } from 'commander'
import { InputError } from '@shared/model/input-error'
import { codeOf } from '../../node/file-errors'
import { builtInterfaceFolder } from '../../node/interface-files'
import { serveInterface, type InterfaceServer } from '../interface-server'
import { wholeNumber } from '../option-values'
import { onInterrupt, print, tell } from '../terminal'

/** A browser keeps recovered work and mappings by address, so the port is the same whenever it can be. */
const USUAL_PORT = 47_240

interface Options {
  port?: number
  browser: boolean
}

export function define(command: Command): void {
  command
    .description('serve the interface to a browser on this computer alone')
    .option(
      '--port <N>',
      `0 takes any free port (default: ${USUAL_PORT}, if it is free)`,
      wholeNumber(0, 65_535),
    )
    .option('--no-browser', 'only print the address')
    .action(open)
}

async function open({ port, browser }: Options): Promise<void> {
  const server = await listen(port)
  onInterrupt(server.close)
  print(`Loadmax is at ${server.url}\n`)
  tell('Press Ctrl-C to end it.')
  if (browser) openBrowser(server.url)
}

async function listen(port: number | undefined): Promise<InterfaceServer> {
  try {
    return await serveInterface(builtInterfaceFolder(), port ?? USUAL_PORT)
  } catch (error) {
    if (codeOf(error) !== 'EADDRINUSE' && codeOf(error) !== 'EACCES') throw error
    if (port === undefined) return listen(0)
    throw new InputError(`Port ${port} is in use or reserved. Choose another with --port.`)
  }
}

function openBrowser(url: string): void {
  const { platform, env } = process
  if (platform === 'linux' && !env.DISPLAY && !env.WAYLAND_DISPLAY) return
  const opener = platform === 'win32' ? 'explorer.exe' : platform === 'darwin' ? 'open' : 'xdg-open'
  spawn(opener, [url], { stdio: 'ignore', detached: true })
    .on('error', () => tell('No browser could be started. Open the address in one.'))
    .unref()
}
