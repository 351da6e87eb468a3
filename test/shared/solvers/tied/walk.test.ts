import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { evaluatePlan } from '@shared/model/evaluate'
import type { Instance } from '@shared/model/instance'
import { MEASURE_NAMES, valueOf } from '@shared/model/measures'
import { openWork } from '@shared/model/open-work'
import { genomeOf, planOf } from '@shared/solvers/memetic/genome'
import { Random } from '@shared/solvers/random'
import { Shop } from '@shared/solvers/shop'
import { Energy } from '@shared/solvers/tied/energy'
import { Mender } from '@shared/solvers/tied/mender'
import { Ties } from '@shared/solvers/tied/ties'
import { Walk } from '@shared/solvers/tied/walk'
import { instanceArbitrary } from '../../../support/instances'
import { randomPlan } from '../../../support/shop-rules'

/** Walks hot from a random plan, and checks every plan on the way against the evaluator. Gives their number. */
function walkAndCheck(instance: Instance, seed: number): number {
  const random = new Random(seed)
  const shop = new Shop(instance)
  if (shop.movable.length === 0) return 0
  const [measure, capped] = random.shuffle([...MEASURE_NAMES])
  const [earlier, plan] = [randomPlan(instance, random), randomPlan(instance, random)]
  const first = evaluatePlan(instance, plan, earlier).measures
  const most = valueOf(capped, first) + 1e-6
  const start = genomeOf(shop, plan, valueOf(measure, first))
  const energy = new Energy(shop, { measure, ceilings: [{ measure: capped, most }], earlier }, start)
  let steps = 0
  const walk = new Walk(shop, new Ties(shop), energy, random, () => {
    const { faults, measures } = evaluatePlan(instance, planOf(shop, walk.lineup.list), earlier)
    expect(faults).toEqual([])
    expect(energy.cost).toBeCloseTo(valueOf(measure, measures), 5)
    expect(energy.isWithinCeilings).toBe(valueOf(capped, measures) <= most)
    steps++
  })

  expect(walk.standOn(new Mender(shop).listed(start), shop.movable)).toBe(true)
  expect(energy.cost).toBeLessThanOrEqual(start.cost + 1e-6)
  energy.setFines(walk.lineup.list, false)
  walk.run(150, 5 * energy.unit)
  return steps
}

describe('a walk', () => {
  test('steps only on valid plans, and prices every measure as the evaluator does, under any mix of rules', () => {
    let steps = 0
    const shops = instanceArbitrary({ maxJobs: 20, maxMachines: 4, allRules: true })
    const property = fc.property(shops, fc.nat(), (whole, seed) => {
      steps += walkAndCheck(openWork(whole).instance, seed)
    })
    fc.assert(property, { seed: 1, numRuns: 200 })
    expect(steps).toBeGreaterThan(3000)
  })

  test('counts the loads of a plan that spans thousands of periods', () => {
    const jobs = Array.from({ length: 12 }, (_, at) => ({
      id: `J${at}`,
      weight: 1,
      release: 1024 * (at % 3),
      due: 0,
      times: [1024, 1024, 1024],
    }))
    const machines = [{ id: 'M1' }, { id: 'M2' }, { id: 'M3' }]
    for (let seed = 0; seed < 10; seed++) {
      expect(walkAndCheck({ periodLength: 1, loadMax: 1, machines, jobs }, seed)).toBeGreaterThan(1)
    }
  })
})
