import { differenceOf } from '@shared/desk/difference'
import { freeze } from '@shared/desk/freeze'
import { withoutFinished } from '@shared/desk/leave-finished'
import type { Breakdown, News } from '@shared/desk/news'
import { prepareReplan } from '@shared/desk/replan'
import { scheduleOf, type Schedule } from '@shared/desk/schedule'
import { evaluatePlan } from '@shared/model/evaluate'
import type { Progress } from '@shared/model/instance'
import { validateInstance } from '@shared/model/validate'
import type { Random } from '@shared/solvers/random'
import { describe, expect, test } from 'vitest'
import { solveInProcess } from '../../support/in-process'
import { randomInstance } from '../../support/instances'
import { forPlans, given, job, machines, planned, someMoment } from './support'

const replan = ({ instance, plan }: Schedule, news: News) => prepareReplan(instance, plan, news)
const jobIn = ({ instance }: Pick<Schedule, 'instance'>, id: string) =>
  instance.jobs.find((job) => job.id === id)!
const corrections = (reports: Record<string, Progress | null>) => new Map(Object.entries(reports))

/** Facts that heed no rule, a breakdown and a rush order. */
function someNews(schedule: Schedule, random: Random, id: string): News {
  const now = someMoment(schedule, random)
  const machine = () => random.pick(schedule.instance.machines).id
  const report = () => {
    const begun = { machine: machine(), start: random.fraction() * now }
    return random.pick([null, { ...begun, end: now }, { ...begun, remaining: random.below(20) }])
  }
  const from = now + 5 - random.below(10)
  return {
    now,
    corrections: new Map([0, 1].map(() => [random.pick(schedule.plan).job, report()])),
    breakdowns: [
      { machine: machine(), from, to: now + 9, runningJob: random.pick(['pause', 'restart'] as const) },
    ],
    rushOrders: [
      job(
        id,
        schedule.sequences.map(() => 3),
        { due: now },
      ),
    ],
  }
}

test('after a day that went to plan, the old plan still holds, and no job has changed', () => {
  forPlans(200, { maxJobs: 15, zeros: false }, (schedule, random) => {
    for (let round = 0; round < 2; round++) {
      const { instance, notes } = replan(schedule, { now: someMoment(schedule, random) })
      expect(evaluatePlan(instance, schedule.plan).faults).toEqual([])
      expect(notes.join()).not.toMatch(/pin|held up/i)
      expect(differenceOf(schedule, scheduleOf(instance, schedule.plan)).changes).toEqual([])
      schedule = scheduleOf(instance, schedule.plan)
    }
  })
})

test('over repeated replans no fact is refused, the plans are valid, and the changes add up', () => {
  forPlans(200, { maxJobs: 15 }, (before, random) => {
    for (let round = 0; round < 3; round++) {
      const news = { ...someNews(before, random, `R${round}`), leavesFinished: round === 1 }
      const after = planned(replan(before, news).instance)
      const evaluation = evaluatePlan(after.instance, after.plan)
      expect(evaluation.faults).toEqual([])
      for (const { job, row } of after.jobs.values()) {
        if (job.progress) expect(job.pin).toBeUndefined()
        else expect(row.start).toBeGreaterThan(news.now - 1e-6)
        if (job.progress && news.corrections!.has(job.id))
          expect(job.progress).toEqual(news.corrections!.get(job.id))
      }
      for (const { period, jobs } of after.trips.filter(({ departure }) => departure < news.now - 1e-7)) {
        // A start that is pinned on a boundary may belong to either trip.
        for (const { job } of jobs.filter(({ job }) => job.pin?.start === undefined)) {
          const old = before.jobs.get(job.id)!
          expect(old.row.period! <= period || old.job.delivered).toBe(true)
        }
      }
      const { changes, costBefore, costAfter } = differenceOf(before, after)
      expect(costAfter).toBeCloseTo(evaluation.cost)
      expect(changes.reduce((sum, { costChange }) => sum + costChange, costBefore)).toBeCloseTo(costAfter)
      before = after
    }
  })
})

