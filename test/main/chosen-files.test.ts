import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it, vi } from 'vitest'
import { createChosenFiles } from '../../src/main/chosen-files'
import { temporaryFolder } from '../support/temporary-folder'

const bytes = new TextEncoder().encode('new')

function desk() {
  const folder = temporaryFolder()
  const dialogs = { open: vi.fn(), save: vi.fn().mockResolvedValue(null) }
  let remembered = { recentFiles: [] as string[] }
  const memory = {
    recall: () => remembered,
    remember: (change) => (remembered = { ...remembered, ...change }),
  }
  const file = (name: string) => {
    writeFileSync(join(folder, name), 'old')
    return join(folder, name)
  }
  return { folder, dialogs, file, files: createChosenFiles(dialogs, memory, () => {}) }
}

it('saves an open project again without asking', async () => {
  const { files, dialogs, file } = desk()
  const path = file('week.loadmax')
  const { handle } = await files.openPath(path)
  await files.save({ kind: 'project', suggestedName: 'other.loadmax', bytes, handle })
  expect(readFileSync(path, 'utf8')).toBe('new')
  expect(dialogs.save).not.toHaveBeenCalled()
})

it.each(['project', 'xlsx'] as const)('asks before a %s could replace an opened job list', async (kind) => {
  const { files, file } = desk()
  const path = file('jobs.xlsx')
  const { handle } = await files.openPath(path)
  expect(await files.save({ kind, suggestedName: 'jobs', bytes, handle })).toBeNull()
  expect(readFileSync(path, 'utf8')).toBe('old')
})

it('takes no path for a handle', async () => {
  const { files, file } = desk()
  const path = file('week.loadmax')
  await expect(files.reopen(path)).rejects.toThrow('no longer known')
  expect(await files.save({ kind: 'project', suggestedName: 'x', bytes, handle: path })).toBeNull()
  expect(readFileSync(path, 'utf8')).toBe('old')
})

it('suggests a plain name in the last folder', async () => {
  const { files, dialogs, file, folder } = desk()
  await files.openPath(file('jobs.csv'))
  await files.save({ kind: 'csv', suggestedName: '../week 12/13: plan.csv', bytes })
  expect(dialogs.save.mock.calls[0][1]).toBe(join(folder, '..-week 12-13- plan.csv'))
})

it('lists the last ten files once each, the latest first', async () => {
  const { files, file } = desk()
  for (const number of [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 5]) await files.openPath(file(`${number}.csv`))
  expect(files.recent().map(({ name }) => parseInt(name))).toEqual([5, 11, 10, 9, 8, 7, 6, 4, 3, 2])
  expect((await files.reopen(files.recent()[1].handle)).name).toBe('11.csv')
})
