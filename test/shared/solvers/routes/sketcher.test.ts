import { expect, test } from 'vitest'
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
  const sketcher = new Sketcher(shop, new Ties(shop), tariff, genomeOf(shop, plan, cost), new Random(1))
  const genome = new Mender(shop).mend(finish(sketcher.sketch(Math.max(effort, sketcher.leastWork))))
  const { faults, measures } = evaluatePlan(instance, planOf(shop, genome))
  expect(faults).toEqual([])
  return { cost: measures.weightedTardiness, dispatched: cost, work: sketcher.work }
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

test('the search takes sketches for flow time too, and a seed replays it', async () => {
  const request = { instance: jobShop(6), settings: { objective: ['flow-time' as const], generations: 20 } }
  const [first, again] = [await solveInProcess(request), await solveInProcess(request)]
  expect(evaluatePlan(request.instance, first.result!.plan).faults).toEqual([])
  expect(again.result!.plan).toEqual(first.result!.plan)
})

test('a shop with more than chains of steps is not sketched', () => {
  const shop = jobShop(3)
  const [first, ...others] = shop.jobs
  const assembly = { ...first, id: 'A', after: [{ job: 'O1/6' }, { job: 'O2/6' }] }
  const more: Partial<Instance>[] = [
    { periodLength: 60 },
    { jobs: [...shop.jobs, assembly] },
    { tools: [{ id: 'T' }], jobs: [{ ...first, tools: ['T'] }, ...others] },
    { machines: shop.machines.map((machine) => ({ ...machine, breaks: [{ from: 5, to: 9 }] })) },
  ]
  expect(takes(shop)).toBe(true)
  expect(more.filter((rule) => takes({ ...shop, ...rule }))).toEqual([])
})
