import { describe, expect, it } from 'vitest'
import { changeoverTimes } from '@shared/model/changeovers'
import { problems, read, START } from './support'

const Jobs = 'Job | Due | Family | M1 | M2\nJ1 | 600 | Rigid | 30 | 45\nJ2 | 900 | Flex | 60 |'
const withSheets = (sheets, options?) => read({ Jobs, ...sheets }, options).instance

describe('working hours', () => {
  it.each([
    [
      'a row a shift',
      {
        Shifts:
          'Day | Start | End\nMonday | 06:00 | 14:00\n | 22:00 | 06:00\nTue | 6:00 AM | 2:00 PM\nTue | 22 | 6\nSunday | closed',
      },
    ],
    [
      'a range of days',
      {
        Schichten:
          'Schicht | Tage | Von | Bis\nFrüh | Mo-Di | 6.00 Uhr | 14.00 Uhr\nNacht | Mo, Di | 22:00 | 06:00',
      },
    ],
    [
      'spans in one cell',
      { Horaires: 'Jour | Horaires\ndu lundi au mardi | 6h00-14h00, 22h-6h\nsamedi | fermé' },
    ],
    [
      'two pairs of columns',
      { Data: 'Día | Desde | Hasta | Desde | Hasta\nlunes a martes | 06:00 | 14:00 | 22:00 | 06:00' },
    ],
    [
      'a column a weekday',
      {
        Calendar:
          'Shift | From | To | Mon | Tue | Wed\nEarly | 06:00 | 14:00 | x | x\nNight | 22:00 | 06:00 | x | x',
      },
    ],
    [
      'spans under weekdays',
      {
        Shifts:
          'Shift | Mon | Tue | Wed\nEarly | 06:00-14:00 | 06:00-14:00 | -\nNight | 22:00-06:00 | 22:00-06:00',
      },
    ],
  ])('as %s', (_how, sheets) => {
    const shifts = withSheets(sheets, START).calendar!.shifts!.map(
      ({ day, from, to }) => `${day} ${from} ${to}`,
    )
    expect(shifts.sort()).toEqual(['1 06:00 14:00', '1 22:00 06:00', '2 06:00 14:00', '2 22:00 06:00'])
  })

  it('turn dates into working minutes, past a weekend and a holiday', () => {
    const { jobs, calendar } = read(
      {
        Jobs: 'Job | Due | M1\nA | 2027-03-30 08:00 | 30',
        Hours: 'Day | From | To\nMon-Fri | 06:00 | 14:00',
        Feiertage: 'Name | Von | Bis\nOstern | 28.03.2027 | 29.03.2027',
      },
      START,
    ).instance
    expect(calendar!.holidays).toEqual(['2027-03-28', '2027-03-29'])
    expect(jobs[0].due).toBe(600)
  })

  it('take a bare list of holidays', () => {
    expect(
      withSheets({ Holidays: '2027-03-29 | Easter Monday\n2027-05-01' }, START).calendar!.holidays,
    ).toEqual(['2027-03-29', '2027-05-01'])
  })
})

describe('downtime', () => {
  it.each([
    ['minutes', { Downtime: 'Machine | From | To\nM2 | 120 | 240' }],
    [
      'dates',
      { Wartung: 'Maschine | Beginn | Ende | Grund\nm2 | 26.03.2027 08:00 | 26.03.2027 10:00 | Spindel' },
    ],
    ['a start and a duration', { Arrêts: 'Machine | Début | Durée (h)\nM2 | 2027-03-26 08:00 | 2' }],
    ['a day and its hours', { Other: 'Machine | Date | From | To\nM2 | 2027-03-26 | 08:00 | 10:00' }],
  ])('in %s', (_how, sheets) => {
    expect(withSheets(sheets, START).machines).toEqual([
      { id: 'M1' },
      { id: 'M2', downtime: [{ from: 120, to: 240 }] },
    ])
  })

  it('of all machines for a whole day', () => {
    const { machines } = withSheets({ Maintenance: 'Machine | Date\nall | 2027-03-27' }, START)
    expect(machines.map(({ downtime }) => downtime)).toEqual(Array(2).fill([{ from: 1080, to: 2520 }]))
  })
})