test('leaving the finished jobs behind changes no time of the others', () => {
  forPlans(150, { maxJobs: 15, progress: false, zeros: false }, (schedule, random) => {
    const { instance } = replan(schedule, { now: someMoment(schedule, random) })
    const rest = validateInstance(withoutFinished(instance))
    expect(rest.jobs.filter(({ progress }) => progress?.end !== undefined)).toEqual([])
    const open = schedule.plan.filter((row) => rest.jobs.some(({ id }) => id === row.job))
    expect(evaluatePlan(rest, open).faults).toEqual([])
    expect(
      evaluatePlan(instance, [...schedule.plan.filter((row) => !open.includes(row)), ...planned(rest).plan])
        .faults,
    ).toEqual([])
  })
})

test('a frozen stretch keeps its jobs, and its plans are plans of the data without those pins', () => {
  let frozenJobs = 0
  forPlans(200, { maxJobs: 15, zeros: false }, (schedule, random) => {
    const news = someNews(schedule, random, 'rush')
    const isToPlan = random.fraction() < 0.5 && !schedule.instance.jobs.some(({ pin }) => pin)
    const { instance } = replan(schedule, isToPlan ? { now: news.now, rushOrders: news.rushOrders } : news)
    const frozen = freeze(instance, schedule.plan, news.now + 20)
    const after = planned(validateInstance(frozen.instance))
    expect(evaluatePlan(instance, after.plan).faults).toEqual([])
    for (const { job, row } of isToPlan ? schedule.jobs.values() : []) {
      if (row.start >= news.now + 19) break
      expect(after.jobs.get(job.id)!.row).toMatchObject({
        machine: row.machine,
        start: expect.closeTo(row.start),
      })
    }
    frozenJobs += frozen.jobs.length
  })
  expect(frozenJobs).toBeGreaterThan(150)
})

test('a search from the old plan is no worse than it', async () => {
  for (let seed = 0; seed < 8; seed++) {
    const settings = { generations: 3, workers: 1 }
    const first = randomInstance(seed, { minJobs: 12, maxJobs: 20, pins: false })
    const old = (await solveInProcess({ instance: first, settings })).result!
    const { instance } = prepareReplan(first, old.plan, { now: 15 })
    const { result } = await solveInProcess({
      instance,
      settings: { ...settings, generations: 1 },
      startPlan: old.plan,
    })
    expect(result!.totalWeightedTardiness).toBeLessThan(old.totalWeightedTardiness + 1e-6)
  }
})

