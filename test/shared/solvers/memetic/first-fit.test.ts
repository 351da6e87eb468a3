import fc from 'fast-check'
import { expect, test } from 'vitest'
import { evaluatePlan } from '@shared/model/evaluate'
import type { Instance } from '@shared/model/instance'
import type { Plan } from '@shared/model/plan'
import { atchPlan } from '@shared/solvers/atch/atch'
import { firstFit } from '@shared/solvers/memetic/first-fit'
import { genomeOf, planOf } from '@shared/solvers/memetic/genome'
import { Shop } from '@shared/solvers/shop'
import { instanceArbitrary } from '../../../support/instances'

function fitted(instance: Instance, plan: Plan): Plan {
  const shop = new Shop(instance)
  return planOf(shop, firstFit(shop, genomeOf(shop, plan, 0)))
}

test('first fit keeps a valid plan valid, and starts no job later', () => {
  const property = fc.property(instanceArbitrary({ maxJobs: 20, breaks: true }), (instance) => {
    const { plan } = atchPlan(instance)
    const starts = new Map(plan.map(({ job, start }) => [job, start]))
    const after = fitted(instance, plan)
    expect(evaluatePlan(instance, after).faults).toEqual([])
    expect(after.filter(({ job, start }) => start > starts.get(job)! + 1e-6)).toEqual([])
  })
  fc.assert(property, { seed: 1, numRuns: 150 })
})

test('first fit spills an overloaded plan into later trips', () => {
  const property = fc.property(instanceArbitrary({ maxJobs: 20, agv: true, pins: false }), (instance) => {
    const { plan } = atchPlan({ ...instance, loadMax: undefined })
    expect(evaluatePlan(instance, fitted(instance, plan)).faults).toEqual([])
  })
  fc.assert(property, { seed: 2 })
})
