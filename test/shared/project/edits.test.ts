import { describe, expect, it } from 'vitest'
import { toClockTime, toPlanTime } from '@shared/model/clock-time'
import { validateInstance } from '@shared/model/validate'
import {
  addJob,
  addMachine,
  changeJob,
  changeMachine,
  downtimeOf,
  removeJob,
  removeMachine,
  setChangeover,
  setDowntime,
  setPeriodLength,
  setStart,
} from '@shared/project/edits'
import { setOwnWeek, withHours } from '@shared/project/hours-edits'
import { settleEdit } from '@shared/project/settle-edit'
import { changeTool, removeTool } from '@shared/project/tool-edits'
import { statedOf } from '@shared/project/stated'

const DAY = 1440
/** Starts on a Friday, and works eight hours on weekdays. */
const SHOP = toPlanTime({
  clockTime: {
    periodLength: 240,
    loadMax: 2,
    calendar: {
      start: '2027-03-26 06:00',
      shifts: [1, 2, 3, 4, 5].map((day) => ({ day, from: '06:00', to: '14:00' })),
    },
    machines: [{ id: 'M1' }, { id: 'M2' }],
    jobs: [
      {
        id: 'A',
        weight: 1,
        release: 0,
        due: DAY,
        times: [60, null],
        pin: { machine: 'M1', start: 240, period: 2 },
      },
      { id: 'B', weight: 1, release: 0, due: 120, times: [30, 40] },
    ],
    changeovers: [{ from: 'X', to: 'Y', minutes: 5, machine: 'M1' }],
  },
})

describe('jobs', () => {
  it('keep a due date on a Saturday as typed, and count working minutes to it', () => {
    const edited = changeJob(SHOP, 'B', { due: DAY + 60 })
    expect(edited.jobs[1].due).toBe(480)
    expect(toClockTime(edited).clockTime.jobs[1].due).toBe(DAY + 60)
    expect(edited.jobs[0]).toEqual(SHOP.jobs[0])
  })

  it('are released at any start when the list gives no release, and otherwise keep their dates', () => {
    const earlier = '2027-03-25 06:00'
    expect(setStart(SHOP, earlier).jobs[1]).toMatchObject({ release: 0, due: 480 + 120 })
    const withRelease = addJob(SHOP, { id: 'C', weight: 1, release: 60, times: [1, 1] })
    expect(setStart(withRelease, earlier).jobs.map(({ release }) => release)).toEqual([480, 480, 540])
  })

  it('keep their pinned start when the period length changes', () => {
    expect(validateInstance(setPeriodLength(SHOP, 60)).jobs[0].pin).toEqual({ machine: 'M1', start: 240 })
    expect(setPeriodLength(SHOP, undefined).loadMax).toBeUndefined()
  })
})

describe('machines', () => {
  it('take the times and changeovers of the one they are like', () => {
    const edited = addMachine(SHOP, { id: 'M3' }, 'M1', 2)
    expect(edited.jobs.map(({ times }) => times[2])).toEqual([30, 15])
    expect(edited.changeovers?.map(({ machine }) => machine)).toEqual(['M1', 'M3'])
    expect(addMachine(SHOP, { id: 'M3' }).jobs[1].times).toEqual([30, 40, null])
  })

  it('take their pins and changeovers along to a new id', () => {
    const edited = validateInstance(changeMachine(SHOP, 'M1', { id: 'Drill' }))
    expect([edited.jobs[0].pin?.machine, edited.changeovers?.[0].machine]).toEqual(['Drill', 'Drill'])
  })

  it('cannot go while a job depends on them', () => {
    expect(validateInstance(removeMachine(SHOP, 'M2')).jobs[1].times).toEqual([30])
    expect(() => removeMachine(SHOP, 'M1')).toThrow('Machine M1 still has pinned jobs: A.')
    const unpinned = changeJob(SHOP, 'A', { pin: undefined })
    expect(() => validateInstance(removeMachine(unpinned, 'M1'))).toThrow('Job A: no machine can run it')
  })

  it('keep downtime that lies in a weekend, and refuse a backward window', () => {
    const saturday = { machine: 'M2', from: DAY, to: DAY + 60 }
    const edited = setDowntime(SHOP, [saturday])
    expect(edited.machines[1].downtime).toBeUndefined()
    expect(downtimeOf(toClockTime(edited).clockTime)).toEqual([saturday])
    expect(() => setDowntime(SHOP, [{ machine: 'M2', from: 60, to: 30 }])).toThrow('must end after')
  })
})

