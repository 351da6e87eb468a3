import { randomBytes } from 'node:crypto'
import type { Stats } from 'node:fs'
import { open, readdir, stat, unlink } from 'node:fs/promises'
import { join } from 'node:path'
import { patiently } from './patience'

const NAME = /^\.loadmax-[\da-f]{12}\.tmp$/
/** Longer than any save takes, also by a file server's clock. */
const ABANDONED_MS = 60 * 60_000

/** Writes a file through to the disk, hands it to `use`, and removes it if it is still there. */
export async function withTemporaryFile(
  folder: string,
  content: Uint8Array | string,
  like: Stats | undefined,
  use: (path: string) => Promise<void>,
): Promise<void> {
  const path = join(folder, `.loadmax-${randomBytes(6).toString('hex')}.tmp`)
  const file = await open(path, 'wx')
  try {
    try {
      // Some network drives have no permissions to set.
      if (like) await file.chmod(like.mode).catch(() => {})
      await file.writeFile(content)
      await file.sync()
    } finally {
      await file.close()
    }
    await use(path)
  } finally {
    // A failure here must not hide how the save went; `removeAbandoned` tries again.
    await patiently(() => unlink(path)).catch(() => {})
  }
}

/** Clears away what a power cut, a lost connection or a long lock left of earlier saves. */
export async function removeAbandoned(folder: string): Promise<void> {
  const names = await readdir(folder).catch(() => [])
  const remove = async (path: string): Promise<void> => {
    if (Date.now() - (await stat(path)).mtimeMs > ABANDONED_MS) await unlink(path)
  }
  await Promise.allSettled(names.filter((name) => NAME.test(name)).map((name) => remove(join(folder, name))))
}
