import { mkdir, readFile, rm } from 'node:fs/promises'
import { join } from 'node:path'
import type { StoreKey } from '@shared/host/host'
import { codeOf, readError, writeError } from '../node/file-errors'
import { writeAtomically } from '../node/files'
import { patiently } from '../node/patience'

type Key = StoreKey | 'desktop'

export interface Stores {
  read(key: Key): Promise<string | null>
  write(key: Key, text: string | null): Promise<void>
  /** Resolves once all that was asked for so far is done. */
  settled(): Promise<unknown>
}

/** One file a key. Requests are carried out in order, so that an old text never overtakes a new one. */
export function createStores(folder: string): Stores {
  let last: Promise<unknown> = Promise.resolve()
  function inTurn<T>(key: Key, act: (path: string) => Promise<T>): Promise<T> {
    const done = last.then(() => act(join(folder, `${key}.json`)))
    last = done.catch(() => {})
    return done
  }

  return {
    read: (key) =>
      inTurn(key, (path) =>
        patiently(() => readFile(path, 'utf8')).catch((error: unknown) => {
          if (codeOf(error) === 'ENOENT') return null
          throw readError(path, error)
        }),
      ),
    write: (key, text) =>
      inTurn(key, async (path) => {
        if (text === null) return patiently(() => rm(path, { force: true }))
        await mkdir(folder, { recursive: true }).catch((error: unknown) =>
          Promise.reject(writeError(path, error)),
        )
        return writeAtomically(path, text)
      }),
    settled: () => last,
  }
}
