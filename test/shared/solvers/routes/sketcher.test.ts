import { expect, test, vi } from 'vitest'
import { evaluatePlan } from '@shared/model/evaluate'
import type { Instance } from '@shared/model/instance'
import { atchPlan } from '@shared/solvers/atch/atch'
import { genomeOf, planOf } from '@shared/solvers/memetic/genome'
import { Random } from '@shared/solvers/random'
import { isOnlyRoutes } from '@shared/solvers/routes/routes'
import { Sketcher } from '@shared/solvers/routes/sketcher'
import { Shop } from '@shared/solvers/shop'
import { Mender } from '@shared/solvers/tied/mender'
import { Tariff } from '@shared/solvers/tied/tariff'
import { Ties } from '@shared/solvers/tied/ties'
import { routedInstance } from '../../../../bench/support/routed-instance'
import { bruteForce } from '../../../support/brute-force'
import { solveInProcess } from '../../../support/in-process'
import { randomInstance } from '../../../support/instances'
import { finish, seeds } from '../bound/support'

const CHAINS = { steps: true, agv: false, changeovers: false, downtime: false, pins: false }

function takes(instance: Instance): boolean {
  const shop = new Shop(instance)
  return isOnlyRoutes(shop, new Ties(shop))
}

/** One sketch, timed as it stands. */
function sketch(instance: Instance, effort: number) {
  const shop = new Shop(instance)
  const { plan, cost } = atchPlan(instance)
  const tariff = new Tariff(shop, 'weighted-tardiness')
  const leader = genomeOf(shop, plan, cost)
  const sketcher = new Sketcher(shop, new Ties(shop), tariff, new Random(1))
  const least = sketcher.leastWork(leader)
  const genome = new Mender(shop).mend(finish(sketcher.sketch(leader, Math.max(effort, least))))
  const { faults, measures } = evaluatePlan(instance, planOf(shop, genome))
  expect(faults).toEqual([])
  return { cost: measures.weightedTardiness, dispatched: cost, work: sketcher.work, least }
}

/** All orders are there at once, and most will be late. */
function jobShop(orders: number): Instance {
  const { machines, jobs } = routedInstance(orders, 6, 6, 1)
  return { machines, jobs: jobs.map((job) => ({ ...job, release: 0, due: job.due && 450 })) }
}

test('a sketch of a tiny shop is nearly always its optimum', () => {
  const shops = seeds(150).map((seed) => randomInstance(seed, { ...CHAINS, minJobs: 4, zeros: false }))
  const runs = shops
    .filter(takes)
    .map((instance) => ({ ...sketch(instance, 0), optimum: bruteForce(instance) }))
  const share = (key: 'cost' | 'dispatched') =>
    runs.filter((run) => run[key] < run.optimum + 1e-6).length / runs.length
  expect(share('cost')).toBeGreaterThan(0.9)
  expect(share('dispatched')).toBeLessThan(0.8)
})

test('a sketch of a job shop is far ahead of dispatching, and takes about the work that it is given', () => {
  const { cost, dispatched, work } = sketch(jobShop(12), 300_000)
  expect(cost).toBeLessThan(0.85 * dispatched)
  expect(Math.abs(work / 300_000 - 1)).toBeLessThan(0.2)
})

test('a replan weeks into a plan is sketched as on its first day', () => {
  const shop = jobShop(12)
  const now = 43_200
  const later = { ...shop, now, jobs: shop.jobs.map((job) => ({ ...job, due: job.due && job.due + now })) }
  const [first, replan] = [sketch(shop, 300_000), sketch(later, 300_000)]
  expect(replan.least).toBe(first.least)
  expect(replan.cost / first.cost).toBeCloseTo(1, 1)
})

test('a stray early job, or a machine that no step uses, does not hold the tolls back', () => {
  const shop = jobShop(12)
  const jobs = shop.jobs.map((job) => ({ ...job, due: job.due && job.due + 20_000 }))
  const stray = { ...shop.jobs[0], id: 'stray' }
  const released = { ...shop, jobs: [stray, ...jobs.map((job) => ({ ...job, release: 20_000 }))] }
  const spared = {
    machines: [...shop.machines.map(({ id }) => ({ id, availableAt: 20_000 })), { id: 'spare' }],
    jobs: jobs.map((job) => ({ ...job, times: [...job.times, null] })),
  }
  const { cost } = sketch(shop, 300_000)
  for (const other of [released, spared]) expect(sketch(other, 300_000).cost).toBeLessThan(1.05 * cost)
})

test('machines that are far too slow for a step do not blur the tolls', () => {
  const shop = jobShop(12)
  const jobs = shop.jobs.map((job) => ({ ...job, times: job.times.map((time) => time ?? 9999) }))
  expect(sketch({ ...shop, jobs }, 0).cost).toBeLessThan(1.2 * sketch(shop, 0).cost)
})

test('the search founds on sketches for flow time too, where it can afford them, and a seed replays it', async () => {
  const sketches = vi.spyOn(Sketcher.prototype, 'sketch')
  const solve = async (generations: number) => {
    const settings = { objective: ['flow-time' as const], generations }
    return (await solveInProcess({ instance: jobShop(6), settings })).result!.plan
  }
  await solve(1)
  expect(sketches).not.toHaveBeenCalled()
  expect(await solve(20)).toEqual(await solve(20))
  expect(sketches).toHaveBeenCalled()
  sketches.mockRestore()
})

test('a shop with more than chains of steps is not sketched', () => {
  const shop = jobShop(3)
  const [first, ...others] = shop.jobs
  const assembly = { ...first, id: 'A', after: [{ job: 'O1/6' }, { job: 'O2/6' }] }
  const more: Partial<Instance>[] = [
    { periodLength: 60 },
    { jobs: [...shop.jobs, { ...assembly, after: [{ job: first.id }] }] },
    { jobs: [{ ...first, pin: { machine: 'M1', start: 0 } }, ...others] },
    { changeovers: [{ from: 'A', to: 'B', minutes: 5 }] },
    { machines: shop.machines.map((machine) => ({ ...machine, downtime: [{ from: 5, to: 9 }] })) },
    { jobs: [...shop.jobs, assembly] },
    { tools: [{ id: 'T' }], jobs: [{ ...first, tools: ['T'] }, ...others] },
    { machines: shop.machines.map((machine) => ({ ...machine, breaks: [{ from: 5, to: 9 }] })) },
  ]
  expect(takes(shop)).toBe(true)
  expect(more.filter((rule) => takes({ ...shop, ...rule }))).toEqual([])
})
