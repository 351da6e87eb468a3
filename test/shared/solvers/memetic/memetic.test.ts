import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { evaluatePlan } from '@shared/model/evaluate'
import type { Instance } from '@shared/model/instance'
import type { Plan } from '@shared/model/plan'
import { atchPlan } from '@shared/solvers/atch/atch'
import { bruteForce } from '../../../support/brute-force'
import { solveInProcess } from '../../../support/in-process'
import { instanceArbitrary, randomInstance } from '../../../support/instances'

const PLAIN = { agv: true, pins: false, zeros: false }
const congested = randomInstance(3, { ...PLAIN, minJobs: 30, maxJobs: 30 })

describe('memetic', () => {
  test('finds the optimum of tiny instances under any mix of rules', async () => {
    const property = fc.asyncProperty(instanceArbitrary(), async (instance) => {
      const { result, error } = await solveInProcess({ instance, settings: { generations: 20 } })
      expect(error).toBeNull()
      expect(result!.totalWeightedTardiness).toBeCloseTo(bruteForce(instance), 6)
    })
    await fc.assert(property, { seed: 1, numRuns: 100 })
  })

  test('gives valid plans, never worse than ATCH’s, under any mix of rules', async () => {
    const property = fc.asyncProperty(
      fc.boolean().chain((breaks) => instanceArbitrary({ maxJobs: 30, maxMachines: 4, breaks })),
      async (instance) => {
        const { result, error } = await solveInProcess({ instance, settings: { generations: 3 } })
        expect(error).toBeNull()
        expect(evaluatePlan(instance, result!.plan).faults).toEqual([])
        expect(result!.totalWeightedTardiness).toBeLessThanOrEqual(atchPlan(instance).cost + 1e-9)
      },
    )
    await fc.assert(property, { seed: 2, numRuns: 50 })
  })

  test('lets a machine wait, to leave an AGV slot to another', async () => {
    const instance: Instance = {
      periodLength: 10,
      loadMax: 1,
      machines: [{ id: 'M1' }, { id: 'M2', availableAt: 5 }],
      jobs: [
        { id: 'idle', weight: 1, release: 0, due: 100, times: [4, null] },
        { id: 'rush', weight: 1, release: 0, due: 8, times: [null, 3] },
      ],
    }
    expect(atchPlan(instance).cost).toBe(5)
    const { result } = await solveInProcess({ instance, settings: { generations: 5 } })
    expect(result).toMatchObject({ totalWeightedTardiness: 0, status: 'optimal' })
    expect(result!.plan.find(({ job }) => job === 'idle')).toMatchObject({ period: 2, start: 10 })
  })

  test('moves a job that is pinned to a boundary into the later period, to free a slot', async () => {
    const instance: Instance = {
      periodLength: 10,
      loadMax: 1,
      machines: [{ id: 'M1' }, { id: 'M2' }],
      jobs: [
        { id: 'pinned', weight: 1, release: 0, times: [4, null], pin: { machine: 'M1', start: 10 } },
        { id: 'rush', weight: 1, release: 0, due: 3, times: [null, 3] },
      ],
    }
    const { result } = await solveInProcess({ instance, settings: { generations: 5 } })
    expect(result!.totalWeightedTardiness).toBe(0)
  })

  test('beats ATCH within a generation where the AGV is full for a hundred periods', async () => {
    const drawn = randomInstance(6, { ...PLAIN, minJobs: 100, maxJobs: 100 })
    const instance = { ...drawn, periodLength: 20, loadMax: 1 }
    const { result, atchCost } = await solveInProcess({ instance, settings: { generations: 1 } })
    expect(result!.totalWeightedTardiness).toBeLessThan(0.95 * atchCost!)
  })

  test('replays a seed on several islands, and another seed takes another path', async () => {
    const run = (seed: number) =>
      solveInProcess({ instance: congested, settings: { generations: 30, workers: 3, seed } })
    const [first, again, other] = [await run(7), await run(7), await run(8)]
    expect(again.result!.plan).toEqual(first.result!.plan)
    expect([again.generations, again.moves]).toEqual([30, first.moves])
    expect(other.moves).not.toBe(first.moves)
  })

  test('with no limit, ends when it has converged, and a seed replays it', async () => {
    const instance = randomInstance(3, { ...PLAIN, minJobs: 10, maxJobs: 10 })
    const run = () => solveInProcess({ instance, settings: { workers: 2 } })
    const [first, again] = [await run(), await run()]
    expect(first.reason).toBe('converged')
    expect([again.result!.plan, again.moves]).toEqual([first.result!.plan, first.moves])
  })

  test('finds the one cheap chain through many families', async () => {
    const places = [...Array(30).keys()]
    const instance: Instance = {
      machines: [{ id: 'M1' }],
      jobs: places.map((at) => ({
        id: `J${at}`,
        weight: 1,
        release: 0,
        due: 329,
        family: `F${at}`,
        times: [10],
      })),
      changeovers: places.flatMap((from) =>
        places.map((to) => ({
          from: `F${from}`,
          to: `F${to}`,
          minutes:
            to === (from + 7) % 30
              ? 1
              : to === (from * from + 3) % 30
                ? 0.9 + (from % 2)
                : 5 + ((from * 31 + to * 17) % 23),
        })),
      ),
    }
    const { result, atchCost } = await solveInProcess({
      instance,
      settings: { generations: 20, objective: ['weighted-tardiness'] },
    })
    expect(atchCost).toBeGreaterThan(0)
    expect(result!.totalWeightedTardiness).toBe(0)
  })

  test('fits a new job into an earlier plan, and moves no other', async () => {
    const before = randomInstance(4, { agv: false, pins: false, zeros: false, minJobs: 25, maxJobs: 25 })
    const earlierPlan = (await solveInProcess({ instance: before, settings: { generations: 10 } })).result!
      .plan
    const instance = { ...before, jobs: [...before.jobs, { ...before.jobs[0], id: 'new' }] }
    const { result } = await solveInProcess({ instance, settings: { generations: 10 }, earlierPlan })
    expect(result!.measures.movedJobs).toBe(0)
  })

  test('ends on a stall', async () => {
    const { ending, generations } = await solveInProcess({ instance: congested, settings: { stall: 4 } })
    expect(ending).toBe('finished')
    expect(generations).toBeGreaterThanOrEqual(4)
  })

  test('continues from an earlier plan, and keeps it unless it finds a cheaper one', async () => {
    const instance = randomInstance(3, { ...PLAIN, minJobs: 80, maxJobs: 80 })
    const solve = async (generations: number, startPlan?: Plan) =>
      (await solveInProcess({ instance, settings: { generations }, startPlan })).result!
    const earlier = await solve(30)
    const [fresh, continued] = [await solve(1), await solve(1, earlier.plan)]
    expect(fresh.totalWeightedTardiness).toBeGreaterThan(earlier.totalWeightedTardiness)
    expect(continued.totalWeightedTardiness).toBeLessThanOrEqual(earlier.totalWeightedTardiness)
  })

  test('starts from a plan of other data', async () => {
    const instances = instanceArbitrary({ maxJobs: 12 })
    const property = fc.asyncProperty(instances, instances, async (instance, other) => {
      const request = { instance, settings: { generations: 1 }, startPlan: atchPlan(other).plan }
      expect(await solveInProcess(request)).toMatchObject({ ending: 'finished', error: null })
    })
    await fc.assert(property, { seed: 3, numRuns: 60 })
  })

  test('ends at once when there is nothing to choose', async () => {
    const pinned = { id: 'J1', weight: 2, release: 0, due: 1, times: [3], pin: { machine: 'M1', start: 4 } }
    for (const [jobs, cost] of [[[], 0] as const, [[pinned], 12] as const]) {
      const instance = { machines: [{ id: 'M1' }], jobs: [...jobs] }
      const { result } = await solveInProcess({ instance, settings: { timeLimit: 3600 } })
      expect(result).toMatchObject({ totalWeightedTardiness: cost, status: 'optimal' })
    }
  })
})
