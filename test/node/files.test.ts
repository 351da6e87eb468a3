import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs'
import * as fs from 'node:fs/promises'
import { join } from 'node:path'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { checkWritable, readUserFile, writeAtomically } from '../../src/node/files'
import { temporaryFolder } from '../support/temporary-folder'

// The faults of a disk are played, because a test may run as root and on a disk with room.
vi.mock('node:fs/promises', { spy: true })
const real = await vi.importActual<typeof fs>('node:fs/promises')
afterEach(() => void vi.resetAllMocks())

const fault = (code: string) => Object.assign(new Error(code), { code })

function oldFile() {
  const folder = temporaryFolder()
  const path = join(folder, 'week.loadmax')
  writeFileSync(path, 'old')
  const contents = () => readdirSync(folder).map((name) => `${name}: ${readFileSync(join(folder, name))}`)
  return { folder, path, contents }
}

describe('writeAtomically', () => {
  it('replaces a file and leaves nothing beside it', async () => {
    const { path, contents } = oldFile()
    await writeAtomically(path, 'new')
    expect(contents()).toEqual(['week.loadmax: new'])
  })

  it.skipIf(process.platform === 'win32')('keeps a link and the permissions', async () => {
    const { folder, path } = oldFile()
    chmodSync(path, 0o640)
    symlinkSync(path, join(folder, 'link'))
    await writeAtomically(join(folder, 'link'), 'new')
    expect(lstatSync(join(folder, 'link')).isSymbolicLink()).toBe(true)
    expect([readFileSync(path, 'utf8'), statSync(path).mode & 0o777]).toEqual(['new', 0o640])
  })

  it('leaves the old file whole when the disk fills halfway', async () => {
    const { path, contents } = oldFile()
    vi.mocked(fs.open).mockImplementation(async (name, flags) => {
      const file = await real.open(name, flags)
      file.writeFile = () => file.write('ne').then(() => Promise.reject(fault('ENOSPC')))
      return file
    })
    await expect(writeAtomically(path, 'new')).rejects.toThrow(/week\.loadmax: the disk is full/)
    expect(contents()).toEqual(['week.loadmax: old'])
  })

  it.each([
    ['open', 'EACCES', /its folder is read-only/],
    ['open', 'EROFS', /the drive is read-only/],
    ['open', 'EBUSY', /such as Excel, has it open/],
    ['rename', 'EPERM', /such as Excel, has it open/],
  ] as const)('explains a failure of %s with %s, and keeps the old file', async (call, code, message) => {
    const { path, contents } = oldFile()
    vi.mocked(fs[call]).mockRejectedValue(fault(code))
    await expect(writeAtomically(path, 'new')).rejects.toThrow(message)
    expect(contents()).toEqual(['week.loadmax: old'])
  })

  it('waits for a scanner that holds the file for a moment', async () => {
    const { path, contents } = oldFile()
    vi.mocked(fs.rename).mockRejectedValueOnce(fault('EPERM'))
    await writeAtomically(path, 'new')
    expect(contents()).toEqual(['week.loadmax: new'])
  })
})

describe('checkWritable', () => {
  it('changes nothing', async () => {
    const { folder, path, contents } = oldFile()
    await checkWritable(path)
    await checkWritable(join(folder, 'other.csv'))
    expect(contents()).toEqual(['week.loadmax: old'])
  })

  it('refuses a missing folder', async () => {
    await expect(checkWritable(join(temporaryFolder(), 'no', 'plan.csv'))).rejects.toThrow(
      'folder does not exist',
    )
  })
})

describe('readUserFile', () => {
  it('refuses a job list above the limit without reading it', async () => {
    const path = join(temporaryFolder(), 'jobs.csv')
    writeFileSync(path, '')
    truncateSync(path, 51 * 2 ** 20)
    await expect(readUserFile(path)).rejects.toThrow('jobs.csv has 51 MB; the limit is 50 MB.')
    expect(fs.readFile).not.toHaveBeenCalled()
  })
})
