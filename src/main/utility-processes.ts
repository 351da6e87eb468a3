import { join } from 'node:path'
import { utilityProcess } from 'electron'
import type { SpawnWorker } from '@shared/runs/protocol'
import type { Log } from './log'

export function utilityProcesses(log: Log): SpawnWorker {
  return (listener) => {
    const child = utilityProcess.fork(join(__dirname, 'solver-process.cjs'), [], {
      serviceName: 'Loadmax solver',
      stdio: ['ignore', 'ignore', 'pipe'],
    })
    let killed = false
    // Unlike `child.kill()`, this does not wait for a process that is deep in HiGHS.
    const killNow = (): void => {
      try {
        if (child.pid !== undefined) process.kill(child.pid, 'SIGKILL')
      } catch {
        // It has ended already.
      }
    }

    child.stderr?.on('data', (text) => log.write(`Solver: ${text}`))
    child.on('message', (message) => listener.message(message))
    child.on('error', (type, location) => log.write(`Solver: ${type} in ${location}`))
    child.once('spawn', () => killed && killNow())
    child.once('exit', (code) => listener.exit(`exit code ${code}`))
    return {
      send: (message) => child.postMessage(message),
      kill() {
        killed = true
        killNow()
      },
    }
  }
}