it("sets and removes a changeover without touching another machine's", () => {
  const forAll = { from: 'X', to: 'Y' }
  const edited = setChangeover(setChangeover(SHOP, forAll, 9), forAll, 7)
  expect(edited.changeovers).toEqual([...SHOP.changeovers!, { ...forAll, minutes: 7 }])
  expect(setChangeover(edited, forAll, undefined).changeovers).toEqual(SHOP.changeovers)
})

it('states every job anew after an edit of the job or of the calendar', () => {
  const aroundTheClock = { ...SHOP, calendar: { start: '2027-03-26 06:00' } }
  for (const instance of [SHOP, changeJob(SHOP, 'B', { due: 4 * DAY }), aroundTheClock, SHOP]) {
    expect(statedOf(instance)).toEqual(toClockTime(instance).clockTime)
  }
})

describe('steps and tools', () => {
  const step = (id, more = {}) => ({ id, weight: 1, release: 0, times: [10], ...more })
  const ROUTED = {
    machines: [{ id: 'M1' }],
    tools: [{ id: 'T1', count: 2 }],
    jobs: [
      step('10', { tools: ['T1'] }),
      step('20', { after: [{ job: '10', wait: 30 }] }),
      step('30', { after: [{ job: '20' }, { job: '10', wait: 5 }] }),
    ],
  }

  it('follow a renamed job, and close up over a removed one', () => {
    expect(settleEdit(changeJob(ROUTED, '10', { id: 'Cut' })).jobs[1].after).toEqual([
      { job: 'Cut', wait: 30 },
    ])
    expect(settleEdit(removeJob(ROUTED, '20')).jobs[1].after).toEqual([{ job: '10', wait: 30 }])
    expect(settleEdit(removeJob(ROUTED, '10')).jobs[0].after).toBeUndefined()
  })

  it('follow a renamed tool, and let go of a removed one', () => {
    expect(settleEdit(changeTool(ROUTED, 'T1', { id: 'Mould' })).jobs[0].tools).toEqual(['Mould'])
    const { tools, jobs } = settleEdit(removeTool(ROUTED, 'T1'))
    expect([tools, jobs[0].tools]).toEqual([undefined, undefined])
  })
})

describe("a machine's own hours", () => {
  const LATE = [1, 2, 3, 4, 5].map((day) => ({ day, from: '06:00', to: '22:00' }))
  const saturday = { from: '2027-03-27 06:00', to: '2027-03-27 10:00', machines: ['M2'] }
  const OWN = withHours(setOwnWeek(SHOP, 'M2', LATE), { overtime: [saturday] })

  it('give the others breaks, a new machine too, and go without a trace', () => {
    expect(OWN.machines[0].breaks?.[0]).toEqual({ from: 480, to: 1200 })
    expect(settleEdit(addMachine(OWN, { id: 'M3' }, 'M1')).machines[2].breaks?.[0]).toEqual({
      from: 480,
      to: 1200,
    })
    const back = withHours(setOwnWeek(OWN, 'M2', undefined), { overtime: [] })
    expect([back.calendar, back.machines]).toEqual([SHOP.calendar, SHOP.machines])
  })

  it('follow a new id, as its progress does', () => {
    const started = {
      ...changeJob(OWN, 'B', { progress: { machine: 'M2', start: 0, remaining: 5 } }),
      now: 10,
    }
    const { calendar, jobs, machines } = settleEdit(changeMachine(started, 'M2', { id: 'Laser' }))
    expect(calendar).toMatchObject({
      machineShifts: [{ machine: 'Laser' }],
      overtime: [{ machines: ['Laser'] }],
    })
    expect([jobs[1].progress?.machine, machines[1].breaks]).toEqual(['Laser', undefined])
    expect(() => removeMachine(started, 'M2')).toThrow(
      'Machine M2 has jobs that are finished or under way: B.',
    )
  })

  it('leave with the machine, and the due dates keep their dates', () => {
    const { calendar, machines, jobs } = settleEdit(removeMachine(OWN, 'M2'))
    expect([calendar, machines, jobs[0].due]).toEqual([SHOP.calendar, [{ id: 'M1' }], SHOP.jobs[0].due])
  })

  it('cannot be an empty week', () => {
    expect(() => setOwnWeek(SHOP, 'M2', [])).toThrow('The week of M2 has no working time')
    expect(() => withHours(SHOP, { shifts: [] })).toThrow('The week has no working time')
  })
})