describe('in a shop with one job done, one running, one delivered and one to come', () => {
  const shop = given(
    {
      periodLength: 100,
      loadMax: 3,
      machines: machines(2),
      jobs: ['done', 'running', 'waiting', 'coming'].map((id) => job(id, [40, null])),
    },
    ['done', 'M1', 0, 40, 1],
    ['running', 'M1', 40, 80, 1],
    ['waiting', 'M1', 80, 120, 1],
    ['coming', 'M1', 120, 160, 2],
  )
  const breakdown = (from: number, to: number, runningJob: Breakdown['runningJob']) => ({
    now: 50,
    breakdowns: [{ machine: 'M1', from, to, runningJob }],
  })

  test('the plan fills in the progress, and the delivered job keeps its trip', () => {
    const { instance, notes } = replan(shop, {
      now: 50,
      rushOrders: [job('rush', [5], { due: 0, weight: 99 })],
    })
    expect(instance.jobs.map(({ progress, delivered }) => progress ?? delivered)).toEqual([
      { machine: 'M1', start: 0, end: 40 },
      { machine: 'M1', start: 40, remaining: 30 },
      true,
      undefined,
      undefined,
    ])
    expect(notes).toEqual([
      'Finished: 1 job. Under way: 1 job.',
      'Delivered, and waiting in the shop: 1 job.',
      'Rush orders: rush.',
    ])
    expect(planned(instance).jobs.get('rush')!.row.period).toBe(2)
  })

  test('a job due to start exactly now has not started', () => {
    expect(jobIn(replan(shop, { now: 40 }), 'running').progress).toBeUndefined()
  })

  test('an overrun holds up the jobs behind it', () => {
    const result = replan(shop, {
      now: 90,
      corrections: corrections({ done: { machine: 'M1', start: 0, end: 65 } }),
    })
    expect(jobIn(result, 'running').progress).toEqual({ machine: 'M1', start: 65, remaining: 15 })
    expect(jobIn(result, 'waiting').progress).toBeUndefined()
    expect(result.notes.slice(2)).toEqual([
      'Corrected: done is finished on M1, 0 to 65 min.',
      'Taken to be held up by that: running, waiting.',
    ])
  })

  test('a job may have run where it cannot, and two may be under way at once', () => {
    const facts = {
      done: { machine: 'M2', start: 5, remaining: 9 },
      coming: { machine: 'M2', start: 8, remaining: 3 },
    }
    const result = replan(shop, { now: 50, corrections: corrections(facts) })
    expect(result.notes).toContain('Under way on M2 at the same time: done, coming.')
  })

  test('a breakdown pauses the running job, also when it lies in the past', () => {
    expect(planned(replan(shop, breakdown(50, 70, 'pause')).instance).jobs.get('running')!.row.end).toBe(100)
    expect(
      replan(shop, breakdown(30, 35, 'pause'))
        .instance.jobs.slice(0, 2)
        .map(({ progress }) => progress),
    ).toEqual([
      { machine: 'M1', start: 0, end: 45 },
      { machine: 'M1', start: 45, remaining: 35 },
    ])
  })

  test('or stops it, so that it is planned again', () => {
    const result = replan(shop, breakdown(50, 70, 'restart'))
    expect(jobIn(result, 'running')).toEqual(job('running', [40, null], { delivered: true }))
    expect(result.notes).toContain(
      'M1 is down from 50 to 70 min. Job running is stopped, and planned again in full.',
    )
  })

  test('or begins when it ends', () => {
    const { instance, notes } = replan(shop, breakdown(50, 200, 'finish'))
    expect(instance.machines[0].downtime).toEqual([{ from: 80, to: 200 }])
    expect(notes).toContain('M1 is down from 80 to 200 min, after job running has finished.')
  })

  test('a pin that a fact contradicts is let go, and the others stay', () => {
    const jobs = shop.instance.jobs.map((each) => {
      const { machine, start } = shop.jobs.get(each.id)!.row
      return { ...each, pin: { machine, start } }
    })
    const news = {
      now: 50,
      corrections: corrections({ running: { machine: 'M1', start: 40, remaining: 45 } }),
    }
    const { instance, notes } = prepareReplan({ ...shop.instance, jobs }, shop.plan, news)
    expect(instance.jobs.map(({ pin }) => pin?.start)).toEqual([undefined, undefined, undefined, 120])
    expect(notes).toContain('Pins that can no longer be kept, and are let go: waiting.')
  })

  test.each<[News, string]>([
    [{ now: -1 }, "before the plan's start"],
    [
      { now: 50, corrections: corrections({ done: { machine: 'M1', start: 30, end: 20 } }) },
      'end lies before its start',
    ],
    [
      { now: 50, corrections: corrections({ done: { machine: 'M1', start: 0, end: 51 } }) },
      'end lies after now',
    ],
    [breakdown(60, 60, 'restart'), 'must end after it begins'],
    [breakdown(50, 70, 'finish'), 'Job running cannot finish before the breakdown of M1 is over'],
    [{ now: 50, rushOrders: [job('done', [5])] }, 'More than one job has the id done'],
    [{ now: 50, rushOrders: [job('rush', [null])] }, 'Job rush: no machine can run it'],
  ])('refuses nonsense: %j', (news, message) => {
    expect(() => replan(shop, news)).toThrow(message)
  })

  test('what was recorded stays, even under a plan that does not have the job', () => {
    const { instance } = replan(shop, { now: 50 })
    expect(prepareReplan(instance, [], { now: 60 }).instance.jobs.map(({ progress }) => progress)).toEqual([
      { machine: 'M1', start: 0, end: 40 },
      { machine: 'M1', start: 40, remaining: 20 },
      undefined,
      undefined,
    ])
  })

  test('refuses to turn the clock back', () => {
    const { instance } = replan(shop, { now: 50 })
    expect(() => prepareReplan(instance, shop.plan, { now: 45 })).toThrow('before the last replan (50 min)')
  })
})
