import { expect, it } from 'vitest'
import { costAxis } from '../../../src/renderer/solve/cost-axis'

it.each([
  ['a small gain', 110, 100, 95, 'linear', true],
  ['a bound still at 0', 110, 100, 0, 'linear', false],
  ['a steep fall', 8000, 1000, 200, 'logarithmic', true],
  ['a fall to 0', 8000, 0, 0, 'linear', true],
  ['no cost at all', 0, 0, 0, 'linear', true],
])('frames %s', (_, highest, cost, bound, type, showsBound) => {
  const axis = costAxis({ label: 'Delay', format: String, isWhole: false }, highest, cost, bound)!
  expect(axis.type).toBe(type)
  expect(axis.min).toBeLessThanOrEqual(cost)
  expect(axis.max).toBeGreaterThan(highest)
  expect(Number(axis.min) <= bound).toBe(showsBound)
})
