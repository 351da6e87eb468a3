import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { evaluatePlan } from '@shared/model/evaluate'
import type { Instance } from '@shared/model/instance'
import { Shop } from '@shared/solvers/shop'
import type { SolverContext, SolverEvent } from '@shared/solvers/solver'
import { atchPlan, runAtch } from '@shared/solvers/atch/atch'
import { solveInProcess } from '../../../support/in-process'
import { instanceArbitrary, randomInstance } from '../../../support/instances'

/** Equation 13 as printed, for one machine with every job released. */
function plainAtcCost({ jobs, machines }: Instance, k: number): number {
  const left = jobs.map(({ weight, due = 0, times }) => ({ weight, due, time: times[0]! }))
  let clock = machines[0].availableAt ?? 0
  let cost = 0
  while (left.length > 0) {
    const meanTime = left.reduce((sum, { time }) => sum + time, 0) / left.length
    const index = ({ weight, due, time }: (typeof left)[0]) =>
      (weight / time) * Math.exp(-Math.max(0, due - time - clock) / (k * meanTime))
    const { weight, due, time } = left.sort((a, b) => index(a) - index(b)).pop()!
    clock += time
    cost += weight * Math.max(0, clock - due)
  }
  return cost
}

describe('atch', () => {
  test('gives a valid plan and its true cost under any mix of rules', () => {
    const property = fc.property(
      instanceArbitrary({ maxJobs: 30, maxMachines: 4, allRules: true }),
      (instance) => {
        const { plan, cost } = atchPlan(instance)
        expect(evaluatePlan(instance, plan)).toMatchObject({ faults: [], cost: expect.closeTo(cost, 6) })
      },
    )
    fc.assert(property, { seed: 1, numRuns: 150 })
  })

  test('is the best of equation 13 over k = 0.1 … 6.5', () => {
    const rules = { agv: false, changeovers: false, downtime: false, pins: false, zeros: false }
    const instances = instanceArbitrary({ ...rules, fractions: true, maxJobs: 25, maxMachines: 1 })
    const property = fc.property(instances, (drawn) => {
      const instance = { ...drawn, jobs: drawn.jobs.map((job) => ({ due: 30, ...job, release: 0 })) }
      const costs = Array.from({ length: 65 }, (_, step) => plainAtcCost(instance, (step + 1) / 10))
      expect(atchPlan(instance).cost).toBeCloseTo(Math.min(...costs), 6)
    })
    fc.assert(property, { seed: 2, numRuns: 40 })
  })

  test('puts a step first for the sake of its order', () => {
    const step = { weight: 1, release: 0, times: [10, null] }
    const jobs = [
      { ...step, id: 'stock', due: 25 },
      { ...step, id: 'rush/1' },
      { ...step, id: 'rush/2', weight: 5, due: 30, times: [null, 20], after: [{ job: 'rush/1' }] },
    ]
    expect(atchPlan({ machines: [{ id: 'Saw' }, { id: 'Drill' }], jobs }).cost).toBe(0)
  })

  test('passes over a job whose tool is held', () => {
    const job = { release: 0, due: 0, times: [10, 10] }
    const jobs = [
      { ...job, id: 'A', weight: 9, tools: ['mould'] },
      { ...job, id: 'B', weight: 8, tools: ['mould'] },
      { ...job, id: 'C', weight: 1 },
    ]
    const { plan } = atchPlan({ machines: [{ id: 'M1' }, { id: 'M2' }], tools: [{ id: 'mould' }], jobs })
    expect(Object.fromEntries(plan.map(({ job, start }) => [job, start]))).toEqual({ A: 0, C: 0, B: 10 })
  })

  test('is the same plan under any objective, and the baseline is its first measure', async () => {
    const instance = randomInstance(3, { minJobs: 20, maxJobs: 20, steps: true })
    const { result, atchCost } = await solveInProcess({
      instance,
      settings: { method: 'atch', objective: ['finish'] },
    })
    expect(result!.totalWeightedTardiness).toBeCloseTo(atchPlan(instance).cost, 6)
    expect(atchCost).toBeCloseTo(result!.measures.finish, 6)
  })

  test.each([false, true])(
    'gives a whole plan and no baseline when it is cut short (tools: %s)',
    async (tools) => {
      const instance = randomInstance(3, { minJobs: 200, maxJobs: 200, tools })
      for (let patience of [0, 20]) {
        const events: SolverEvent[] = []
        const context = {
          elapsed: () => 0,
          proceed: async () => patience-- > 0,
          report: (event) => events.push(event),
        }
        const { plan } = await runAtch(new Shop(instance), { instance }, context as SolverContext, () => {})
        expect(evaluatePlan(instance, plan).faults).toEqual([])
        expect(events).toEqual([])
      }
    },
  )

  test('starts a very large shop’s search from a few look-aheads, and gives no baseline', async () => {
    const machines = Array.from({ length: 200 }, (_, at) => ({ id: `M${at}` }))
    const times = machines.map((_, at) => 10 + at)
    const jobs = Array.from({ length: 5001 }, (_, at) => ({
      id: `J${at}`,
      weight: 1,
      release: at,
      due: at,
      times,
    }))
    const instance = { machines, jobs }
    const events: SolverEvent[] = []
    const context = { elapsed: () => 0, proceed: async () => true, report: (event) => events.push(event) }
    const { plan } = await runAtch(new Shop(instance), { instance }, context as SolverContext, () => {})
    expect(evaluatePlan(instance, plan).faults).toEqual([])
    expect(events).toEqual([])
  })

  test('closes a period when the AGV is full, or the machine is busy to its end', () => {
    const jobs = [1, 1, 25, 1].map((time, at) => ({
      id: `J${at}`,
      weight: 1000 ** -at,
      release: 0,
      due: 0,
      times: [time],
    }))
    const { plan } = atchPlan({ periodLength: 10, loadMax: 2, machines: [{ id: 'M1' }], jobs })
    expect(plan.map(({ period, start }) => [period, start])).toEqual([
      [1, 0],
      [1, 1],
      [2, 10],
      [4, 35],
    ])
  })
})

test('says which measures it does not plan for', async () => {
  const instance = randomInstance(1, { minJobs: 6, maxJobs: 6 })
  const noticesOf = async (objective, earlierPlan?) =>
    (await solveInProcess({ instance, earlierPlan, settings: { method: 'atch', objective } })).notices
  expect(await noticesOf(null)).toEqual([])
  expect(await noticesOf(['finish'])).toEqual([expect.stringContaining('not for finish.')])
  expect(await noticesOf(null, atchPlan(instance).plan)).toEqual([
    expect.stringContaining('not for moved-jobs.'),
  ])
})
