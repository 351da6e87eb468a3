import { resolve } from 'node:path'
import { expect, it } from 'vitest'
import { fileToOpen } from '../../src/main/launch-arguments'

it.each([
  [['loadmax', 'week 12.loadmax'], false, resolve('/plans/week 12.loadmax')],
  [['loadmax', '--no-sandbox'], false, null],
  [['electron', '--inspect=0', '.'], true, null],
  [['electron', '.', '--no-sandbox', '../jobs.csv'], true, resolve('/jobs.csv')],
])('finds the file in %j', (argv, fromSource, file) => {
  expect(fileToOpen(argv, '/plans', fromSource)).toBe(file)
})
