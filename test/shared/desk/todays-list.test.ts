import { differenceOf } from '@shared/desk/difference'
import { replanOfFile } from '@shared/desk/file-replan'
import type { TodaysList } from '@shared/desk/news'
import { prepareReplan } from '@shared/desk/replan'
import { scheduleOf } from '@shared/desk/schedule'
import { shopStateOf } from '@shared/desk/shop-state'
import { readJobList } from '@shared/import/read-job-list'
import { evaluatePlan } from '@shared/model/evaluate'
import type { Instance } from '@shared/model/instance'
import { describe, expect, test } from 'vitest'
import { forPlans, given, job, machines, planned } from './support'

const DAY = 480
const shifts = [1, 2, 3, 4, 5].map((day) => ({ day, from: '06:00', to: '14:00' }))
const friday = given(
  {
    calendar: { start: '2027-03-19 06:00', shifts },
    periodLength: 240,
    machines: machines(2),
    jobs: [
      job('done', [DAY, 9]),
      job('running', [100, 9]),
      job('waiting', [60, 9]),
      job('cancelled', [60, 9]),
    ],
  },
  ['done', 'M1', 0, DAY, 1],
  ['running', 'M1', DAY, 580, 3],
  ['waiting', 'M1', 580, 640, 3],
  ['cancelled', 'M1', 720, 780, 4],
)
const onMonday = (instance: Instance, countsFrom: 'start' | 'now' = 'start') =>
  prepareReplan(friday.instance, friday.plan, { now: DAY + 60, todaysList: { instance, countsFrom } })

test("Monday's export joins Friday's plan by job id, machine id and date", () => {
  const { instance, notes } = onMonday({
    calendar: { start: '2027-03-22 07:00' },
    machines: [{ id: 'M3' }, { id: 'M1' }],
    jobs: [
      job('new', [5, 6], { due: 24 * 60 }),
      job('waiting', [7, 70], { due: 120 }),
      job('running', [1, 1], { due: 0, weight: 4 }),
    ],
  })
  expect(instance.calendar).toEqual(friday.instance.calendar)
  expect(instance.jobs).toMatchObject([
    { id: 'done', times: [DAY, 9, null], progress: { machine: 'M1', start: 0, end: DAY } },
    {
      id: 'running',
      times: [100, 9, null],
      release: 0,
      due: DAY + 60,
      weight: 4,
      progress: { remaining: 40 },
    },
    { id: 'waiting', times: [70, null, 7], release: 0, due: DAY + 180, delivered: true },
    { id: 'new', times: [6, null, 5], release: DAY + 60, due: 2 * DAY + 60 },
  ])
  expect(notes.slice(2)).toEqual([
    'New in the list: new.',
    'Not started and no longer listed, so taken out: cancelled.',
    'Another due date in the list: running, waiting.',
    'Another weight in the list: running.',
    'Other times in the list: waiting.',
    'New machines: M3.',
    'Machines that the list lacks, which get no more jobs: M2.',
  ])
  const { changes } = differenceOf(friday, planned(instance))
  expect(Object.fromEntries(changes.map(({ job, kind }) => [job, kind]))).toEqual({
    running: 'repriced',
    waiting: 'moved',
    new: 'added',
    cancelled: 'removed',
  })
})

test('a list without dates counts from where the planner says', () => {
  const list = {
    machines: machines(2),
    jobs: [job('new', [5, 5], { release: 10, due: 100 }), job('done', [5, 5])],
  }
  expect(onMonday(list, 'start').instance.jobs.at(-1)).toMatchObject({ release: 10, due: 100 })
  expect(onMonday(list, 'now').instance.jobs.at(-1)).toMatchObject({ release: DAY + 70, due: DAY + 160 })
})

test('a list without releases holds no job back, wherever its start was put', () => {
  const jobs = [job('cancelled', [5, 5]), job('new', [5, 5])]
  const { instance } = onMonday({ calendar: { start: '2027-03-25 00:00' }, machines: machines(2), jobs })
  expect(instance.jobs.slice(-2).map(({ release }) => release)).toEqual([0, DAY + 60])
})

