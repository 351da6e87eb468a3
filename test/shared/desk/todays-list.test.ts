import { differenceOf } from '@shared/desk/difference'
import { prepareReplan } from '@shared/desk/replan'
import { scheduleOf } from '@shared/desk/schedule'
import { evaluatePlan } from '@shared/model/evaluate'
import type { Instance } from '@shared/model/instance'
import { expect, test } from 'vitest'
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
    { id: 'done', times: [DAY, 9, null], pin: { machine: 'M1', start: 0, period: 1 } },
    { id: 'running', times: [100, 9, null], release: 0, due: DAY + 60, weight: 4, pin: { start: DAY } },
    { id: 'waiting', times: [70, null, 7], release: 0, due: DAY + 180, delivered: true },
    { id: 'new', times: [6, null, 5], release: DAY + 60, due: 2 * DAY + 60 },
  ])
  expect(notes.slice(2)).toEqual([
    'New in the list: new.',
    'Not started and no longer listed, so taken out: cancelled.',
    'Started and no longer listed, so kept as done: done.',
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
  expect(onMonday(list).notes).toContain(
    'Still listed, but finished by the plan and not planned again: done.',
  )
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

test("refuses another shop's list", () => {
  expect(() => onMonday({ machines: [{ id: 'Lathe' }], jobs: [] })).toThrow(
    "The list's machines (Lathe) are not the plan's (M1, M2).",
  )
})

test('the same list without its finished jobs changes nothing', () => {
  forPlans(200, { maxJobs: 15, pins: false }, (schedule, random) => {
    const now = random.fraction() * schedule.finish
    const jobs = schedule.instance.jobs.filter(({ id }) => schedule.jobs.get(id)!.row.end > now)
    const todaysList = { instance: { ...schedule.instance, jobs }, countsFrom: 'start' as const }
    const { instance } = prepareReplan(schedule.instance, schedule.plan, { now, todaysList })
    expect(evaluatePlan(instance, schedule.plan).faults).toEqual([])
    expect(differenceOf(schedule, scheduleOf(instance, schedule.plan)).changes).toEqual([])
  })
})
