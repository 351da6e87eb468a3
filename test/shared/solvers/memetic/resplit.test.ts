import { expect, test } from 'vitest'
import type { Instance } from '@shared/model/instance'
import { atchPlan } from '@shared/solvers/atch/atch'
import { genomeOf } from '@shared/solvers/memetic/genome'
import { Resplit } from '@shared/solvers/memetic/resplit'
import { scaleOf } from '@shared/solvers/memetic/scale'
import { Random } from '@shared/solvers/random'
import { Shop } from '@shared/solvers/shop'

const shopOf = (times: number[][]): Instance => ({
  machines: [{ id: 'M1' }, { id: 'M2' }],
  jobs: times.map((own, at) => ({ id: `J${at}`, weight: 1, release: 0, due: 60, times: own })),
})

test('resplitting finds the one packing of twin machines that leaves no job late', () => {
  const instance = shopOf([31, 29, 23, 19, 18].map((time) => [time, time]))
  const shop = new Shop(instance)
  const { plan, cost } = atchPlan(instance)
  expect(cost).toBeGreaterThan(0)
  const genome = genomeOf(shop, plan, cost)
  new Resplit(shop, new Random(1)).apply(genome, scaleOf(shop, genome))
  expect([...genome.machine].map((machine) => machine === genome.machine[0])).toEqual([
    true,
    true,
    false,
    false,
    false,
  ])
})

test('resplitting is for machines whose times are in proportion', () => {
  const isPossible = (times: number[][]) => new Resplit(new Shop(shopOf(times)), new Random(1)).isPossible
  expect(
    isPossible([
      [10, 20],
      [30, 60],
    ]),
  ).toBe(true)
  expect(
    isPossible([
      [10, 20],
      [60, 30],
    ]),
  ).toBe(false)
})
