import { expect, test } from 'vitest'
import type { Instance } from '@shared/model/instance'
import { MEASURE_NAMES, type MeasureName } from '@shared/model/measures'
import { chainsOf } from '@shared/solvers/bound/chains'
import { simpleBound } from '@shared/solvers/bound/simple-bounds'
import { bruteForce } from '../../../support/brute-force'
import { anyShop, seeds } from './support'

const boundOf = (instance: Instance, measure: MeasureName) =>
  simpleBound(instance, chainsOf(instance), measure)
const job = (id: string, times: (number | null)[], more = {}) => ({
  id,
  weight: 1,
  release: 0,
  times,
  ...more,
})
const machines = [{ id: 'M1' }, { id: 'M2' }]

test.each(MEASURE_NAMES.filter((name) => name !== 'moved-jobs'))('no plan has less %s', (measure) => {
  let tight = 0
  for (const seed of seeds(120)) {
    const instance = anyShop(
      seed,
      measure === 'changeover-time' ? { changeovers: true, maxMachines: 2 } : { maxJobs: 4 },
    )
    const [bound, optimum] = [boundOf(instance, measure), bruteForce(instance, measure)]
    expect(bound, `seed ${seed}`).toBeLessThanOrEqual(optimum + 1e-9)
    if (bound > 0 && bound > optimum - 1e-6) tight++
  }
  expect(tight).toBeGreaterThan(2)
})

test.each<[string, Partial<Instance>, number]>([
  [
    'an order’s chain',
    { jobs: [job('A', [10, 12]), job('B', [9, 5], { after: [{ job: 'A', wait: 3 }] })] },
    18,
  ],
  ['the busiest machine', { jobs: [job('A', [10, null]), job('B', [10, null]), job('C', [1, 1])] }, 20],
  ['a tool', { tools: [{ id: 'T' }], jobs: ['A', 'B'].map((id) => job(id, [10, 10], { tools: ['T'] })) }, 20],
  ['the AGV', { periodLength: 60, loadMax: 1, jobs: ['A', 'B', 'C'].map((id) => job(id, [10, 10])) }, 130],
  [
    'a break',
    { machines: [{ id: 'M1', breaks: [{ from: 15, to: 45 }] }], jobs: [job('A', [10]), job('B', [10])] },
    50,
  ],
])('the bound on finish knows %s', (_, shop, finish) => {
  expect(boundOf({ machines, jobs: [], ...shop }, 'finish')).toBeCloseTo(finish, 6)
})
