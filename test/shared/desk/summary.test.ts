import { adviceFor } from '@shared/desk/advice'
import { loadOf } from '@shared/desk/load'
import { jobsOf } from '@shared/desk/new-order'
import { scheduleOf } from '@shared/desk/schedule'
import { describeBottleneck, summarise } from '@shared/desk/summary'
import { evaluatePlan } from '@shared/model/evaluate'
import { usesProgress } from '@shared/model/features'
import type { Instance, Job } from '@shared/model/instance'
import { orderCount } from '@shared/model/measure-words'
import { expect, test } from 'vitest'
import { forPlans, given, job, machines, planned, planOf } from './support'

test('agrees with the evaluator, and its causes add up to the cost', () => {
  forPlans(150, { maxJobs: 25 }, (schedule) => {
    const { cost, lateJobs, longestDelay, finish } = evaluatePlan(schedule.instance, schedule.plan)
    const summary = summarise(schedule)
    const { agv, machines, tools, dates, started } = summary.costByCause
    expect(summary).toMatchObject({ lateJobs, longestDelay, finish })
    expect(summary.cost).toBeCloseTo(cost)
    expect(agv + machines + tools + dates + started).toBeCloseTo(cost)
    expect(summary.machines.reduce((sum, use) => sum + use.waitingCost, 0)).toBeCloseTo(machines)
    if (schedule.instance.loadMax === undefined) expect(agv).toBe(0)
    expect(adviceFor(schedule, summary).length > 0).toBe(![null, 'started'].includes(summary.bottleneck))
    // Facts may overlap, and so may fill more time than there is.
    for (const use of usesProgress(schedule.instance) ? [] : summary.machines)
      expect(use.runMinutes + use.changeoverMinutes).toBeLessThan(use.openMinutes + 1e-6)
  })
})

const twelve = (times: Job['times'], due: number) =>
  Array.from({ length: 12 }, (_, index) => job(`J${index}`, times, { due }))

test.each<[string, Partial<Instance>]>([
  ['The AGV is the bottleneck', { loadMax: 1, jobs: twelve([10, 10, 10], 60) }],
  ['M2 is the bottleneck', { loadMax: 12, jobs: twelve([null, 50, null], 60) }],
  ['Machine hours are short, most of all on M1', { loadMax: 12, jobs: twelve([50, 50, 50], 60) }],
  [
    'The tool T is the bottleneck',
    {
      tools: [{ id: 'T' }],
      jobs: twelve([20, 20, 20], 60).map((each, at) => ({
        ...each,
        tools: ['T'],
        times: each.times.map((time, machine) => (machine === at % 3 ? time : null)),
      })),
    },
  ],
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

test("an order's delay is traced to the machine of an earlier step, with something to do about it", () => {
  const schedule = given(
    {
      machines: machines(2),
      jobs: [
        job('long', [100, 100]),
        job('A/10', [20, null], { order: 'A' }),
        job('A/20', [null, 10], { order: 'A', after: [{ job: 'A/10' }], due: 40 }),
      ],
    },
    ['long', 'M1', 0, 100],
    ['A/10', 'M1', 100, 120],
    ['A/20', 'M2', 120, 130],
  )
  const summary = summarise(schedule)
  expect(summary).toMatchObject({ orders: 2, lateOrders: 1, totalDelay: 90 })
  expect(describeBottleneck(summary).headline).toBe('M1 is the bottleneck')
  expect(adviceFor(schedule, summary)).toEqual([
    'Add hours on M1 before 120 min. It has 1 late order, by up to 1 h 30 min.',
    'M2 has 2 h free until then, and can run 1 of these 2 jobs.',
  ])
})

test('linked jobs that name no order belong to the job that they work toward', () => {
  const after = (id: string) => [{ job: id }]
  const schedule = planned({
    machines: machines(1),
    jobs: [
      job('cut', [10]),
      job('bend', [10], { after: after('cut') }),
      job('frame', [10], { after: after('bend'), due: 15 }),
      job('lid', [10], { after: after('cut'), due: 500 }),
      job('pack', [10], { after: after('lid') }),
    ],
  })
  expect(Object.fromEntries([...schedule.jobs].map(([id, { order }]) => [id, order]))).toEqual({
    cut: 'frame',
    bend: 'frame',
    frame: 'frame',
    lid: 'lid',
    pack: 'pack',
  })
  expect(summarise(schedule)).toMatchObject({ orders: orderCount(schedule.instance), lateOrders: 1 })
})

test('a machine that keeps ahead of a slower one is not the bottleneck, however long its queue', () => {
  const steps = [{ times: [70, null] }, { times: [null, 100] }]
  const jobs = Array.from({ length: 10 }, (_, at) =>
    jobsOf({ id: `O${at}`, weight: 1, release: 0, due: 600, steps }),
  ).flat()
  expect(describeBottleneck(summarise(planned({ machines: machines(2), jobs }))).headline).toBe(
    'M2 is the bottleneck',
  )
})

test('load and capacity go by date, and leave out breaks and what lies before now', () => {
  const shifts = [1, 2, 3, 4, 5].map((day) => ({ day, from: '06:00', to: '14:00' }))
  const { days, machines } = loadOf(
    given(
      {
        calendar: { start: '2027-03-19 06:00', shifts },
        now: 60,
        machines: [{ id: 'M1', breaks: [{ from: 240, to: 300 }] }],
        jobs: [job('A', [500], { due: 480 })],
      },
      ['A', 'M1', 60, 620],
    ),
  )
  expect(days.map(({ from, to }) => [from, to])).toEqual([
    [60, 480],
    [480, 960],
  ])
  expect(machines[0].days).toEqual([
    { capacity: 360, load: 360, due: 500 },
    { capacity: 480, load: 140, due: 0 },
  ])
})
