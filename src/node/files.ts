import { randomBytes } from 'node:crypto'
import { constants, type Stats } from 'node:fs'
import { access, open, readFile, realpath, rename, rm, stat, writeFile } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { checkFileSize } from '@shared/host/file-kinds'
import { InputError } from '@shared/model/input-error'
import { codeOf, readError, writeError } from './file-errors'

/** On Windows a virus scanner or the indexer holds a new file for a moment. */
const RENAME_PAUSES_MS = [20, 80, 300]

/** Reads a file that the user named, or throws an `InputError` that says why it cannot. */
export async function readUserFile(path: string): Promise<Uint8Array> {
  try {
    checkFileSize(basename(path), (await stat(path)).size)
    const { buffer, byteOffset, length } = await readFile(path)
    return new Uint8Array(buffer, byteOffset, length)
  } catch (error) {
    throw error instanceof InputError ? error : readError(path, error)
  }
}

/** After a failure or a power cut, the file is either the old one or the new one, whole. */
export async function writeAtomically(path: string, content: Uint8Array | string): Promise<void> {
  try {
    const { target, old } = await targetOf(path)
    // A device or a pipe cannot be replaced.
    if (old && !old.isFile()) return await writeFile(target, content)
    await withDraft(target, content, old, (draft) => renamePatiently(draft, target))
    await syncFolder(dirname(target))
  } catch (error) {
    throw writeError(path, error)
  }
}

/** Finds out before long work whether its result could be written, and changes nothing. */
export async function checkWritable(path: string): Promise<void> {
  try {
    const { target, old } = await targetOf(path)
    if (!old || old.isFile()) await withDraft(target, '', old, () => Promise.resolve())
  } catch (error) {
    throw writeError(path, error)
  }
}

/** Follows a link, so that the link stays one, and refuses what a rename would wrongly replace. */
async function targetOf(path: string): Promise<{ target: string; old?: Stats }> {
  const target = await realpath(path).catch(() => null)
  if (target === null) return { target: path }
  const old = await stat(target)
  // Opening for writing changes nothing, but fails on a folder, a read-only file and one that Excel holds.
  if (old.isFile() || old.isDirectory()) await (await open(target, 'r+')).close()
  else await access(target, constants.W_OK)
  return { target, old }
}

async function withDraft(
  target: string,
  content: Uint8Array | string,
  old: Stats | undefined,
  use: (draft: string) => Promise<void>,
): Promise<void> {
  const draft = join(dirname(target), `.loadmax-${randomBytes(6).toString('hex')}.tmp`)
  const file = await open(draft, 'wx')
  try {
    try {
      // Some network drives have no permissions to set.
      if (old) await file.chmod(old.mode).catch(() => {})
      await file.writeFile(content)
      await file.sync()
    } finally {
      await file.close()
    }
    await use(draft)
  } finally {
    await rm(draft, { force: true })
  }
}

async function renamePatiently(from: string, to: string): Promise<void> {
  for (const pause of RENAME_PAUSES_MS) {
    try {
      return await rename(from, to)
    } catch (error) {
      if (codeOf(error) !== 'EBUSY' && codeOf(error) !== 'EPERM') throw error
      await sleep(pause)
    }
  }
  await rename(from, to)
}

/** Makes the rename durable. Windows and some network drives cannot sync a folder; the file is saved anyway. */
async function syncFolder(path: string): Promise<void> {
  const folder = await open(path, 'r').catch(() => null)
  await folder?.sync().catch(() => {})
  await folder?.close()
}