test('only the changeovers of new families are taken over', () => {
  const old = given(
    { machines: machines(1), jobs: [job('A', [5], { family: 'a' }), job('B', [5], { family: 'b' })] },
    ['A', 'M1', 0, 5],
    ['B', 'M1', 5, 10],
  )
  const changeovers = [
    { from: 'a', to: 'b', minutes: 3 },
    { from: 'b', to: 'c', minutes: 4 },
  ]
  const list = { machines: machines(1), changeovers, jobs: [job('C', [5], { family: 'c' })] }
  const { instance } = prepareReplan(old.instance, old.plan, {
    now: 8,
    todaysList: { instance: list, countsFrom: 'now' },
  })
  expect(instance.changeovers).toEqual([changeovers[1]])
})

test('a list without their columns leaves the steps, tools and families as they are', () => {
  const jobs = [job('A', [5], { family: 'a' }), job('B', [5], { tools: ['T'], after: [{ job: 'A' }] })]
  const old = given(
    { machines: machines(1), tools: [{ id: 'T' }], jobs },
    ['A', 'M1', 0, 5],
    ['B', 'M1', 5, 10],
  )
  const list = { machines: machines(1), jobs: [job('A', [5]), job('B', [5])] }
  const { instance } = prepareReplan(old.instance, old.plan, {
    now: 0,
    todaysList: { instance: list, countsFrom: 'now' },
  })
  expect(instance.jobs).toEqual(jobs)
})

test("refuses another shop's list", () => {
  expect(() => onMonday({ machines: [{ id: 'Lathe' }], jobs: [] })).toThrow(
    "The list's machines (Lathe) are not the plan's (M1, M2).",
  )
})

test('the same list without its finished jobs changes nothing', () => {
  forPlans(100, { maxJobs: 15, pins: false, progress: false, zeros: false }, (schedule, random) => {
    const now = random.fraction() * schedule.finish
    const isOpen = (id: string) => schedule.jobs.get(id)!.row.end > now
    const jobs = schedule.instance.jobs
      .filter(({ id }) => isOpen(id))
      .map((job) => ({ ...job, after: job.after?.filter((step) => isOpen(step.job)) }))
    const todaysList = { instance: { ...schedule.instance, jobs }, countsFrom: 'start' as const }
    const { instance } = prepareReplan(schedule.instance, schedule.plan, { now, todaysList })
    expect(evaluatePlan(instance, schedule.plan).faults).toEqual([])
    const links = ({ jobs }: Instance) => jobs.map(({ after = [] }) => new Set(after))
    expect(links(instance)).toEqual(links(schedule.instance))
    expect(differenceOf(schedule, scheduleOf(instance, schedule.plan)).changes).toEqual([])
  })
})

