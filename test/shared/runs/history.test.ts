import { expect, test } from 'vitest'
import { History } from '@shared/runs/history'

test('a long history stays short and even, and keeps both ends', () => {
  const history = new History()
  for (let generation = 0; generation <= 100_001; generation++)
    history.add({ seconds: 0, generation, best: 1 })
  const generations = history.samples().map(({ generation }) => generation)
  expect(generations.length).toBeGreaterThanOrEqual(200)
  expect(generations.length).toBeLessThanOrEqual(400)
  expect([generations[0], generations.at(-1)]).toEqual([0, 100_001])
  expect(new Set(generations.slice(1, -1).map((value, at) => value - generations[at])).size).toBe(1)
})
