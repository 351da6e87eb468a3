import { explainJob } from '@shared/desk/explain'
import { describeHold, whatHolds } from '@shared/desk/hold'
import type { Schedule } from '@shared/desk/schedule'
import { expect, test } from 'vitest'
import { bruteForce } from '../../support/brute-force'
import { forPlans, given, job, machines } from './support'

const explain = (schedule: Schedule, id: string) => explainJob(schedule, schedule.jobs.get(id)!)

/** The earliest end of a job over all plans, as the least cost when it alone counts and is due at 0. */
const bestEnd = ({ instance }: Schedule, id: string) =>
  bruteForce({
    ...instance,
    jobs: instance.jobs.map((job) => ({ ...job, due: 0, weight: Number(job.id === id) })),
  })

test("the parts of a job's time are never negative, and add up to its end", () => {
  forPlans(150, { maxJobs: 20 }, (schedule) => {
    for (const entry of schedule.jobs.values()) {
      const { split, earliestEnd } = explainJob(schedule, entry)
      expect(Math.min(...Object.values(split))).toBeGreaterThan(-1e-9)
      expect(Object.values(split).reduce((sum, part) => sum + part)).toBeCloseTo(entry.row.end)
      if (entry.state === 'waiting') expect(split.run).toBeCloseTo(entry.job.times[entry.machineIndex]!)
      expect(earliestEnd).toBeLessThan(entry.row.end + 1e-6)
    }
  })
})

test('no plan beats the earliest end', () => {
  forPlans(100, { maxJobs: 4, zeros: false }, (schedule) => {
    expect(explain(schedule, 'J1').earliestEnd).toBeLessThan(bestEnd(schedule, 'J1') + 1e-6)
  })
})

test('without changeovers, pins, steps and tools, some plan reaches the earliest end', () => {
  forPlans(100, { maxJobs: 4, changeovers: false, pins: false, steps: false, tools: false }, (schedule) => {
    expect(explain(schedule, 'J1').earliestEnd).toBeCloseTo(bestEnd(schedule, 'J1'))
  })
})

test('tells each kind of wait from the others', () => {
  const instance = {
    periodLength: 100,
    loadMax: 2,
    machines: machines(1),
    changeovers: [{ from: 'a', to: 'b', minutes: 5 }],
    jobs: [
      job('A', [10]),
      job('B', [10]),
      job('C', [30], { family: 'a' }),
      job('D', [20], { release: 40, due: 110, family: 'b' }),
    ],
  }
  const schedule = given(
    instance,
    ['A', 'M1', 100, 110, 2],
    ['B', 'M1', 110, 120, 2],
    ['C', 'M1', 200, 230, 3],
    ['D', 'M1', 230, 255, 3],
  )
  expect(explain(schedule, 'D')).toMatchObject({
    split: { release: 40, replan: 0, trip: 60, slot: 100, machine: 30, changeover: 5, run: 20 },
    ahead: ['A', 'B', 'C'].map((id) => ({ job: { id } })),
    earliestEnd: 120,
    unavoidableDelay: 10,
  })
})

test('a full AGV is not blamed while the machine has no time to spare', () => {
  const instance = {
    periodLength: 100,
    loadMax: 1,
    machines: machines(1),
    jobs: [job('A', [100]), job('B', [10], { due: 50 })],
  }
  const { split, unavoidableDelay } = explain(
    given(instance, ['A', 'M1', 0, 100, 1], ['B', 'M1', 100, 110, 2]),
    'B',
  )
  expect(split).toMatchObject({ slot: 0, machine: 100 })
  expect(unavoidableDelay).toBe(0)
})

test('says what keeps a machine idle before a job', () => {
  const schedule = given(
    {
      periodLength: 100,
      loadMax: 2,
      machines: [{ id: 'M1', downtime: [{ from: 215, to: 230 }] }],
      jobs: [job('A', [10], { release: 1 }), job('B', [10]), job('C', [10]), job('D', [10])],
    },
    ['A', 'M1', 100, 110, 2],
    ['B', 'M1', 110, 120, 2],
    ['C', 'M1', 200, 210, 3],
    ['D', 'M1', 230, 240, 3],
  )
  const holds = [...schedule.jobs.values()].map((entry) => whatHolds(schedule, entry))
  expect(holds).toEqual(['release', null, 'slot', 'downtime'])
})

test('the time before a replan is not blamed on the machine', () => {
  const instance = {
    periodLength: 100,
    now: 130,
    machines: machines(1),
    jobs: [job('A', [10], { release: 20 })],
  }
  const { split } = explain(given(instance, ['A', 'M1', 200, 210, 3]), 'A')
  expect(split).toMatchObject({ release: 20, replan: 110, trip: 70, machine: 0 })
})

test('knows the earlier step, the job that holds the tool, and the hours of the machine', () => {
  const schedule = given(
    {
      machines: [{ id: 'M1' }, { id: 'M2', breaks: [{ from: 55, to: 75 }] }],
      tools: [{ id: 'Mould' }],
      jobs: [
        job('cut', [10, null]),
        job('other', [40, null], { tools: ['Mould'] }),
        job('press', [null, 10], { after: [{ job: 'cut', wait: 5 }], tools: ['Mould'], due: 30 }),
        job('pack', [5, null], { after: [{ job: 'press' }] }),
      ],
    },
    ['cut', 'M1', 0, 10],
    ['other', 'M1', 10, 50],
    ['press', 'M2', 50, 80],
    ['pack', 'M1', 80, 85],
  )
  expect(explain(schedule, 'press')).toMatchObject({
    split: { steps: 15, tool: 35, breaks: 20, machine: 0, run: 10 },
    step: { job: { id: 'cut' } },
    toolHolders: [{ job: { id: 'other' } }],
    earliestEnd: 25,
  })
  expect(['press', 'pack'].map((id) => describeHold(schedule, schedule.jobs.get(id)!))).toEqual([
    'Cannot start earlier: job other holds the tool Mould',
    'Cannot start earlier: it waits for its earlier step press',
  ])
})
