import { expect, test } from 'vitest'
import { atchPlan } from '@shared/solvers/atch/atch'
import { solveBound } from '@shared/solvers/bound/bound'
import { FINE, horizonFor, relax } from '@shared/solvers/bound/relax'
import { bruteForce } from '../../../support/brute-force'
import { solveInProcess } from '../../../support/in-process'
import { finish, fixture, mixedInstance, proofOf, runAlone, seeds } from './support'

test('the bound only rises, offers no plan, and is at most the least cost whenever it is stopped', async () => {
  for (const seed of seeds(60)) {
    const instance = mixedInstance(seed)
    const { bounds, plans } = await runAlone(solveBound, instance, {}, 2 + 4 * (seed % 20))
    expect(plans).toEqual([])
    expect(bounds).toEqual([...bounds].sort((a, b) => a - b))
    expect(bounds.at(-1), `seed ${seed}`).toBeLessThanOrEqual(bruteForce(instance) + 1e-9)
  }
})

test('the relaxation reaches the value that CBC gives for the time-indexed linear program', () => {
  const proof = proofOf(fixture('m4-a75-b25-1'))
  expect(finish(relax(proof, horizonFor(proof), FINE)).bestValue).toBeCloseTo(92.626, 2)
})

test('times that share no step are bounded on ever finer grids', () => {
  const { jobs, ...shop } = fixture('m3-a50-b25')
  const shrink = (time: number | null, at: number) => time && time - 0.01 * Math.sqrt(at + 2)
  const instance = {
    ...shop,
    jobs: jobs.map((job, at) => ({ ...job, times: job.times.map((time) => shrink(time, at)) })),
  }
  const [coarse, fine] = [12, 100].map((steps) => {
    const proof = proofOf(instance)
    expect(finish(relax(proof, horizonFor(proof), steps)).network.isExact).toBe(false)
    return proof.bound
  })
  expect(fine).toBeGreaterThan(coarse)
  expect(fine).toBeGreaterThan(0.9 * 269.334)
  expect(fine).toBeLessThan(269.334)
})

test("beside another method, the bound leaves that method's plan alone", async () => {
  const instance = fixture('m3-a50-b25')
  const { result } = await solveInProcess({
    instance,
    settings: { method: 'atch', bound: true, timeLimit: 600 },
  })
  expect(result).toMatchObject({
    status: 'feasible',
    totalWeightedTardiness: expect.closeTo(atchPlan(instance).cost),
  })
  expect(result?.lowerBound).toBeCloseTo(269.334, 6)
})
