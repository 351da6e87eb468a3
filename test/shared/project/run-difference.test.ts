import { expect, it } from 'vitest'
import { jobsThatDiffer } from '@shared/project/run-difference'

const row = (job, machine, start) => ({ job, machine, period: null, start, end: start + 10 })
const run = (plan, calendar?) => ({ result: { plan }, calendar })

it('lists changes of machine first, then the largest shifts, and leaves out what stayed', () => {
  const a = run([row('Same', 'M1', 0), row('Later', 'M1', 10), row('Over', 'M1', 20), row('Gone', 'M2', 0)])
  const b = run([row('Same', 'M1', 0), row('Later', 'M1', 40), row('Over', 'M2', 20)])
  expect(jobsThatDiffer(a, b).map(({ job, shift }) => [job, shift])).toEqual([
    ['Over', 0],
    ['Later', 30],
    ['Gone', undefined],
  ])
})

it('compares dates, where the runs had other working hours', () => {
  const until = (to) => ({
    start: '2027-03-22 06:00',
    shifts: [1, 2].map((day) => ({ day, from: '06:00', to })),
  })
  const tuesday = run([row('J1', 'M1', 480)], until('14:00'))
  expect(jobsThatDiffer(tuesday, run([row('J1', 'M1', 960)], until('22:00')))).toEqual([])
  expect(jobsThatDiffer(tuesday, run([row('J1', 'M1', 480)], until('22:00')))).toMatchObject([
    { shift: -960 },
  ])
})
