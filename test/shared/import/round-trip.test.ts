import fc from 'fast-check'
import { expect, it } from 'vitest'
import { instanceToWorkbook, templateWorkbook } from '@shared/import/write/instance-workbook'
import { TEMPLATE } from '@shared/import/write/template'
import { withCalendar } from '@shared/model/clock-time'
import type { Instance } from '@shared/model/instance'
import { instanceArbitrary, randomInstance } from '../../support/instances'
import { digest, essenceOf, read } from './support'

const through = async (instance: Instance) => read(await instanceToWorkbook(instance)).instance
const plain = (instance: Instance) => ({
  ...instance,
  changeovers: instance.changeovers?.length ? instance.changeovers : undefined,
})

it('reads the template as the instance that it shows, and leaves only its notes unread', async () => {
  const { instance, notices } = read(await templateWorkbook())
  expect(instance).toEqual(TEMPLATE)
  expect(notices).toEqual([expect.stringContaining('end of that day'), 'Sheets not read: "Notes".'])
})

it('imports a written instance unchanged', async () => {
  await fc.assert(
    fc.asyncProperty(instanceArbitrary({ maxJobs: 8 }), async (instance) => {
      expect(await through(instance)).toEqual(plain(instance))
    }),
    { seed: 4, numRuns: 40 },
  )
})

it('imports a dated instance unchanged', async () => {
  const calendar = { ...TEMPLATE.calendar!, start: '2027-03-25 21:30' }
  await fc.assert(
    fc.asyncProperty(instanceArbitrary({ maxJobs: 8, fractions: false }), async (instance) => {
      expect(await through({ ...instance, calendar })).toEqual(plain({ ...instance, calendar }))
    }),
    { seed: 4, numRuns: 15 },
  )
})

it('imports steps, waits, tools, breaks, unserved machines and progress unchanged', async () => {
  for (let seed = 0; seed < 60; seed++) {
    const instance = randomInstance(seed, { allRules: true, maxJobs: 8, pins: false })
    expect(essenceOf(await through(instance)), `seed ${seed}`).toEqual(essenceOf(instance))
  }
})

it("imports machines' own hours, overtime and closures unchanged", async () => {
  const instance = withCalendar(TEMPLATE, {
    ...TEMPLATE.calendar!,
    machineShifts: [
      { machine: 'Bench 1', shifts: [1, 2].map((day) => ({ day, from: '08:00', to: '16:30' })) },
    ],
    overtime: [{ from: '2027-03-27 06:00', to: '2027-03-28 00:00', machines: ['Press 1', 'Press 2'] }],
    closures: [{ from: '2027-03-23 12:00', to: '2027-03-23 14:00' }],
  })
  expect(await through(instance)).toEqual(instance)
})

it('keeps names that look like something else', async () => {
  const machines = ['Price', '7', 'Due', 'Oven (h)', 'a, b', 'all'].map((id) => ({
    id,
    downtime: [{ from: 1, to: 2 }],
  }))
  const extra = { Priority: 'High', 'Drill 9': 4, Start: '007', constructor: 'toString', Rush: 1 }
  const jobs = ['=1+1', '007', '-', '<b>', '_x0041_', 'Job'].map((id) => ({
    id,
    weight: 1,
    release: 0,
    due: 5,
    extra,
    times: machines.map(() => 1),
  }))
  expect(await through({ name: 'Capacity: 5', machines, jobs })).toEqual({
    name: 'Capacity: 5',
    machines,
    jobs,
  })
})

it('reads one list the same in any layout, order of columns, separator and letter case', () => {
  const job = fc.record({
    weight: fc.integer({ min: 1, max: 40 }).map((quarters) => quarters / 4),
    due: fc.nat(5000),
    times: fc.tuple(
      fc.integer({ min: 2, max: 300 }),
      fc.option(fc.integer({ min: 2, max: 300 })),
      fc.integer({ min: 2, max: 300 }),
    ),
  })
  const layout = fc.record({
    shape: fc.constantFrom('wide', 'long', 'transposed'),
    names: fc.constantFrom(
      ['Job', 'Weight', 'Due', 'Price', 'Machine', 'Time'],
      ['AUFTRAG', 'GEWICHT', 'FÄLLIG', 'PREIS', 'MASCHINE', 'DAUER'],
      ['commande', 'poids', 'échéance', 'prix', 'poste', 'durée'],
    ),
    order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
    separator: fc.constantFrom(';', '\t', ',', '|'),
    blank: fc.constantFrom('', '-', 'n/a'),
    hasTitle: fc.boolean(),
    margin: fc.nat(2),
  })
  fc.assert(
    fc.property(
      fc.array(job, { minLength: 1, maxLength: 6 }),
      layout,
      (jobs, { shape, names, order, separator, blank, hasTitle, margin }) => {
        const machines = ['Drill 1', 'Drill 2', 'Drill 3']
        const own = (fields) => order.map((at) => fields[at])
        const fieldsOf = ({ weight, due }, at) =>
          own([`00${at}`, separator === ';' ? String(weight).replace('.', ',') : weight, due, 99 + at])
        const wide = [
          [...own(names), ...machines],
          ...jobs.map((job, at) => [...fieldsOf(job, at), ...job.times.map((time) => time ?? blank)]),
        ]
        const long = [
          [...own(names), ...names.slice(4)],
          ...jobs.flatMap((job, at) =>
            job.times.map((time, machine) => [...fieldsOf(job, at), machines[machine], time ?? blank]),
          ),
        ]
        const rows = { wide, long, transposed: wide[0].map((_, at) => wide.map((row) => row[at])) }[shape]
        const text = [...(hasTitle ? [['Open orders'], []] : []), ...rows]
          .map((row) => [...Array(margin).fill(''), ...row].join(separator))
          .join('\r\n')
        const lines = jobs.map(({ weight, due, times }, at) =>
          [`00${at}`, weight, 0, due, ...times.map((time) => time ?? '-')].join(' '),
        )
        expect(digest(text)).toEqual([machines.join(', '), ...lines])
      },
    ),
    { seed: 4, numRuns: 100 },
  )
})
