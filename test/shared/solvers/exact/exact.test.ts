import { expect, test } from 'vitest'
import { evaluatePlan } from '@shared/model/evaluate'
import type { Instance } from '@shared/model/instance'
import { MEASURE_NAMES, valueOf } from '@shared/model/measures'
import { boundMeets } from '@shared/model/result'
import { COARSE, horizonFor, relax } from '@shared/solvers/bound/relax'
import { solveExact } from '@shared/solvers/exact/exact'
import { searchFlows } from '@shared/solvers/exact/prove'
import { SequenceSearch } from '@shared/solvers/exact/sequence-search'
import { bruteForce } from '../../../support/brute-force'
import { solveInProcess } from '../../../support/in-process'
import { randomInstance } from '../../../support/instances'
import {
  anyShop,
  finish,
  fixture,
  highs,
  mixedInstance,
  proofOf,
  runAlone,
  seeds,
  taskOf,
} from '../bound/support'

const WHOLE_MINUTES = { fractions: false, zeros: false }

async function expectProof(instance: Instance, optimum: number, label?: string, measure = MEASURE_NAMES[0]) {
  const { plans, bounds, notices } = await runAlone(solveExact, instance, taskOf(instance, measure))
  const { measures, faults } = evaluatePlan(instance, plans.at(-1)!)
  const cost = valueOf(measure, measures)
  expect([...faults, ...notices], label).toEqual([])
  expect(cost, label).toBeCloseTo(optimum, 6)
  expect(Math.max(...bounds), label).toBeLessThanOrEqual(cost + 1e-9)
  expect(boundMeets(cost, bounds.at(-1)!), label).toBe(true)
}

test('finds and proves the brute-force optimum under any mix of rules', async () => {
  for (const seed of seeds(120)) {
    const instance = mixedInstance(seed)
    await expectProof(instance, bruteForce(instance), `seed ${seed}`)
  }
})

test.each(MEASURE_NAMES.filter((name) => name !== 'moved-jobs'))(
  'finds and proves the least %s with breaks, tools, steps and progress',
  async (measure) => {
    for (const seed of seeds(40)) {
      const instance = anyShop(seed)
      await expectProof(instance, bruteForce(instance, measure), `seed ${seed}`, measure)
    }
  },
)

test('refuses moved jobs by name, and says where a measure has too many jobs for it', async () => {
  const instance = fixture('m3-a50-b25')
  await expect(runAlone(solveExact, instance, taskOf(instance, 'moved-jobs'))).rejects.toThrow('moved-jobs')
  const { notices, bounds } = await runAlone(solveExact, instance, taskOf(instance, 'longest-delay'))
  expect(notices).toEqual([expect.stringContaining('proves up to 16 jobs')])
  expect(bounds).toHaveLength(1)
})

test('the flow search alone finds the brute-force optimum, or says that its horizon is short', () => {
  const outcomes = seeds(90).flatMap((seed) => {
    const instance = mixedInstance(seed, { ...WHOLE_MINUTES, minJobs: 3 })
    const measure = (['weighted-tardiness', 'late-jobs', 'flow-time'] as const)[seed % 3]
    const proof = proofOf(instance, measure)
    const horizon = horizonFor(proof) * (seed % 5 === 0 ? 0.3 : 1)
    const dual = finish(relax(proof, horizon, COARSE))
    if (proof.isComplete || !dual.network.isExact) return []
    const obstacle = finish(searchFlows(proof, dual, highs, Infinity))
    const optimum = bruteForce(instance, measure)
    expect(proof.bound, `seed ${seed}`).toBeLessThanOrEqual(optimum + 1e-9)
    if (!obstacle) expect(proof.best.cost, `seed ${seed}`).toBeCloseTo(optimum, 6)
    return obstacle ?? 'proven'
  })
  expect(outcomes.filter((outcome) => outcome === 'proven').length).toBeGreaterThan(12)
  expect(new Set(outcomes)).toEqual(new Set(['proven', 'short horizon']))
})

test('the two searches agree where brute force cannot go', async () => {
  for (const seed of seeds(4)) {
    const instance = mixedInstance(seed, { ...WHOLE_MINUTES, minJobs: 10, maxJobs: 10, maxMachines: 2 })
    const proof = proofOf(instance)
    finish(new SequenceSearch(proof, finish(relax(proof, horizonFor(proof), COARSE))).run())
    await expectProof(instance, proof.best.cost, `seed ${seed}`)
  }
})

test("proves CBC's optimum of a 24-job instance of the paper", () =>
  expectProof(fixture('m3-a50-b25'), 269.334))

test('proves it with weights that have no common divisor, and with jobs that are never late', () => {
  const { jobs, ...shop } = fixture('m3-a50-b25')
  const spare = jobs.slice(0, 4).map((job) => ({ ...job, id: `spare ${job.id}`, due: undefined }))
  const scaled = jobs.map((job) => ({ ...job, weight: job.weight * Math.PI }))
  return expectProof({ ...shop, jobs: [...scaled, ...spare] }, 269.334 * Math.PI)
})

test('says so where it cannot be exact, and still gives a bound', async () => {
  const { jobs, ...shop } = randomInstance(1, {
    minJobs: 61,
    maxJobs: 61,
    maxMachines: 1,
    agv: false,
    pins: false,
  })
  const instance = { ...shop, jobs: jobs.map((job, at) => ({ ...job, times: [at < 59 ? 0 : 900], due: 5 })) }
  const { notices, bounds } = await runAlone(solveExact, instance)
  expect(notices).toEqual([expect.stringContaining('cannot model this job list exactly')])
  expect(bounds.at(-1)).toBeGreaterThan(0)
})

test('a whole run ends by itself, as optimal', async () => {
  const { result } = await solveInProcess({
    instance: fixture('m3-a50-b25'),
    settings: { method: 'exact', timeLimit: 600, objective: ['weighted-tardiness'] },
  })
  expect(result).toMatchObject({ status: 'optimal', totalWeightedTardiness: expect.closeTo(269.334, 6) })
})
