import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { evaluatePlan } from '@shared/model/evaluate'
import type { Instance } from '@shared/model/instance'
import { atchPlan } from '@shared/solvers/atch/atch'
import { instanceArbitrary } from '../../../support/instances'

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
    fc.assert(property, { seed: 1, numRuns: 300 })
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