describe('where list and plan disagree', () => {
  const shop = given(
    { machines: machines(2), jobs: ['A', 'B', 'C', 'D'].map((id) => job(id, [50, 100])) },
    ['A', 'M2', 0, 100],
    ['B', 'M1', 0, 50],
    ['C', 'M1', 50, 100],
    ['D', 'M1', 100, 150],
  )
  // It says that A is half done and no more, that B is open, and nothing of C and D.
  const todaysList: TodaysList = {
    instance: {
      now: 70,
      machines: machines(2),
      jobs: [
        job('A', [50, 100], { progress: { machine: 'M1', start: 45, remaining: 25 } }),
        job('B', [50, 100]),
      ],
    },
    reported: { A: { state: 'running', shareLeft: 0.5 }, B: { state: 'open' } },
    countsFrom: 'start',
  }
  const halfDone = { machine: 'M2', start: 0, remaining: 50 }
  const progressIn = ({ jobs }: Instance) =>
    Object.fromEntries(jobs.map(({ id, progress }) => [id, progress ?? null]))

  test('each job is asked about, and the list is proposed, with the plan filling its gaps', () => {
    const news = { now: 70, todaysList }
    expect(shopStateOf(shop, news).disagreements.map(({ job }) => job)).toEqual(['A', 'B', 'C', 'D'])
    expect(progressIn(prepareReplan(shop.instance, shop.plan, news).instance)).toEqual({
      A: halfDone,
      B: null,
      C: { machine: 'M1', start: 50, end: 70 },
    })
  })

  test('the planner may believe the plan, or neither', () => {
    const corrections = new Map([['C', null]])
    const news = { now: 70, corrections, todaysList: { ...todaysList, doubted: new Set(['B', 'D']) } }
    expect(progressIn(prepareReplan(shop.instance, shop.plan, news).instance)).toEqual({
      A: halfDone,
      B: { machine: 'M1', start: 0, end: 50 },
      C: null,
      D: null,
    })
  })

  test('a list with no word of progress still keeps a listed job open', () => {
    const instance = { machines: machines(2), jobs: shop.instance.jobs }
    const result = prepareReplan(shop.instance, shop.plan, {
      now: 70,
      todaysList: { instance, countsFrom: 'start' },
    })
    expect(progressIn(result.instance).B).toBeNull()
    expect(result.notes).toContain('Still open in the list, so planned again: B.')
  })

  test('with nobody to ask, the file wins, a pin that it contradicts is let go, and the notes say so', () => {
    const { instance: list, reported } = todaysList
    const file = { ...list, jobs: [list.jobs[0], { ...list.jobs[1], pin: { machine: 'M2', start: 80 } }] }
    const { instance, notes } = replanOfFile(file, { earlier: { plan: shop.plan }, reported })
    expect(progressIn(instance)).toEqual({ A: halfDone, B: null })
    expect(notes).toEqual([
      'Started by the earlier plan but not by the file, so planned again: B.',
      'Not started by the earlier plan and not in the file, so left out: D.',
      'Pins that can no longer be kept, and are let go: B.',
    ])
  })
})

test('a list takes away nothing for which it has no column, and its changes are named', () => {
  const second = { due: 90, weight: 3, after: [{ job: 'A', wait: 30 }], extra: { Customer: 'Alba' } }
  const shop = given(
    { machines: machines(1), jobs: [job('A', [10]), job('B', [10], second)] },
    ['A', 'M1', 0, 10],
    ['B', 'M1', 40, 50],
  )
  const replanWith = (changes: object) => {
    const jobs = [job('A', [10]), job('B', [10], { after: [{ job: 'A' }], ...changes })]
    const todaysList = { instance: { machines: machines(1), jobs }, countsFrom: 'start' as const }
    return prepareReplan(shop.instance, shop.plan, { now: 0, todaysList })
  }
  const bare = replanWith({ extra: { Lot: 7 } })
  expect(bare.instance.jobs[1]).toEqual(job('B', [10], { ...second, extra: { Customer: 'Alba', Lot: 7 } }))
  expect(bare.notes).toEqual(['No job has started yet.'])

  const changes = { due: 70, weight: 2, times: [12], after: [{ job: 'A', wait: 5 }] }
  const full = replanWith(changes)
  expect(full.instance.jobs[1]).toMatchObject(changes)
  expect(full.notes.slice(1)).toEqual(
    ['Another due date', 'Another weight', 'Other times'].map((what) => `${what} in the list: B.`),
  )
})

test("an export's columns of progress reach a plan that has working hours", () => {
  const csv = [
    'Job,M1,M2,Status,Actual start,Actual end,Actual machine,Quantity,Quantity done',
    'done,480,9,Finished,2027-03-19 06:10,2027-03-22 06:30,M1,10,10',
    'running,100,9,Running,,,,200,50',
    'waiting,60,9,Open,,,,10,0',
  ].join('\n')
  const options = { start: friday.instance.calendar!.start, now: '2027-03-22 07:00', assumeMachines: true }
  const todaysList = {
    ...readJobList(new TextEncoder().encode(csv), 'monday.csv', options),
    countsFrom: 'start' as const,
  }
  const { instance } = prepareReplan(friday.instance, friday.plan, { now: DAY + 60, todaysList })
  expect(instance.jobs.map(({ progress }) => progress)).toEqual([
    { machine: 'M1', start: 10, end: DAY + 30 },
    { machine: 'M1', start: DAY, remaining: 75 },
    undefined,
  ])
})
