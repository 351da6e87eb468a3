import { expect, it } from 'vitest'
import type { Instance } from '@shared/model/instance'
import { atchPlan } from '@shared/solvers/atch/atch'
import { canFlow, flowOrder } from '@shared/solvers/flow/flow-order'
import { Random } from '@shared/solvers/random'
import { Shop } from '@shared/solvers/shop'
import { bruteForce } from '../../../support/brute-force'
import { randomInstance } from '../../../support/instances'

const PLAIN = { fractions: true, changeovers: false, pins: false, zeros: false }

function longRow(dueOf: (random: Random) => number | undefined): Instance {
  const random = new Random(1)
  const jobs = Array.from({ length: 200 }, (_, at) => ({
    id: `J${at}`,
    weight: random.below(10),
    release: 0,
    due: dueOf(random),
    times: [1 + random.below(100)],
  }))
  return { machines: [{ id: 'M' }], jobs }
}

function flowedCost(instance: Instance): number {
  const steps = flowOrder(new Shop(instance), 1e5, new Random(1))
  let step = steps.next()
  while (!step.done) step = steps.next()
  expect(new Set(step.value).size).toBe(instance.jobs.length)
  let clock = instance.machines[0].availableAt ?? 0
  return step.value.reduce((cost, job) => {
    const { times, weight, due = Infinity } = instance.jobs[job]
    clock += times[0]!
    return cost + weight * Math.max(0, clock - due)
  }, 0)
}

it('orders overdue jobs nearly by their ratios, which is optimal', () => {
  const instance = longRow(() => 0)
  expect(flowedCost(instance) / atchPlan(instance).cost).toBeCloseTo(1, 3)
})

it.each([1, 2, 3, 4, 5, 6, 7, 8])(
  'finds the best order of short row %i, with fractions and a late machine',
  (seed) => {
    const { jobs } = randomInstance(seed, { ...PLAIN, minJobs: 7, maxJobs: 7, maxMachines: 1 })
    const instance = {
      machines: [{ id: 'M', availableAt: 3.5 }],
      jobs: jobs.map((job) => ({ ...job, release: 0 })),
    }
    expect(flowedCost(instance)).toBeCloseTo(bruteForce(instance), 6)
  },
)

it('beats dispatching where due dates are spread, and some jobs have none', () => {
  const instance = longRow((random) => (random.fraction() < 0.05 ? undefined : random.below(7000)))
  expect(flowedCost(instance)).toBeLessThan(atchPlan(instance).cost)
})

it('gives an order where the weights lie worlds apart', () => {
  const instance = longRow((random) => random.below(12_000) - 3000)
  const jobs = instance.jobs.map((job, at) => ({ ...job, weight: at % 3 === 0 ? 1e9 * job.weight : 1e-3 }))
  expect(flowedCost({ ...instance, jobs })).toBeLessThan(Infinity)
})

it('leaves alone a row that must wait for a release', () => {
  const instance = longRow(() => 0)
  const jobs = instance.jobs.map((job, at) => (at === 7 ? { ...job, release: 60 } : job))
  expect([instance, { ...instance, jobs }].map((each) => canFlow(new Shop(each)))).toEqual([true, false])
})
