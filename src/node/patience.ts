import { setTimeout as sleep } from 'node:timers/promises'
import { isLock } from './file-errors'

const PATIENCE_MS = 5000
const LONGEST_PAUSE_MS = 250

/** On Windows a virus scanner, a backup or the indexer locks a file for a while, above all a new one. */
export async function patiently<T>(act: () => Promise<T>): Promise<T> {
  for (let [waited, pause] = [0, 10]; ; waited += pause, pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    try {
      return await act()
    } catch (error) {
      if (waited >= PATIENCE_MS || !isLock(error)) throw error
    }
    await sleep(pause)
  }
}
