import { expect, test } from 'vitest'
import { Random } from '@shared/solvers/random'
import { Shortlist } from '@shared/solvers/shortlist'

test('it keeps the most promising keys, each with its best promise', () => {
  const random = new Random(1)
  const shortlist = new Shortlist(20)
  const best = new Map<number, number>()
  shortlist.clear(Infinity)
  for (let count = 0; count < 500; count++) {
    const [key, promise] = [random.below(100), random.fraction()]
    shortlist.admit(key, promise)
    best.set(key, Math.min(promise, best.get(key) ?? Infinity))
  }
  expect([...shortlist.promise].sort()).toEqual([...best.values()].sort().slice(0, 20))
})
