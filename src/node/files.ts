import { constants, type Stats } from 'node:fs'
import { access, open, readFile, realpath, rename, stat, writeFile } from 'node:fs/promises'
import { basename, dirname } from 'node:path'
import { checkFileSize } from '@shared/host/file-kinds'
import { InputError } from '@shared/model/input-error'
import { readError, writeError } from './file-errors'
import { patiently } from './patience'
import { removeAbandoned, withTemporaryFile } from './temporary-files'

/** Reads a file that the user named, or throws an `InputError` that says why it cannot. */
export async function readUserFile(path: string): Promise<Uint8Array> {
  try {
    checkFileSize(basename(path), (await stat(path)).size)
    const { buffer, byteOffset, length } = await patiently(() => readFile(path))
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
    const folder = dirname(target)
    await withTemporaryFile(folder, content, old, (written) => patiently(() => rename(written, target)))
    await syncFolder(folder)
    await removeAbandoned(folder)
  } catch (error) {
    throw writeError(path, error)
  }
}

/** Finds out before long work whether its result could be written, and changes nothing. */
export async function checkWritable(path: string): Promise<void> {
  try {
    const { target, old } = await targetOf(path)
    if (!old || old.isFile()) await withTemporaryFile(dirname(target), '', old, () => Promise.resolve())
  } catch (error) {
    throw writeError(path, error)
  }
}

/** Follows a link, so that the link stays one, and refuses what a rename would wrongly replace. */
async function targetOf(path: string): Promise<{ target: string; old?: Stats }> {
  const target = await realpath(path).catch(() => null)
  if (target === null) return { target: path }
  const old = await stat(target)
  // This tells a read-only file from a locked one, for which Windows can give the same code.
  await access(target, constants.W_OK)
  // Opening for writing changes nothing, but fails on a file that Excel holds.
  if (old.isFile()) await (await patiently(() => open(target, 'r+'))).close()
  else if (old.isDirectory()) throw Object.assign(new Error('A folder'), { code: 'EISDIR' })
  return { target, old }
}

/** Makes the rename durable. Windows and some network drives cannot sync a folder; the file is saved anyway. */
async function syncFolder(path: string): Promise<void> {
  const folder = await open(path, 'r').catch(() => null)
  await folder?.sync().catch(() => {})
  await folder?.close()
}
