import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { evaluatePlan } from '@shared/model/evaluate'
import type { Instance } from '@shared/model/instance'
import type { SettingsInput } from '@shared/solvers/settings'
import { solveInProcess } from '../../../support/in-process'
import { instanceArbitrary, randomInstance } from '../../../support/instances'

const QUICK = { generations: 4, gaAtc: { population: 6 } }
const solve = (instance: Instance, settings: SettingsInput = QUICK) =>
  solveInProcess({ instance, settings: { method: 'ga-atc', ...settings } })
const shop = randomInstance(5, { minJobs: 30, maxJobs: 30, maxMachines: 4, agv: true, pins: false })

describe('ga-atc', () => {
  test('gives valid plans under any mix of the rules that it knows, and its own even when ATCH’s is cheaper', async () => {
    let losses = 0
    const property = fc.asyncProperty(
      instanceArbitrary({
        maxJobs: 25,
        maxMachines: 4,
        allRules: true,
        steps: false,
        tools: false,
        unserved: false,
        progress: false,
      }),
      async (instance) => {
        const { result, error, atchCost } = await solve(instance)
        expect(error).toBeNull()
        expect(evaluatePlan(instance, result!.plan).faults).toEqual([])
        if (result!.totalWeightedTardiness > atchCost! + 1e-6) losses++
      },
    )
    await fc.assert(property, { seed: 1, numRuns: 150 })
    expect(losses).toBeGreaterThan(0)
  })

  test('refuses by name the rules that tie machines together', async () => {
    const tied = randomInstance(1, { minJobs: 12, maxJobs: 12, steps: true, tools: true })
    const { result, error } = await solve(tied)
    expect(result).toBeNull()
    expect(JSON.stringify(error)).toContain('cannot plan steps or tools')
  })

  test('says so when it cannot serve the objective', async () => {
    const { notices } = await solve(shop, { ...QUICK, objective: ['finish'] })
    expect(notices.join()).toContain('not for finish')
  })

  test('mends an assignment that dispatching gets wrong', async () => {
    const jobs = [
      { id: 'J1', weight: 1, release: 0, due: 10, times: [30, 10] },
      { id: 'J2', weight: 1, release: 0, due: 20, times: [40, 10] },
    ]
    const machines = [{ id: 'slow' }, { id: 'fast' }]
    const { result, atchCost } = await solve({ periodLength: 60, machines, jobs }, {})
    expect([atchCost, result!.totalWeightedTardiness]).toEqual([20, 0])
  })

  test('shows each period’s convergence, and replays a seed', async () => {
    const { history, result } = await solve(shop)
    expect(new Set(history.map(({ period }) => period))).toEqual(
      new Set(result!.plan.map(({ period }) => period)),
    )
    history.slice(1).forEach((sample, at) => {
      if (sample.period === history[at].period) expect(sample.best).toBeLessThanOrEqual(history[at].best)
    })
    expect((await solve(shop)).result!.plan).toEqual(result!.plan)
  })

  test('completes its plan when time runs out', async () => {
    const { result, notices } = await solve(shop, { generations: 1e9, timeLimit: 0.2 })
    expect(result!.plan).toHaveLength(shop.jobs.length)
    expect(notices.join()).toMatch(/ended early|ATCH/)
  })
})
