import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { withBreaks } from '@shared/model/breaks'
import { createClock } from '@shared/model/calendar'
import { toClockTime, toPlanTime, withCalendar } from '@shared/model/clock-time'
import type { Calendar, Instance } from '@shared/model/instance'
import { instanceToJson, parseInstance } from '@shared/model/instance-json'
import { MachineTime } from '@shared/model/machine-time'
import { validateInstance } from '@shared/model/validate'
import { formatWallClock, parseWallClock } from '@shared/model/wall-clock'

const weekdays = (from: string, to: string) => [1, 2, 3, 4, 5].map((day) => ({ day, from, to }))
/** It starts on a Monday. */
const calendar: Calendar = {
  start: '2027-05-10 06:00',
  shifts: weekdays('06:00', '22:00'),
  machineShifts: [{ machine: 'Early', shifts: weekdays('06:00', '14:00') }],
}
const shopWith = (changes: Partial<Calendar>, more: Partial<Instance> = {}): Instance =>
  toPlanTime({
    clockTime: {
      calendar: { ...calendar, ...changes },
      machines: [{ id: 'Both' }, { id: 'Early' }],
      jobs: [{ id: 'A', weight: 1, release: 0, times: [600, 600] }],
      ...more,
    },
  })

function endOn(shop: Instance, machine: number, minutes: number): string {
  const time = MachineTime.of(shop.machines[machine])
  const end = time.endOf(time.firstStart(0, minutes), minutes)
  return formatWallClock(createClock(shop.calendar!).toWallClock(end, 'end'))
}

describe("a machine's own hours", () => {
  it('are breaks while the others work', () => {
    const shop = shopWith({})
    expect(shop.machines[0].breaks).toBeUndefined()
    expect(shop.machines[1].breaks![0]).toEqual({ from: 480, to: 960 })
    expect([endOn(shop, 0, 600), endOn(shop, 1, 600)]).toEqual(['2027-05-10 16:00', '2027-05-11 08:00'])
  })

  it('take in overtime on a closed day, for those machines alone', () => {
    const shop = shopWith({
      overtime: [{ from: '2027-05-15 08:00', to: '2027-05-15 12:00', machines: ['Early'] }],
    })
    expect(endOn(shop, 1, 5 * 480 + 60)).toBe('2027-05-15 09:00')
    expect(endOn(shop, 0, 5 * 960 + 60)).toBe('2027-05-17 07:00')
  })

  it('leave out closures, over which overtime wins', () => {
    const shop = shopWith({
      closures: [{ from: '2027-05-10 00:00', to: '2027-05-12 00:00' }],
      overtime: [{ from: '2027-05-11 10:00', to: '2027-05-11 11:00', machines: ['Both'] }],
    })
    expect([endOn(shop, 0, 30), endOn(shop, 0, 90), endOn(shop, 1, 30)]).toEqual([
      '2027-05-11 10:30',
      '2027-05-12 06:30',
      '2027-05-12 06:30',
    ])
  })

  it('never end a job later for more overtime', () => {
    const start = parseWallClock(calendar.start)!
    fc.assert(
      fc.property(
        fc.nat(20_000),
        fc.nat(2000),
        fc.nat(1),
        fc.integer({ min: 1, max: 9000 }),
        (from, length, machine, work) => {
          const [begins, ends] = [start + from, start + from + length + 1].map(formatWallClock)
          const more = shopWith({ overtime: [{ from: begins, to: ends, machines: ['Early'] }] })
          if (machine === 0) expect(endOn(more, 0, work)).toBe(endOn(shopWith({}), 0, work))
          else expect(endOn(more, 1, work) <= endOn(shopWith({}), 1, work)).toBe(true)
        },
      ),
      { seed: 1, numRuns: 60 },
    )
  })

  it('survive a file and clock time, beside the breaks that were stated', () => {
    const lunch = { from: 240, to: 270 }
    const shop = shopWith({}, { machines: [{ id: 'Both' }, { id: 'Early', breaks: [lunch] }] })
    const json = JSON.parse(instanceToJson(shop))
    expect(json.version).toBe(2)
    expect(parseInstance(json)).toEqual(shop)
    expect(withBreaks(shop)).toEqual(shop)
    expect(toClockTime(shop).clockTime.machines[1].breaks).toEqual([lunch])
    expect(withCalendar(shop, { ...calendar, machineShifts: [] }).machines[1].breaks).toEqual([lunch])
  })

  it('keep progress that was reported in closed hours', () => {
    const progress = { machine: 'Both', start: 1000, end: 1100 }
    const shop = shopWith(
      {},
      { now: 1500, jobs: [{ id: 'A', weight: 1, release: 0, times: [9, 9], progress }] },
    )
    expect(validateInstance(shop).jobs[0].progress).toEqual({ machine: 'Both', start: 960, end: 960 })
    expect(toClockTime(shop).clockTime.jobs[0].progress).toEqual(progress)
  })

  it.each<[string, Partial<Calendar>]>([
    [
      'name the unknown machine Lathe',
      { machineShifts: [{ machine: 'Lathe', shifts: weekdays('06:00', '14:00') }] },
    ],
    ['The week of Early has no working time', { machineShifts: [{ machine: 'Early', shifts: [] }] }],
    ['must end after it begins', { overtime: [{ from: '2027-05-15 08:00', to: '2027-05-15 07:00' }] }],
    ['"Saturday" is not a date', { closures: [{ from: 'Saturday', to: '2027-05-15 07:00' }] }],
  ])('are refused: %s', (message, changes) => {
    expect(() => validateInstance(shopWith(changes))).toThrow(message)
  })
})
