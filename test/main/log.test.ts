import { readdirSync, readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { createLog } from '../../src/main/log'
import { temporaryFolder } from '../support/temporary-folder'

it('keeps two files, however much is written', () => {
  const folder = temporaryFolder()
  const log = createLog(folder)
  for (let line = 0; line < 3; line++) log.write('x'.repeat(2 ** 20))
  log.write('The last word')
  expect(readdirSync(folder)).toEqual(['loadmax.log', 'loadmax.old.log'])
  expect(readFileSync(log.path, 'utf8')).toMatch(/^\S+Z The last word\n$/)
})
