import { expect, test, vi } from 'vitest'
import { planFaults } from '@shared/model/faults'
import type { Instance } from '@shared/model/instance'
import { measurePlan, valueOf } from '@shared/model/measures'
import type { Plan } from '@shared/model/plan'
import { atchPlan } from '@shared/solvers/atch/atch'
import { canScout, scout } from '@shared/solvers/scout/scout'
import { Survey } from '@shared/solvers/scout/survey'
import { genomeOf } from '@shared/solvers/memetic/genome'
import { Random } from '@shared/solvers/random'
import { Shop } from '@shared/solvers/shop'
import { bruteForce } from '../../../support/brute-force'
import { solveInProcess } from '../../../support/in-process'
import { randomInstance } from '../../../support/instances'
import { mixedInstance, seeds } from '../bound/support'

const PLAIN = { changeovers: false, fractions: false, zeros: false }

/** A scout with no search beside it, from ATCH's plan. */
function scoutAlone(instance: Instance, mostWork = Infinity) {
  const shop = new Shop(instance)
  const priced = (plan: Plan) =>
    genomeOf(shop, plan, valueOf('weighted-tardiness', measurePlan(instance, plan)))
  let best = priced(atchPlan(instance).plan)
  const dispatched = best.cost
  let work = 0
  const offer = (plan: Plan) => {
    expect(planFaults(instance, plan)).toEqual([])
    if (priced(plan).cost < best.cost) best = priced(plan)
  }
  const camp = { best: () => best, workLeft: () => mostWork - work, offer }
  if (dispatched > 0) for (const done of scout(shop, camp, new Random(1))) work += done
  return { cost: best.cost, dispatched, work }
}

test('it finds the optimum of tiny shops, with the AGV, downtime, pins and shared products', () => {
  const runs = seeds(200).map((seed) => {
    const instance = mixedInstance(seed, { ...PLAIN, minJobs: 3 })
    return { seed, optimum: bruteForce(instance), ...scoutAlone(instance) }
  })
  expect(runs.filter(({ cost, optimum }) => Math.abs(cost - optimum) > 1e-6)).toEqual([])
  expect(runs.filter(({ cost, dispatched }) => cost < dispatched).length).toBeGreaterThan(50)
})

test('its plans are valid where the beam overflows, and it keeps near the work that it is given', () => {
  for (const seed of seeds(6)) {
    const instance = mixedInstance(seed, { ...PLAIN, minJobs: 40, maxJobs: 50, maxMachines: 4 })
    expect(scoutAlone(instance, 200_000).work).toBeLessThan(250_000)
  }
})

test('it does not set out if it could not afford its prices', () => {
  const instance = randomInstance(1, { ...PLAIN, minJobs: 100, maxJobs: 100 })
  expect(scoutAlone(instance, 1000).work).toBe(0)
})

test('it does not set out on a grid that is too large, however few machines each job can use', () => {
  const machines = Array.from({ length: 100 }, (_, at) => ({ id: `M${at}` }))
  const jobs = Array.from({ length: 300 }, (_, job) => ({
    id: `J${job}`,
    weight: 1 + (job % 7),
    release: 0,
    due: 100,
    times: machines.map((_, machine) => (machine === job % 100 ? 300 + job : null)),
  }))
  expect(scoutAlone({ machines, jobs }).work).toBe(0)
})

test('its plans are valid with fractions, and with jobs that take no time or weigh nothing', () => {
  for (const seed of seeds(60)) {
    const instance = mixedInstance(seed, { changeovers: false, fractions: seed % 3 > 0, zeros: seed % 3 < 2 })
    expect(scoutAlone(instance).cost).toBeGreaterThan(bruteForce(instance) - 1e-6)
  }
})

test('a lone island scouts, and of several every other one', async () => {
  const instance = randomInstance(3, { ...PLAIN, minJobs: 12, maxJobs: 12 })
  const surveys = vi.spyOn(Survey, 'of')
  const counts = []
  for (const workers of [1, 2, 4]) {
    surveys.mockClear()
    await solveInProcess({ instance, settings: { workers, generations: 2 } })
    counts.push(surveys.mock.calls.length)
  }
  surveys.mockRestore()
  expect(counts).toEqual([1, 1, 2])
})

test('it leaves shops with changeovers, breaks or steps to the other searches', () => {
  const takes = (options: object) =>
    canScout(new Shop(randomInstance(3, { ...PLAIN, minJobs: 10, maxJobs: 10, ...options })))
  expect([{}, { changeovers: true }, { breaks: true }, { steps: true }].map(takes)).toEqual([
    true,
    false,
    false,
    false,
  ])
})
