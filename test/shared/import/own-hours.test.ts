import { describe, expect, it } from 'vitest'
import { problems, read, START } from './support'

const Jobs = 'Job | Due | M1 | M2\nA | 600 | 30 | 45'
const calendarOf = (sheets) => read({ Jobs, ...sheets }, START).instance.calendar!
const weekOf = (shifts) =>
  shifts
    .filter(({ day }) => day === 1)
    .map(({ from, to }) => `${from}-${to}`)
    .join()

describe("each machine's own shifts", () => {
  it.each([
    [
      'a row each',
      {
        Shifts:
          'Machine | Days | From | To\nM1 | Mon-Fri | 06:00 | 14:00\nM1 | Mon-Fri | 14:00 | 22:00\nM2 | Mon-Fri | 06:00 | 14:00',
      },
    ],
    [
      'a sheet with no name',
      {
        Sheet2:
          'Maschine | Tag | von | bis\nM1 | Mo-Fr | 06:00 | 14:00\n | Mo-Fr | 14:00 | 22:00\nM2 | Mo-Fr | 06:00 | 14:00',
      },
    ],
    [
      'lists of machines',
      {
        Calendar:
          'Shift | Day | Start | End | Machines\nEarly | Mon | 06:00 | 14:00 | M1, M2\nLate | Mon | 14:00 | 22:00 | M1',
      },
    ],
    [
      'a column for each weekday',
      { Hours: 'Machine | Mon | Tue\nM1 | 06:00-14:00, 14:00-22:00 | off\nM2 | 06:00-14:00 | 06:00-14:00' },
    ],
    [
      'a sheet for each',
      {
        'Shifts M1': 'Day | From | To\nMon | 06:00 | 14:00\nMon | 14:00 | 22:00',
        'Shifts M2': 'Day | From | To\nMon | 06:00 | 14:00',
      },
    ],
    [
      'the sheet of machines',
      {
        Machines:
          'Machine | Days | Working hours\nM1 | Mon-Fri | 06:00-14:00, 14:00-22:00\nM2 | Mon-Fri | 06:00-14:00',
      },
    ],
    [
      'shifts by name',
      {
        Machines: 'Machine | Shifts\nM1 | Early, Late\nM2 | early',
        Shifts: 'Shift | Days | From | To\nEarly | Mon-Fri | 06:00 | 14:00\nLate | Mon-Fri | 14:00 | 22:00',
      },
    ],
  ])('from %s', (_how, sheets) => {
    const { shifts, machineShifts } = calendarOf(sheets)
    expect([shifts, ...machineShifts!.map((week) => week.shifts)].map(weekOf)).toEqual([
      '06:00-14:00,14:00-22:00',
      '06:00-14:00,14:00-22:00',
      '06:00-14:00',
    ])
  })

  it("leave the others the plant's", () => {
    const { shifts, machineShifts } = calendarOf({
      Shifts: 'Machine | Day | From | To\nall | Mon | 06:00 | 22:00\nM2 | Mon | 06:00 | 14:00',
    })
    expect([weekOf(shifts), machineShifts!.map(({ machine }) => machine)]).toEqual(['06:00-22:00', ['M2']])
  })
})

it('reads breaks like downtime, and asks about a daily one', () => {
  const { machines } = read({ Jobs, Breaks: 'Machine | From (min) | To (min)\nM2 | 5 | 9' }).instance
  expect(machines).toEqual([{ id: 'M1' }, { id: 'M2', breaks: [{ from: 5, to: 9 }] }])
  expect(problems({ Jobs, Breaks: 'Machine | From | To\nall | 12:00 | 12:30' })).toEqual([
    expect.stringContaining('daily break'),
  ])
})

describe('dated hours', () => {
  const SATURDAY = { from: '2027-03-27 06:00', to: '2027-03-27 12:00', machines: ['M1'] }
  const MONDAY = { from: '2027-03-29 00:00', to: '2027-03-30 00:00', machines: ['M2'] }
  it.each([
    [
      {
        Overtime: 'Date | From | To | Machine\n2027-03-27 | 06:00 | 12:00 | M1',
        Closures: 'Machine | Date\nM2 | 2027-03-29',
      },
    ],
    [
      {
        Überstunden: 'Maschine | Von | Bis\nM1 | 27.03.2027 06:00 | 27.03.2027 12:00',
        Holidays: 'Date | Machine\n29.03.2027 | M2',
      },
    ],
    [
      {
        Exceptions:
          'Date | Type | From | To | Machine\n2027-03-27 | overtime | 06:00 | 12:00 | M1\n2027-03-29 | closed | | | M2',
      },
    ],
  ])('from %j', (sheets) => {
    expect(calendarOf(sheets)).toMatchObject({ overtime: [SATURDAY], closures: [MONDAY] })
  })

  it('with no machine are for all', () => {
    const { overtime } = calendarOf({
      Overtime: 'Machine | Date | From | To\nM1 | 2027-03-27 | 06:00 | 12:00\n | 2027-03-28 | 22:00 | 02:00',
    })
    expect(overtime![1]).toEqual({ from: '2027-03-28 22:00', to: '2027-03-29 02:00' })
  })

  it.each([
    [{ Overtime: 'Date | From | To\n2027-03-27' }, /row 2: overtime needs/],
    [{ Overtime: 'Date | From | To | Machine\n2027-03-27 | 06:00 | 12:00 | M9' }, /"M9"/],
    [{ Overtime: 'Date | Machine\n2027-03-27 | M1' }, /overtime needs/],
  ])('%j is refused', (sheets, expected) => {
    expect(problems({ Jobs, ...sheets }, START)).toEqual([expect.stringMatching(expected)])
  })
})