describe('changeovers', () => {
  it.each([
    ['a list', { Changeovers: 'From | To | Minutes\nRigid | Flex | 30\nflex | RIGID | 15' }],
    [
      'a list on any sheet',
      { Sheet2: 'From family | To family | Setup time (h)\nRigid | Flex | 0.5\nFlex | Rigid | 0.25' },
    ],
    ['a French list', { Changements: 'De | À | Temps\nRigid | Flex | 30\nFlex | Rigid | 15' }],
    ['a list with "any"', { Setups: 'From | To | Changeover\n* | * | 15\nRigid | Flex | 30' }],
    [
      'a matrix',
      { Rüstmatrix: 'Rüstzeiten in Minuten\n\nvon \\ nach | Rigid | Flex\nRigid | - | 30\nFlex | 15 | x' },
    ],
    ['a matrix with no corner or name', { Sheet2: ' | Rigid | Flex\nRigid | 0 | 30\nFlex | 15 | 0' }],
    ['a matrix the other way round', { Setup: 'To \\ From (h) | Rigid | Flex\nRigid | | 0.25\nFlex | 0.5' }],
    [
      'a list of numbered families',
      {
        Jobs: Jobs.replace('Rigid', '1').replace('Flex', '2'),
        Setups: 'From | To | Time\n3 | 2 | 1\n1 | 2 | 30\n2 | 1 | 15',
      },
    ],
    ['a matrix by job', { Setup: ' | J1 | J2\nJ1 | 0 | 30\nJ2 | 15 | 0' }],
    [
      'a list for a machine',
      {
        Setups:
          'Machine | From | To | Time\nM1 | Rigid | Flex | 30\n | Flex | Rigid | 15\n | Rigid | Flex | 99',
      },
    ],
    [
      'a sheet for each machine',
      {
        'Setup M1': ' | Rigid | Flex\nRigid | | 30\nFlex | 15',
        'Setup M2': ' | Rigid | Flex\nRigid | | 1\nFlex | 2',
      },
    ],
  ])('from %s', (_how, sheets) => {
    const instance = withSheets(sheets)
    const [first, second] = instance.jobs.map(({ family }) => family)
    const minutes = changeoverTimes(instance)
    expect([minutes('M1', first, second), minutes('M1', second, first), minutes('M1', first, first)]).toEqual(
      [30, 15, 0],
    )
  })

  it('go by any column that holds their names', () => {
    const { jobs } = read({
      Jobs: 'Job | Colour | Due | M1\nJ1 | A | 5 | 5\nJ2 | B | 5 | 5',
      Setup: 'From | A | B\nA | 0 | 7\nB | 9 | 0',
    }).instance
    expect(jobs.map(({ family }) => family)).toEqual(['A', 'B'])
  })
})

it('reads pins from columns and from a sheet', () => {
  const Jobs = 'Job | Due | M1 | M2 | Fixed machine\nJ1 | 600 | 30 | 45 | M2\nJ2 | 900 | 60 |'
  const { jobs } = read({ Jobs, Pins: 'Job | Machine | Start\nJ2 | M1 | 2027-03-26 07:00' }, START).instance
  expect(jobs.map(({ pin }) => pin)).toEqual([{ machine: 'M2' }, { machine: 'M1', start: 60 }])
})

it.each([
  [{ Shifts: 'Day | From | To\nFunday | 06:00 | 14:00' }, /A2.*"Funday"/],
  [{ Shifts: 'Day | From | To\nMonday | 06:00 | 25:00' }, /C2.*"25:00"/],
  [{ Shifts: 'Day | From | To\nMonday | closed' }, /no working time/],
  [{ Downtime: 'Machine | From | To\nM9 | 1 | 2' }, /A2.*"M9"/],
  [{ Downtime: 'Machine | From | To\nM1 | 5 | 2' }, /C2.*end after/],
  [{ Downtime: 'Machine | Reason\nM1 | spindle' }, /Downtime: no column/],
  [{ Changeovers: 'From | To | Time\nRigid | Flex | 5\nRigid | Flex | 6' }, /C3.*also given as 5/],
  [{ Pins: 'Job | Machine\nJ9 | M1' }, /A2.*"J9"/],
  [{ Pins: 'Job | Machine\nJ2 | M2' }, /cannot run job J2/],
  [{ Pins: 'Job | Machine | Start\nJ1 | M1 | 0\nJ2 | M1 | 10' }, /J1 and J2 overlap/],
])('refuses %j', (sheets, expected) => {
  expect(problems({ Jobs, ...sheets }, START)).toEqual([expect.stringMatching(expected)])
})
