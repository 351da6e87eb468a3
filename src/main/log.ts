import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs'
import { join } from 'node:path'

const LARGEST_LOG = 1024 * 1024

export interface Log {
  path: string
  write(text: string): void
}

/** Writes at once, so that the last line before a crash is there. A full log replaces the one before. */
export function createLog(folder: string): Log {
  const path = join(folder, 'loadmax.log')
  return {
    path,
    write(text) {
      try {
        mkdirSync(folder, { recursive: true })
        const size = statSync(path, { throwIfNoEntry: false })?.size ?? 0
        if (size > LARGEST_LOG) renameSync(path, join(folder, 'loadmax.old.log'))
        appendFileSync(path, `${new Date().toISOString()} ${text.trimEnd()}\n`)
      } catch {
        // A full disk must not end the app by way of its log.
      }
    },
  }
}
