import { hurry } from '@shared/desk/hurry'
import { jobsOf, patternOf } from '@shared/desk/new-order'
import { acceptPromise, improveAnswers, promiseDate } from '@shared/desk/promise'
import { explainJob } from '@shared/desk/explain'
import { scheduleOf, type Schedule } from '@shared/desk/schedule'
import { withLessHarm, type Search } from '@shared/desk/second-look'
import { evaluatePlan } from '@shared/model/evaluate'
import { Random } from '@shared/solvers/random'
import { describe, expect, test } from 'vitest'
import { bruteForce } from '../../support/brute-force'
import { solveInProcess } from '../../support/in-process'
import { randomInstance } from '../../support/instances'
import { forPlans, given, job, machines, planned, someMoment } from './support'

const search: Search = async (request) => {
  const settings = { ...request.settings, timeLimit: null, generations: 20, workers: 1 }
  return (await solveInProcess({ ...request, settings })).result?.plan
}

function someOrder({ instance }: Schedule, random: Random) {
  const steps = Array.from({ length: 1 + random.below(3) }, () => {
    const { family, times, tools } = random.pick(instance.jobs)
    return { family, times, tools, wait: random.below(4) }
  })
  return jobsOf({ id: 'New', weight: 1, release: random.below(20), steps })
}

const laterThanBefore = (before: Schedule, after: Schedule) =>
  [...before.jobs.values()]
    .filter(({ job, delay }) => after.jobs.get(job.id)!.delay > delay + 1e-6)
    .map(({ job }) => job.id)

test('both dates are those of valid plans, which hurt whom they say and keep what has begun', () => {
  let different = 0
  forPlans(200, { maxJobs: 12, zeros: false }, (schedule, random) => {
    const enquiry = { steps: someOrder(schedule, random), now: someMoment(schedule, random) }
    const { harmless, soonest } = promiseDate(schedule, enquiry)
    expect(harmless.hurt).toEqual([])
    expect(soonest.end).toBeLessThanOrEqual(harmless.end)
    different += Number(soonest !== harmless)
    for (const proposal of [harmless, soonest]) {
      const { instance, plan } = acceptPromise(schedule, enquiry, proposal)
      const after = scheduleOf(instance, plan)
      expect(evaluatePlan(instance, plan).faults).toEqual([])
      expect(after.jobs.get(enquiry.steps.at(-1)!.id)).toMatchObject({
        job: { due: proposal.end },
        row: { end: proposal.end },
      })
      expect(laterThanBefore(schedule, after).sort()).toEqual(proposal.hurt.map(({ job }) => job.id).sort())
      const begun = (rows: typeof plan) => new Set(rows.filter(({ start }) => start < enquiry.now - 1e-6))
      expect(begun(plan)).toEqual(begun(schedule.plan))
    }
  })
  expect(different).toBeGreaterThan(25)
})

test('in tiny shops the date that hurts nobody is that of brute force', async () => {
  for (let seed = 0; seed < 8; seed++) {
    const schedule = planned(randomInstance(seed, { allRules: true, maxJobs: 3, zeros: false }))
    const random = new Random(seed, 1)
    const steps = someOrder(schedule, random).slice(0, 2)
    const first = promiseDate(schedule, { steps, now: someMoment(schedule, random) })
    const { harmless, asked } = await improveAnswers(search, first)
    // The cost is then the new order's end, as long as nobody is hurt.
    const jobs = asked.instance.jobs.map((each) => {
      if (each.id === steps.at(-1)!.id) return { ...each, due: 0, weight: 1 }
      const end = asked.jobs.get(each.id)?.row.end ?? 0
      return each.due === undefined ? each : { ...each, due: Math.max(each.due, end), weight: 1e7 }
    })
    expect(harmless.end).toBeCloseTo(bruteForce({ ...asked.instance, jobs }))
  }
})

test('a late job is hurried in a valid plan, and is on time whenever any plan could have it so', () => {
  let saved = 0
  forPlans(250, { maxJobs: 12, zeros: false }, (schedule, random) => {
    const { instance } = schedule
    const late = [...schedule.jobs.values()].filter(({ delay, state }) => delay > 0 && state === 'waiting')
    if (late.length === 0) return
    const entry = random.pick(late)
    const { plan, end, costChange } = hurry(schedule, entry.job, entry.job.due)
    const { faults, cost } = evaluatePlan(instance, plan)
    expect(faults).toEqual([])
    expect(cost - evaluatePlan(instance, schedule.plan).cost).toBeCloseTo(costChange)
    const isBoundExact =
      !instance.changeovers && !instance.tools && !entry.job.after && !instance.jobs.some(({ pin }) => pin)
    const best = Math.max(entry.job.due!, explainJob(schedule, entry).earliestEnd)
    if (isBoundExact) expect(end).toBeLessThan(best + 1e-6)
    saved += Number(end <= entry.job.due!)
  })
  expect(saved).toBeGreaterThan(15)
})

describe('on a machine with an urgent job, one with time to spare, and a late one', () => {
  const shop = given(
    {
      machines: machines(1),
      jobs: [
        job('urgent', [30], { due: 30 }),
        job('easy', [30], { due: 200 }),
        job('late', [30], { due: 70, weight: 2 }),
      ],
    },
    ['urgent', 'M1', 0, 30],
    ['easy', 'M1', 30, 60],
    ['late', 'M1', 60, 90],
  )

  test('the search finds the date that needs another order of jobs', async () => {
    const first = promiseDate(shop, { steps: [job('New', [10])], now: 0 })
    expect(first.harmless.end).toBe(100)
    const { harmless, soonest } = await improveAnswers(search, first)
    expect(harmless).toMatchObject({ end: 40, hurt: [], moved: 1 })
    expect(soonest).toMatchObject({ end: 10, hurt: [{ order: 'urgent', delayBefore: 0, delay: 10 }] })
  })

  test('the late job goes just far enough ahead', async () => {
    const { job } = shop.jobs.get('late')!
    const proposal = await withLessHarm(search, shop, job, hurry(shop, job, job.due), job.due)
    expect(proposal).toMatchObject({ end: 60, hurt: [], costChange: -40 })
  })
})

test('a new order can copy the steps of another', () => {
  const steps = [
    { times: [5, null], family: 'a' },
    { times: [null, 7], tools: ['T'], wait: 30 },
  ]
  const jobs = jobsOf({ id: 'A', weight: 3, release: 0, due: 90, steps })
  expect(jobs).toMatchObject([
    { id: 'A/10', order: 'A', weight: 1 },
    { id: 'A/20', order: 'A', weight: 3, due: 90, after: [{ job: 'A/10', wait: 30 }] },
  ])
  expect(patternOf({ machines: machines(2), jobs: jobs.toReversed() }, 'A')).toEqual({ steps })
})
