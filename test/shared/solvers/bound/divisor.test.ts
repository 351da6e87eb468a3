import { expect, test } from 'vitest'
import { commonDivisor, costUnit } from '@shared/solvers/bound/divisor'
import { bruteForce } from '../../../support/brute-force'
import { mixedInstance, seeds } from './support'

test.each([
  [[240, 36, 60], 12],
  [[0.871, 0.277, 1], 0.001],
  [[0.1 + 0.2, -0.9], 0.3],
  [[100 / 3, 50], 50 / 3],
  [[0, 0], Infinity],
  [[1, Math.PI], 0],
  [[1, 1 + 1e-9], 0],
  [[5, Infinity], 0],
])('the common divisor of %j is %d', (values, divisor) => {
  expect(commonDivisor(values)).toBe(divisor)
})

test('the least cost is a whole multiple of the cost unit', () => {
  const counts = seeds(200).flatMap((seed) => {
    const instance = mixedInstance(seed, { maxJobs: 4 })
    return costUnit(instance, 'weighted-tardiness') > 0
      ? bruteForce(instance) / costUnit(instance, 'weighted-tardiness')
      : []
  })
  expect(counts.length).toBeGreaterThan(150)
  for (const count of counts) expect(count).toBeCloseTo(Math.round(count), 5)
})
