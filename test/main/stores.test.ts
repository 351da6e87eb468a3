import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { createStores } from '../../src/main/stores'
import { temporaryFolder } from '../support/temporary-folder'

it('does not let a slow write bring back what was removed after it', async () => {
  const stores = createStores(join(temporaryFolder(), 'new'))
  await Promise.all([stores.write('recovery', 'x'.repeat(5e6)), stores.write('recovery', null)])
  expect(await stores.read('recovery')).toBeNull()
})

it('goes on after a write that failed', async () => {
  const folder = temporaryFolder()
  mkdirSync(join(folder, 'recovery.json'))
  const stores = createStores(folder)
  await expect(stores.write('recovery', 'a')).rejects.toThrow('Cannot save')
  await stores.write('mappings', 'b')
  expect(await stores.read('mappings')).toBe('b')
})
