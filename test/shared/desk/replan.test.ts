import { differenceOf } from '@shared/desk/difference'
import { prepareReplan, type News } from '@shared/desk/replan'
import { scheduleOf, type Schedule } from '@shared/desk/schedule'
import { evaluatePlan } from '@shared/model/evaluate'
import type { Random } from '@shared/solvers/random'
import { describe, expect, test } from 'vitest'
import { solveInProcess } from '../../support/in-process'
import { randomInstance } from '../../support/instances'
import { forPlans, given, job, machines, planned } from './support'

const replan = ({ instance, plan }: Schedule, news: News) => prepareReplan(instance, plan, news)
const jobIn = ({ instance }: Pick<Schedule, 'instance'>, id: string) =>
  instance.jobs.find((job) => job.id === id)!

/** Often exactly on a start, an end or an AGV trip, where the edge cases are. */
function someMoment({ instance, plan, finish, trips }: Schedule, random: Random) {
  const { start, end } = random.pick(plan)
  const moments = [
    start,
    end,
    random.fraction() * finish,
    ...trips.slice(0, 2).map(({ departure }) => departure),
  ]
  return Math.max(instance.now ?? 0, random.pick(moments))
}

test('without news, the old plan still holds', () => {
  forPlans(250, { maxJobs: 15 }, (schedule, random) => {
    for (let round = 0; round < 2; round++) {
      const { instance } = replan(schedule, { now: someMoment(schedule, random) })
      expect(evaluatePlan(instance, schedule.plan).faults).toEqual([])
      schedule = scheduleOf(instance, schedule.plan)
    }
  })
})

test('over repeated replans, started jobs stay, no trip that has left takes a new job, and the changes add up', () => {
  forPlans(200, { maxJobs: 15, pins: false }, (before, random) => {
    for (let round = 0; round < 3; round++) {
      const now = someMoment(before, random)
      const { id: machine } = random.pick(before.instance.machines)
      const breakdowns = [{ machine, from: now, to: now + 9, runningJob: 'restart' as const }]
      const rushOrders = [
        job(
          `R${round}`,
          before.sequences.map(() => 3),
          { due: now },
        ),
      ]
      const after = planned(replan(before, { now, breakdowns, rushOrders }).instance)
      const evaluation = evaluatePlan(after.instance, after.plan)
      expect(evaluation.faults).toEqual([])

      for (const { job, row } of before.jobs.values()) {
        const fresh = after.jobs.get(job.id)!.row
        const isHit = row.machine === machine && row.end > now + 1e-7
        if (row.start < now - 1e-7 && !isHit) expect(fresh).toEqual({ ...row, end: expect.closeTo(row.end) })
        else expect(fresh.start).toBeGreaterThan(now - 1e-6)
      }
      for (const { period, jobs } of after.trips.filter(({ departure }) => departure < now - 1e-7)) {
        for (const { job } of jobs) {
          const old = before.jobs.get(job.id)!
          expect(old.row.period! <= period || old.job.delivered).toBe(true)
        }
      }
      const { changes, unchanged, costBefore, costAfter } = differenceOf(before, after)
      expect(costAfter).toBeCloseTo(evaluation.cost)
      expect(changes.reduce((sum, { costChange }) => sum + costChange, costBefore)).toBeCloseTo(costAfter)
      expect(changes.length + unchanged).toBe(after.plan.length)
      before = after
    }
  })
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
      machines: machines(1),
      jobs: ['done', 'running', 'waiting', 'coming'].map((id) => job(id, [40])),
    },
    ['done', 'M1', 0, 40, 1],
    ['running', 'M1', 40, 80, 1],
    ['waiting', 'M1', 80, 120, 1],
    ['coming', 'M1', 120, 160, 2],
  )
  const breakdown = (from: number, to: number, runningJob: 'restart' | 'finish') => ({
    now: 50,
    breakdowns: [{ machine: 'M1', from, to, runningJob }],
  })

  test('the started jobs are pinned, and the delivered one keeps its trip', () => {
    const { instance, notes } = replan(shop, {
      now: 50,
      rushOrders: [job('rush', [5], { due: 0, weight: 99 })],
    })
    expect(instance.jobs.map(({ pin, delivered }) => pin?.start ?? delivered)).toEqual([
      0,
      40,
      true,
      undefined,
      undefined,
    ])
    expect(notes).toEqual([
      'Started, and kept in place: 2 jobs.',
      'Delivered, and waiting in the shop: 1 job.',
    ])
    expect(planned(instance).jobs.get('rush')!.row.period).toBe(2)
  })

  test('a job due to start exactly now has not started', () => {
    expect(jobIn(replan(shop, { now: 40 }), 'running').pin).toBeUndefined()
  })

  test('a breakdown stops the running job, which is planned again', () => {
    const result = replan(shop, breakdown(50, 70, 'restart'))
    expect(jobIn(result, 'running')).toEqual(job('running', [40], { delivered: true }))
    expect(result.notes).toContain('Stopped by downtime, and planned again in full: running.')
  })

  test('or begins when the running job ends', () => {
    const { instance, notes } = replan(shop, breakdown(50, 200, 'finish'))
    expect(instance.machines[0].downtime).toEqual([{ from: 80, to: 200 }])
    expect(notes[0]).toBe('M1 is down from 80 to 200, after job running has finished.')
  })

  test('a breakdown in the past undoes all that the plan ran from there', () => {
    expect(replan(shop, breakdown(30, 35, 'restart')).notes).toContain(
      'Stopped by downtime, and planned again in full: done, running.',
    )
  })

  test.each<[News, string]>([
    [{ now: -1 }, "before the plan's start"],
    [breakdown(60, 60, 'restart'), 'must end after it begins'],
    [breakdown(50, 70, 'finish'), 'Job running cannot finish before the breakdown of M1 is over'],
    [{ now: 50, rushOrders: [job('done', [5])] }, 'More than one job has the id done'],
    [{ now: 50, rushOrders: [job('rush', [null])] }, 'Job rush: no machine can run it'],
  ])('refuses %j', (news, message) => {
    expect(() => replan(shop, news)).toThrow(message)
  })

  test('refuses to turn the clock back, and a breakdown over a pin', () => {
    const { instance } = replan(shop, { now: 50 })
    expect(() => prepareReplan(instance, shop.plan, { now: 45 })).toThrow('before the last replan (50)')
    const jobs = [...instance.jobs.slice(0, 3), job('coming', [40], { pin: { machine: 'M1', start: 120 } })]
    expect(() => prepareReplan({ ...instance, jobs }, shop.plan, breakdown(130, 140, 'restart'))).toThrow(
      'Job coming is pinned so that it overlaps downtime',
    )
  })
})
