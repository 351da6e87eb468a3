import { spawnSync } from 'node:child_process'

/** Those of the processes that still run. One that has ended but is not yet reaped does not count. */
export function stillRunning(pids: number[]) {
  return pids.filter((pid) => {
    const { stdout, error } = spawnSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' })
    if (error) throw error
    return /^[^Z]/.test(stdout.trim())
  })
}
