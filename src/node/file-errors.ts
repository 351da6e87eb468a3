import { InputError, messageOf } from '@shared/model/input-error'

type Causes = Record<string, string | undefined>

const LOCKED = 'another program, such as Excel, has it open. Close it there and try again'
const DISK_FULL = 'the disk is full. Free some space or choose another drive'

const EITHER_WAY: Causes = {
  EBUSY: LOCKED,
  EISDIR: 'it is a folder',
  ENAMETOOLONG: 'its name is too long',
  EIO: 'the drive reported a fault',
}

const READING: Causes = {
  ...EITHER_WAY,
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'you have no permission to read it',
  EPERM: 'you have no permission to read it',
}

const WRITING: Causes = {
  ...EITHER_WAY,
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'its folder does not exist',
  ENOSPC: DISK_FULL,
  EDQUOT: DISK_FULL,
  EROFS: 'the drive is read-only. Choose another place',
  EACCES: 'the file or its folder is read-only. Choose another place',
  // Windows gives this one code for both causes.
  EPERM: 'the file or its folder is read-only, or another program, such as Excel, has it open',
}

export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? ''
}

export function readError(path: string, error: unknown): InputError {
  return new InputError(`Cannot read ${path}: ${READING[codeOf(error)] ?? messageOf(error)}.`)
}

export function writeError(path: string, error: unknown): Error {
  return new Error(`Cannot save ${path}: ${WRITING[codeOf(error)] ?? messageOf(error)}.`, { cause: error })
}
