import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { toClockTime, toPlanTime } from '@shared/model/clock-time'
import { parseShop, shopOf, shopToJson } from '@shared/project/kept-shop'
import { offerShop } from '@shared/project/next-list'
import { createProject } from '@shared/project/project'

const DAY = 1440
const week = (to) => [1, 2, 3, 4, 5].map((day) => ({ day, from: '06:00', to }))
const job = (id, times, more = {}) => ({ id, weight: 1, release: 0, times, ...more })

const LAST_WEEK = createProject(
  'Week 12',
  toPlanTime({
    clockTime: {
      periodLength: 240,
      calendar: {
        start: '2027-03-22 06:00',
        shifts: week('14:00'),
        holidays: ['2027-03-26', '2027-04-02'],
        machineShifts: [{ machine: 'Laser', shifts: week('22:00') }],
        overtime: [{ from: '2027-03-27 06:00', to: '2027-03-27 12:00' }],
      },
      machines: [
        { id: 'Drill', availableAt: 60, downtime: [0, 8 * DAY].map((from) => ({ from, to: from + 60 })) },
        { id: 'Laser', agv: false },
        { id: 'Fast drill' },
      ],
      changeovers: [
        { from: 'A', to: 'B', minutes: 20 },
        { from: 'B', to: 'A', minutes: 10 },
      ],
      tools: [{ id: 'T1', count: 2 }],
      jobs: [job('J1', [60, 20, 30]), job('J2', [80, null, 40])],
    },
  }),
)
LAST_WEEK.aim = { ...LAST_WEEK.aim, first: 'late-jobs' }
const SHOP = shopOf(LAST_WEEK)

const NEXT_LIST = {
  calendar: { start: '2027-03-29 06:00' },
  machines: [{ id: 'Laser' }, { id: 'Drill' }],
  changeovers: [{ from: 'A', to: 'B', minutes: 25 }],
  tools: [{ id: 'T1', count: 1 }],
  jobs: [job('K1', [10, 100], { due: DAY, tools: ['T1'] })],
}

describe("next week's list", () => {
  it('gets what it does not state from the shop, and keeps its dates', () => {
    const { aim, desk } = offerShop(createProject('Week 13', NEXT_LIST), SHOP)!.accept()
    expect(aim.first).toBe('late-jobs')
    expect(toClockTime(desk.data.instance).clockTime).toEqual({
      periodLength: 240,
      calendar: {
        start: '2027-03-29 06:00',
        shifts: week('14:00'),
        holidays: ['2027-04-02'],
        machineShifts: [{ machine: 'Laser', shifts: week('22:00') }],
      },
      machines: [
        { id: 'Laser', agv: false },
        { id: 'Drill', downtime: [{ from: DAY, to: DAY + 60 }] },
        { id: 'Fast drill' },
      ],
      changeovers: [
        { from: 'A', to: 'B', minutes: 25 },
        { from: 'B', to: 'A', minutes: 10 },
      ],
      tools: [{ id: 'T1', count: 2 }],
      jobs: [job('K1', [10, 100, 50], { due: DAY, tools: ['T1'] })],
    })
    expect(desk.data.instance.jobs[0].due).toBe(960)
  })

  it("runs on the shop's machines when it only counted its own, and invents no time", () => {
    const counted = { machines: [{ id: 'M1' }, { id: 'M2' }], jobs: [job('K1', [100, 100])] }
    const offer = offerShop(createProject('Week 13', counted, { machines: 2 }), SHOP)!
    expect(offer.gains).toContain('Machines that the list has no times for, and so no jobs: Laser')
    expect(offer.losesHours).toBe(true)
    expect(offer.accept().desk.data.instance.jobs[0].times).toEqual([100, null, 50])
  })

  it('keeps a count that its own sheet of tools states', () => {
    const counted = createProject('Week 13', NEXT_LIST, { sheets: [{ kind: 'tools' }] })
    expect(offerShop(counted, SHOP)!.accept().desk.data.instance.tools).toEqual([{ id: 'T1', count: 1 }])
  })

  it('is not asked about when it is of another shop, or says all that the shop would', () => {
    const other = { machines: [{ id: 'Oven' }], jobs: [job('K1', [5])] }
    expect(offerShop(createProject('Bakery', other), SHOP)).toBeNull()
    const again = createProject('Again', LAST_WEEK.desk.data.instance)
    expect(offerShop(again, shopOf(again))).toBeNull()
  })

  it('is refused with the job named where it contradicts the shop', () => {
    const jobs = [job('K1', [10, 100], { pin: { machine: 'Drill', start: DAY } })]
    const offer = offerShop(createProject('Week 13', { ...NEXT_LIST, jobs }), SHOP)!
    expect(offer.accept).toThrow('Job K1 is pinned so that it overlaps downtime of Drill')
  })
})

it('reads a kept shop back, also one of version 1', () => {
  expect(parseShop(shopToJson(SHOP))).toEqual(SHOP)
  expect(parseShop(readFileSync(new URL('shop-1.json', import.meta.url), 'utf8'))).toMatchObject({
    name: 'Tuesday',
    rules: { loadMax: 3, machines: [{ id: 'M1' }, { id: 'M2' }] },
    aim: { first: 'late-jobs' },
  })
})
