import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
  utimesSync,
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

const clock = vi.hoisted(() => ({ now: 0 }))
vi.mock('node:timers/promises', () => ({ setTimeout: async (ms: number) => void (clock.now += ms) }))

const fault = (code: string, syscall?: string) => Object.assign(new Error(code), { code, syscall })

/** Makes calls fail as they do on Windows while another program holds the file. */
function lock(ms: number, ...calls: ('open' | 'rename' | 'unlink' | 'readFile')[]) {
  const until = clock.now + ms
  for (const call of calls) {
    vi.mocked(fs[call]).mockImplementation((...args) =>
      clock.now < until ? Promise.reject(fault('EBUSY', call)) : real[call](...args),
    )
  }
}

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
    ['open', 'EBUSY', /another program has it open/],
    ['access', 'EPERM', /is read-only/],
    ['rename', 'EPERM', /such as a virus scanner/],
    ['open', 'UNKNOWN', /network share cannot be reached/],
    ['rename', 'ETIMEDOUT', /network share cannot be reached/],
  ] as const)('explains a failure of %s with %s, and keeps the old file', async (call, code, message) => {
    const { path, contents } = oldFile()
    vi.mocked(fs[call]).mockRejectedValue(fault(code, call))
    await expect(writeAtomically(path, 'new')).rejects.toThrow(message)
    expect(contents()).toEqual(['week.loadmax: old'])
  })

  it('names Excel for a workbook that stays open', async () => {
    const path = join(temporaryFolder(), 'plan.xlsx')
    writeFileSync(path, 'old')
    lock(Infinity, 'open')
    await expect(writeAtomically(path, 'new')).rejects.toThrow('such as Excel, has it open')
  })

  it.each(['open', 'rename'] as const)('waits for a scanner that bars %s for seconds', async (call) => {
    const { path, contents } = oldFile()
    lock(4000, call)
    await writeAtomically(path, 'new')
    expect(contents()).toEqual(['week.loadmax: new'])
  })

  it('leaves no temporary file when the scanner lets go too late for the save', async () => {
    const { path, contents } = oldFile()
    lock(8000, 'rename', 'unlink')
    await expect(writeAtomically(path, 'new')).rejects.toThrow('virus scanner')
    expect(contents()).toEqual(['week.loadmax: old'])
  })

  it('clears away what an earlier save had to leave, and nothing else', async () => {
    const { folder, path, contents } = oldFile()
    lock(20_000, 'rename', 'unlink')
    await expect(writeAtomically(path, 'lost')).rejects.toThrow('virus scanner')
    writeFileSync(join(folder, 'notes.tmp'), 'mine')
    for (const name of readdirSync(folder)) utimesSync(join(folder, name), 0, 0)
    writeFileSync(join(folder, '.loadmax-0123456789ab.tmp'), 'under way')
    expect(contents()).toHaveLength(4)

    clock.now += 20_000
    await writeAtomically(path, 'new')
    expect(contents()).toEqual([
      '.loadmax-0123456789ab.tmp: under way',
      'notes.tmp: mine',
      'week.loadmax: new',
    ])
  })
})

describe('checkWritable', () => {
  it('changes nothing', async () => {
    const { folder, path, contents } = oldFile()
    await checkWritable(path)
    await checkWritable(join(folder, 'other.csv'))
    expect(contents()).toEqual(['week.loadmax: old'])
  })

  it('waits for a scanner that holds its trial file', async () => {
    const { path, contents } = oldFile()
    lock(1500, 'unlink')
    await checkWritable(path)
    expect(contents()).toEqual(['week.loadmax: old'])
  })

  it('refuses a folder', () => expect(checkWritable(temporaryFolder())).rejects.toThrow('it is a folder'))

  it('refuses a missing folder', async () => {
    await expect(checkWritable(join(temporaryFolder(), 'no', 'plan.csv'))).rejects.toThrow(
      'folder does not exist',
    )
  })
})

describe('readUserFile', () => {
  it('waits for a scanner', async () => {
    const { path } = oldFile()
    lock(1500, 'readFile')
    expect(await readUserFile(path)).toHaveLength(3)
  })

  it.each(['UNKNOWN', 'ENOENT'])('says that a share is out of reach when Windows gives %s', async (code) => {
    vi.mocked(fs.stat).mockRejectedValue(fault(code))
    await expect(readUserFile(String.raw`\\office\plans\jobs.xlsx`)).rejects.toThrow(
      'share cannot be reached',
    )
  })

  it('refuses a job list above the limit without reading it', async () => {
    const path = join(temporaryFolder(), 'jobs.csv')
    writeFileSync(path, '')
    truncateSync(path, 51 * 2 ** 20)
    await expect(readUserFile(path)).rejects.toThrow('jobs.csv has 51 MB; the limit is 50 MB.')
    expect(fs.readFile).not.toHaveBeenCalled()
  })
})
