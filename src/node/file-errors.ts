import { InputError, messageOf } from '@shared/model/input-error'

type Causes = Record<string, string | undefined>

const LOCKED = 'another program has it open. Close it there and try again'
const READ_ONLY = 'the file or its folder is read-only. Choose another place'
const UNREACHABLE = 'its drive or network share cannot be reached. Check the connection and try again'
const DISK_FULL = 'the disk is full. Free some space or choose another drive'

/** Node.js has no name for most of the ways in which Windows loses a share, and calls them UNKNOWN. */
const LOST = [
  'UNKNOWN',
  'ENETDOWN',
  'ENETUNREACH',
  'EHOSTDOWN',
  'EHOSTUNREACH',
  'ETIMEDOUT',
  'ENOTCONN',
  'ECONNRESET',
  'ECONNABORTED',
  'ESTALE',
  'ENODEV',
]
/** `\\office\plans`, or a drive letter that may stand for it. */
const SHARE = /^(\\\\[^?.]|[d-z]:)/i
const SPREADSHEET = /\.(xls[xm]?|csv|ods)$/i

const EITHER_WAY: Causes = {
  ...Object.fromEntries(LOST.map((code) => [code, UNREACHABLE])),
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
  EACCES: READ_ONLY,
  EPERM: READ_ONLY,
}

export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? ''
}

/** Windows gives either code for a file that another program holds. */
export function isLock(error: unknown): boolean {
  return ['EBUSY', 'EPERM'].includes(codeOf(error))
}

export function readError(path: string, error: unknown): InputError {
  return new InputError(`Cannot read ${path}: ${causeOf(path, error, READING)}.`)
}

export function writeError(path: string, error: unknown): Error {
  return new Error(`Cannot save ${path}: ${causeOf(path, error, WRITING)}.`, { cause: error })
}

function causeOf(path: string, error: unknown, causes: Causes): string {
  const code = codeOf(error)
  // The file could be opened a moment before, so it is not Excel that holds it.
  if (isLock(error) && (error as NodeJS.ErrnoException).syscall === 'rename') {
    return 'another program, such as a virus scanner or a backup, keeps it locked. Try again in a moment'
  }
  if (code === 'EBUSY' && SPREADSHEET.test(path)) return LOCKED.replace('program', 'program, such as Excel,')
  if (code === 'ENOENT' && SHARE.test(path))
    return `${causes.ENOENT}, or its drive or network share cannot be reached`
  return causes[code] ?? messageOf(error)
}
