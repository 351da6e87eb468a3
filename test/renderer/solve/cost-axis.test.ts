import { expect, it } from 'vitest'
import { axisOf, costAxis } from '../../../src/renderer/solve/cost-axis'

it.each([
  ['a small gain', 110, 100, 95, 'linear', true],
  ['a bound still at 0', 110, 100, 0, 'linear', false],
  ['a steep fall', 8000, 1000, 200, 'logarithmic', true],
  ['a fall to 0', 8000, 0, 0, 'linear', true],
  ['no cost at all', 0, 0, 0, 'linear', true],
])('frames %s', (_, highest, cost, bound, type, showsBound) => {
  const axis = costAxis({ label: 'Delay', format: String, unit: 'weighted minutes' }, highest, cost, bound)!
  expect(axis.type).toBe(type)
  expect(axis.min).toBeLessThanOrEqual(cost)
  expect(axis.max).toBeGreaterThan(highest)
  expect(Number(axis.min) <= bound).toBe(showsBound)
})

it.each([
  [7, 95, [15, 30, 45, 60, 75, 90]],
  [2250, 2610, [2280, 2340, 2400, 2460, 2520, 2580]],
  [0, 100_000, [0, 30_000, 60_000, 90_000]],
])('ticks the minutes from %d to %d at round times', (min, max, values) => {
  const axis = { min, max, ticks: [] }
  axisOf({ label: 'Finish', format: String, unit: 'moment' }).afterBuildTicks(axis)
  expect(axis.ticks.map(({ value }) => value)).toEqual(values)
})
