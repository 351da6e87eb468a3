import { spawn } from 'node:child_process'
import { once } from 'node:events'

/** Gives Electron a virtual screen where Linux has none, and returns the way to end it. */
export default async function provideDisplay() {
  if (process.platform !== 'linux' || process.env.DISPLAY) return () => {}
  const server = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1600x1000x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  await once(server, 'spawn')
  const [number] = await once(server.stdout, 'data')
  process.env.DISPLAY = `:${String(number).trim()}`
  return () => void server.kill()
}
