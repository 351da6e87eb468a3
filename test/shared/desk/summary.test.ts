import { scheduleOf } from '@shared/desk/schedule'
import { describeBottleneck, summarise } from '@shared/desk/summary'
import { evaluatePlan } from '@shared/model/evaluate'
import type { Instance, Job } from '@shared/model/instance'
import { expect, test } from 'vitest'
import { forPlans, given, job, machines, planned, planOf } from './support'

test('agrees with the evaluator, and its causes add up to the cost', () => {
  forPlans(300, { maxJobs: 25 }, (schedule) => {
    const { cost, lateJobs, longestDelay, finish } = evaluatePlan(schedule.instance, schedule.plan)
    const summary = summarise(schedule)
    const { agv, machines, dates } = summary.costByCause
    expect(summary).toMatchObject({ lateJobs, longestDelay, finish })
    expect(summary.cost).toBeCloseTo(cost)
    expect(agv + machines + dates).toBeCloseTo(cost)
    expect(summary.machines.reduce((sum, use) => sum + use.waitingCost, 0)).toBeCloseTo(machines)
    if (schedule.instance.loadMax === undefined) expect(agv).toBe(0)
    for (const use of summary.machines)
      expect(use.runMinutes + use.changeoverMinutes).toBeLessThan(use.openMinutes + 1e-6)
  })
})

const twelve = (times: Job['times'], due: number) =>
  Array.from({ length: 12 }, (_, index) => job(`J${index}`, times, { due }))

test.each<[string, Partial<Instance>]>([
  ['The AGV is the bottleneck', { loadMax: 1, jobs: twelve([10, 10, 10], 60) }],
  ['M2 is the bottleneck', { loadMax: 12, jobs: twelve([null, 50, null], 60) }],
  ['The machines are the bottleneck', { loadMax: 12, jobs: twelve([50, 50, 50], 60) }],
  ['The due dates are too tight', { jobs: twelve([1, 1, 1], -500) }],
  ['There is no bottleneck', { loadMax: 1, jobs: twelve([10, 10, 10], 5000) }],
])('finds: %s', (headline, data) => {
  const schedule = planned({ periodLength: 100, machines: machines(3), jobs: [], ...data })
  expect(describeBottleneck(summarise(schedule)).headline).toBe(headline)
})

test('utilisation counts only the time in which a machine is there to be used', () => {
  const instance = {
    periodLength: 50,
    horizon: 1,
    machines: [
      {
        id: 'M1',
        availableAt: 20,
        downtime: [
          { from: 10, to: 30 },
          { from: 50, to: 70 },
          { from: 100, to: 900 },
        ],
      },
    ],
    jobs: [job('A', [10]), job('B', [30])],
  }
  const summary = summarise(given(instance, ['A', 'M1', 30, 40, 1], ['B', 'M1', 70, 100, 2]))
  expect(summary.machines[0]).toMatchObject({ openMinutes: 50, utilisation: 0.8 })
  expect(summary.jobsAfterHorizon).toBe(1)
})

test('reads a plan with no job that the data still has', () => {
  const summary = summarise(scheduleOf({ machines: machines(1), jobs: [] }, planOf(['gone', 'M1', 0, 5])))
  expect(summary).toMatchObject({ cost: 0, jobs: 0, bottleneck: null, machines: [{ utilisation: 0 }] })
})
