import { readFileSync } from 'node:fs'
import { expect, it, vi } from 'vitest'
import { loadMemory } from '../../src/main/memory'
import { createStores } from '../../src/main/stores'
import { temporaryFolder } from '../support/temporary-folder'

const VERSION_1 = readFileSync('test/fixtures/desktop/version-1.json', 'utf8')

async function memoryFrom(text: string) {
  const stores = createStores(temporaryFolder())
  await stores.write('desktop', text)
  const log = { path: '', write: vi.fn() }
  return { stores, log, memory: await loadMemory(stores, log) }
}

it('reads version 1, and keeps a change for the next visit', async () => {
  const { memory, stores, log } = await memoryFrom(VERSION_1)
  memory.remember({ lastFolder: '/orders' })
  expect((await loadMemory(stores, log)).recall()).toEqual({
    recentFiles: ['/plans/week 12.loadmax'],
    lastFolder: '/orders',
    window: { width: 1280, height: 720, maximized: true },
  })
})

it('neither reads nor changes a newer version', async () => {
  const newer = VERSION_1.replace('"version": 1', '"version": 2')
  const { memory, stores, log } = await memoryFrom(newer)
  expect(memory.recall()).toEqual({ recentFiles: [] })
  memory.remember({ lastFolder: '/orders' })
  expect(await stores.read('desktop')).toBe(newer)
  expect(log.write).toHaveBeenCalledWith(expect.stringContaining('newer Loadmax'))
})

it.each(['', 'null', VERSION_1.slice(0, 60), VERSION_1.replace('1280', '-1')])(
  'begins anew after damage %#',
  async (text) => expect((await memoryFrom(text)).memory.recall()).toEqual({ recentFiles: [] }),
)
