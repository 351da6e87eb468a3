import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { evaluatePlan } from '@shared/model/evaluate'
import { isTied } from '@shared/model/features'
import { MEASURE_NAMES, valueOf } from '@shared/model/measures'
import { atchPlan } from '@shared/solvers/atch/atch'
import { Random } from '@shared/solvers/random'
import { bestMeasures } from '../../../support/brute-force'
import { solveInProcess } from '../../../support/in-process'
import { instanceArbitrary, randomInstance, type InstanceOptions } from '../../../support/instances'
import { randomPlan } from '../../../support/shop-rules'

const tiedShops = (options: InstanceOptions) =>
  instanceArbitrary({ allRules: true, ...options }).filter(isTied)
const ROUTED = { minJobs: 30, maxJobs: 30, steps: true, tools: true, pins: false, zeros: false }

describe('memetic on a tied shop', () => {
  test('matches brute force on tiny shops, for any two measures in order', async () => {
    const property = fc.asyncProperty(
      tiedShops({ minJobs: 3, zeros: false }),
      fc.noShrink(fc.nat()),
      async (instance, seed) => {
        const random = new Random(seed)
        const objective = random.shuffle([...MEASURE_NAMES]).slice(0, 2)
        const earlierPlan = randomPlan(instance, random)
        const settings = { objective, tolerance: 0, generations: 4 }
        const { result, error } = await solveInProcess({ instance, earlierPlan, settings })
        expect(error).toBeNull()
        const best = bestMeasures(instance, { measures: objective, tolerance: 0 }, earlierPlan)
        for (const name of objective)
          expect(valueOf(name, result!.measures), objective.join()).toBeCloseTo(valueOf(name, best), 6)
      },
    )
    await fc.assert(property, { seed: 1, numRuns: 30 })
  })

  test('moves a job that takes no time behind another that starts with it', async () => {
    const instance = {
      periodLength: 11,
      now: 1,
      machines: [
        { id: 'M1', initialFamily: 'c' },
        { id: 'M2', initialFamily: 'a' },
      ],
      tools: [{ id: 'T' }],
      jobs: [
        { id: 'J1', weight: 5, release: 2, due: 12, family: 'd', times: [0, 6] },
        { id: 'J2', weight: 0, release: 3, due: 0, family: 'b', times: [null, 0], tools: ['T'] },
      ],
      changeovers: Object.entries({ ad: 7, bd: 1, cd: 6, db: 6 }).map(([[from, to], minutes]) => ({
        from,
        to,
        minutes,
      })),
    }
    const settings = { objective: ['changeover-time' as const], generations: 4 }
    expect((await solveInProcess({ instance, settings })).result!.measures.changeoverTime).toBe(1)
  })

  test('gives valid plans, never worse than ATCH’s, from the plan of another shop', async () => {
    const shops = tiedShops({ maxJobs: 15, maxMachines: 4 })
    const property = fc.asyncProperty(shops, shops, async (instance, other) => {
      const startPlan = atchPlan(other).plan
      const { result, error } = await solveInProcess({ instance, startPlan, settings: { generations: 1 } })
      expect(error).toBeNull()
      expect(evaluatePlan(instance, result!.plan).faults).toEqual([])
      expect(result!.totalWeightedTardiness).toBeLessThanOrEqual(atchPlan(instance).cost + 1e-6)
    })
    await fc.assert(property, { seed: 2, numRuns: 30 })
  })

  test('moves no job of an earlier plan that a breakdown has only delayed, if that is what counts', async () => {
    const before = randomInstance(4, ROUTED)
    const earlierPlan = randomPlan(before, new Random(1))
    const machines = before.machines.map((machine) => ({ ...machine, downtime: [{ from: 10, to: 60 }] }))
    const instance = { ...before, machines }
    expect(evaluatePlan(instance, earlierPlan).faults).not.toEqual([])
    const { result } = await solveInProcess({
      instance,
      earlierPlan,
      settings: { objective: ['moved-jobs'], generations: 1 },
    })
    expect(result!.measures.movedJobs).toBe(0)
  })

  test('replays a seed on two islands, and gains on ATCH', async () => {
    const instance = randomInstance(4, ROUTED)
    const solve = () => solveInProcess({ instance, settings: { generations: 3, workers: 2, seed: 7 } })
    const [first, second] = [await solve(), await solve()]
    expect(second.result!.plan).toEqual(first.result!.plan)
    expect(first.result!.totalWeightedTardiness).toBeLessThan(first.atchCost!)
  })
})
