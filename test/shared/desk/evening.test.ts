import { freeze } from '@shared/desk/freeze'
import type { News } from '@shared/desk/news'
import { prepareReplan } from '@shared/desk/replan'
import { toPlanTime } from '@shared/model/clock-time'
import { evaluatePlan } from '@shared/model/evaluate'
import { instanceToJson, parseInstance } from '@shared/model/instance-json'
import { removeJob } from '@shared/project/edits'
import { withHours } from '@shared/project/hours-edits'
import { settleEdit } from '@shared/project/settle-edit'
import { overtimeChanges } from '@shared/what-if/overtime'
import { parseWallClock } from '@shared/model/wall-clock'
import { expect, test } from 'vitest'
import { forPlans, given, job, machines, planned, someMoment } from './support'

const [SHIFT, DAY] = [480, 1440]
const SATURDAY = { from: '2027-03-27 06:00', to: '2027-03-27 14:00' }
/** M2 is serviced on Saturday morning, when nobody works. */
const friday = given(
  toPlanTime({
    clockTime: {
      calendar: {
        start: '2027-03-26 06:00',
        shifts: [1, 2, 3, 4, 5].map((day) => ({ day, from: '06:00', to: '14:00' })),
      },
      machines: [machines(1)[0], { id: 'M2', downtime: [{ from: DAY, to: DAY + 60 }] }],
      jobs: [job('A', [600, null]), job('B', [null, SHIFT]), job('C', [null, 100])],
    },
  }),
  ['A', 'M1', 0, 600],
  ['B', 'M2', 0, SHIFT],
  ['C', 'M2', SHIFT, 580],
)
const AT_THREE = { now: SHIFT, stated: { now: 540 } }

/** The ends of the jobs, once the replan has been stored and Saturday has become a working day. */
function endsWithOvertime(news: News) {
  const stored = JSON.parse(instanceToJson(prepareReplan(friday.instance, friday.plan, news).instance))
  const { plan } = planned(settleEdit(withHours(parseInstance(stored), { overtime: [SATURDAY] })))
  return Object.fromEntries(plan.map(({ job, end }) => [job, end]))
}

test('after a replan on Friday evening the weekend lies ahead, and on Monday morning it is over', () => {
  expect(endsWithOvertime(AT_THREE)).toEqual({ A: 600, B: SHIFT, C: 640 })
  expect(endsWithOvertime({ now: SHIFT })).toEqual({ A: SHIFT + 600, B: SHIFT, C: SHIFT + 580 })

  const monday = prepareReplan(friday.instance, friday.plan, { now: SHIFT }).instance
  const [from, to] = Object.values(SATURDAY).map((text) => parseWallClock(text)!)
  expect(() => overtimeChanges(monday, { from, to })).toThrow('Those hours are over')
})

test('a job that was begun that evening was not begun on Monday', () => {
  const corrections = new Map([['C', { machine: 'M2', start: SHIFT, remaining: 90 }]])
  expect(endsWithOvertime({ ...AT_THREE, corrections }).C).toBe(630)
})

test('a breakdown keeps its dates, and so does the downtime that was there', () => {
  const stated = { from: DAY + 100, to: 3 * DAY + 10 }
  const breakdowns = [{ machine: 'M2', from: SHIFT, to: SHIFT + 10, stated, runningJob: 'pause' as const }]
  expect(endsWithOvertime({ ...AT_THREE, breakdowns }).C).toBe(2 * SHIFT + 110)
})

test('the next hours can be frozen in a plan that no longer fits its data', () => {
  let frozenJobs = 0
  forPlans(60, { maxJobs: 10, pins: false }, (schedule, random) => {
    const { instance, plan } = schedule
    if (instance.jobs.length < 2) return
    const { jobs, ...rest } = removeJob(instance, random.pick(instance.jobs).id)
    const slower = jobs.map((each) => ({ ...each, times: each.times.map((time) => time && time + 3) }))
    const edited = settleEdit({ ...rest, jobs: slower }, plan)
    const frozen = freeze(edited, plan, someMoment(schedule, random))
    expect(evaluatePlan(edited, planned(frozen.instance).plan).faults).toEqual([])
    frozenJobs += frozen.jobs.length
  })
  expect(frozenJobs).toBeGreaterThan(30)
})
