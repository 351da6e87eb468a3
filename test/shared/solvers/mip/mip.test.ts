import { expect, test } from 'vitest'
import { evaluatePlan } from '@shared/model/evaluate'
import type { Instance, Job } from '@shared/model/instance'
import { boundMeets } from '@shared/model/result'
import { mipToLp } from '@shared/solvers/mip/lp-file'
import { solveMip } from '@shared/solvers/mip/mip'
import { bruteForce } from '../../../support/brute-force'
import { highs, mixedInstance, runAlone, seeds } from '../bound/support'

const job = (id: string, time: number, due: number, more: Partial<Job> = {}): Job => ({
  id,
  weight: 1,
  release: 0,
  due,
  times: [time],
  ...more,
})
const shop: Instance = {
  periodLength: 10,
  machines: [{ id: 'M1' }],
  jobs: [job('A', 25, 0), job('B', 4, -50)],
}

function modelled(seed: number): Instance {
  const instance = mixedInstance(seed, {
    maxJobs: 3,
    maxMachines: 2,
    agv: true,
    changeovers: false,
    downtime: false,
  })
  return {
    ...instance,
    jobs: instance.jobs.map((job) => ({ ...job, pin: job.pin && { machine: job.pin.machine } })),
  }
}

async function solve(instance: Instance, more = {}) {
  const { plans, bounds, notices } = await runAlone(solveMip, instance, more)
  const { cost, faults } = evaluatePlan(instance, plans.at(-1)!)
  expect(faults).toEqual([])
  const bound = bounds.at(-1) ?? 0
  return { plans, cost, bound, notices, isOptimal: boundMeets(cost, bound) }
}

test('without a horizon, it finds and proves the brute-force optimum', async () => {
  for (const seed of seeds(16)) {
    const { cost, isOptimal } = await solve(modelled(seed))
    expect(cost, `seed ${seed}`).toBeCloseTo(bruteForce(modelled(seed)), 6)
    expect(isOptimal, `seed ${seed}`).toBe(true)
  }
})

test('under a short horizon, it keeps to it or refuses, and its bound holds for longer plans too', async () => {
  let solved = 0
  for (const seed of seeds(40)) {
    const instance = { ...modelled(seed), horizon: 1 + (seed % 3) }
    const outcome = await solve(instance).catch((error: Error) => error)
    if (outcome instanceof Error) expect(outcome.message).toMatch(/^No plan fits the horizon/)
    else {
      for (const { period } of outcome.plans.flat()) expect(period).toBeLessThanOrEqual(instance.horizon)
      expect(outcome.bound, `seed ${seed}`).toBeLessThanOrEqual(bruteForce(instance) + 1e-9)
      solved++
    }
  }
  expect(solved).toBeGreaterThan(10)
})

test('it does not call a plan optimal when the horizon cuts off a better one', async () => {
  const jobs = [job('urgent', 15, 15, { weight: 100 }), job('slack', 5, 1000)]
  const { cost, isOptimal, notices } = await solve({ ...shop, horizon: 1, jobs })
  expect([cost, isOptimal]).toEqual([500, false])
  expect(notices).toEqual([expect.stringContaining('A longer one may cost less')])
})

test('it starts from a given plan that beats ATCH', async () => {
  const jobs = [job('long', 30, 100), job('urgent', 5, 15, { release: 10, weight: 9 })]
  const startPlan = [
    { job: 'urgent', machine: 'M1', period: 2, start: 10, end: 15 },
    { job: 'long', machine: 'M1', period: 2, start: 15, end: 45 },
  ]
  expect((await solve({ ...shop, jobs }, { startPlan })).plans).toEqual([startPlan])
})

test.each<[Partial<Instance>, RegExp]>([
  [{ periodLength: undefined }, /needs periods/],
  [{ changeovers: [{ from: 'a', to: 'b', minutes: 5 }] }, /does not model changeovers/],
  [{ machines: [{ id: 'M1', downtime: [{ from: 1, to: 2 }] }] }, /downtime, which machine M1 has/],
  [{ jobs: [job('A', 1, 0, { pin: { machine: 'M1', start: 3 } })] }, /pinned start, which job A has/],
  [{ jobs: Array.from({ length: 400 }, (_, at) => job(`J${at}`, 1, 0)) }, /too large.*162,800 binary/],
  [{ horizon: 1, jobs: [job('A', 1, 0, { release: 5 })] }, /job A is not ready before period 2/],
  [{ horizon: 1, loadMax: 1 }, /the AGV carries only 1 of the 2 jobs/],
  [{ horizon: 2, jobs: [job('A', 25, 0), job('B', 21, 0)] }, /No plan fits the horizon of 2 periods/],
])('it refuses, with the reason: %#', (change, reason) =>
  expect(solve({ ...shop, ...change })).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(reason),
  }),
)

test('the LP file is the same model, whatever the ids', () => {
  const ids = ['x\nEnd\n', '*\\ Größe >= 1 \u2028'.repeat(40)]
  const text = mipToLp({
    ...shop,
    horizon: 2,
    loadMax: 2,
    jobs: shop.jobs.map((job, at) => ({ ...job, id: ids[at] })),
  })
  expect(text).toContain('\\ job 1 is x{U+A}End{U+A}\n')
  for (const line of text.split('\n')) expect(line).toMatch(/^[ -~]{0,255}$/)
  for (const equation of [5, 6, 7, 8, 9, 10, 11, 12]) expect(text).toContain(` row${equation}_`)
  expect(highs.solve(text, { output_flag: false }).ObjectiveValue).toBeCloseTo(bruteForce(shop), 4)
})
