import { describe, expect, test } from 'vitest'
import { evaluatePlan } from '@shared/model/evaluate'
import type { Instance, Job } from '@shared/model/instance'
import type { Plan, PlannedJob } from '@shared/model/plan'

const shop: Instance = {
  periodLength: 100,
  loadMax: 2,
  horizon: 1,
  machines: [
    { id: 'M1', initialFamily: 'A', downtime: [{ from: 150, to: 170 }] },
    { id: 'M2', availableAt: 10, initialFamily: 'A' },
  ],
  jobs: [
    { id: 'J1', weight: 2, release: 0, due: -5, family: 'B', times: [30, null] },
    { id: 'J2', weight: 0.5, release: 0, due: 50, family: 'B', times: [20, 40] },
    { id: 'J3', weight: 9, release: 40, times: [10, 10] },
  ],
  changeovers: [
    { from: 'A', to: 'B', minutes: 7, machine: 'M2' },
    { from: 'A', to: 'B', minutes: 5 },
  ],
}
const plan: Plan = [
  { job: 'J1', machine: 'M1', period: 1, start: 0, end: 35 },
  { job: 'J2', machine: 'M2', period: 1, start: 10, end: 57 },
  { job: 'J3', machine: 'M1', period: 2, start: 100, end: 110 },
]
const changed = (job: string, change: Partial<PlannedJob>) =>
  plan.map((row) => (row.job === job ? { ...row, ...change } : row))
const withJob = (id: string, change: Partial<Job>) => ({
  ...shop,
  jobs: shop.jobs.map((job) => (job.id === id ? { ...job, ...change } : job)),
})

describe('evaluatePlan', () => {
  test('prices overdue jobs, changeovers and jobs past the horizon', () => {
    expect(evaluatePlan(shop, plan)).toEqual({
      cost: 83.5,
      lateJobs: 2,
      longestDelay: 40,
      finish: 110,
      measures: {
        weightedTardiness: 83.5,
        lateJobs: 2,
        longestDelay: 40,
        finish: 110,
        changeoverTime: 12,
        flowTime: 728.5,
      },
      faults: [],
    })
  })

  test('lets a start on a boundary belong to either period', () => {
    for (const period of [2, 3]) {
      expect(evaluatePlan(shop, changed('J3', { period, start: 200, end: 210 })).faults).toEqual([])
    }
  })

  test('prices past 2³¹', () => {
    expect(evaluatePlan(withJob('J1', { weight: 1e9 }), plan).cost).toBe(40e9 + 3.5)
  })

  test.each<[string, Instance, Plan]>([
    ['J3 is not planned', shop, plan.slice(0, 2)],
    ['planned twice', shop, [...plan, plan[2]]],
    ['unknown machine M9', shop, changed('J3', { machine: 'M9' })],
    ['no start or no end', shop, changed('J3', { end: NaN })],
    ['cannot run it', shop, changed('J1', { machine: 'M2', start: 60, end: 90 })],
    ['takes 45 minutes, not 47', shop, changed('J2', { end: 55 })],
    ['before the machine is available', shop, changed('J2', { start: 0, end: 47 })],
    ['overlaps job J1', shop, changed('J2', { machine: 'M1', start: 30, end: 50 })],
    ['overlaps downtime', shop, changed('J3', { start: 145, end: 155 })],
    ['before its release', withJob('J2', { release: 20 }), plan],
    ['not ready when the AGV of period 1 leaves', { ...shop, loadMax: 3 }, changed('J3', { period: 1 })],
    ['does not start within period 3', shop, changed('J3', { period: 3 })],
    ['has no period', shop, changed('J3', { period: null })],
    ['there is no AGV', { ...shop, periodLength: undefined }, plan],
    ['Period 1 has 2 jobs, and the AGV carries 1', { ...shop, loadMax: 1 }, plan],
    ['is pinned to M2', withJob('J3', { pin: { machine: 'M2' } }), plan],
    ['is pinned to another start', withJob('J3', { pin: { machine: 'M1', start: 120 } }), plan],
    ['before the time of the replan', { ...shop, now: 5 }, plan],
  ])('finds: %s', (fault, instance, broken) => {
    expect(evaluatePlan(instance, broken).faults.join('\n')).toContain(fault)
  })
})
