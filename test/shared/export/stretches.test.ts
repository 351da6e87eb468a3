import fc from 'fast-check'
import { expect, it } from 'vitest'
import { handoutOf } from '@shared/export/handout'
import { dispatchLists } from '@shared/export/lists'
import { workingDays } from '@shared/export/stretches'
import type { Instance } from '@shared/model/instance'
import { randomInstance } from '../../support/instances'
import { DATED, resultOf } from './shop'

const labelsOf = (instance: Instance, finish: number) =>
  workingDays(instance, finish).map(({ label, shifts }) => [
    label,
    ...shifts.map((shift) => shift.label.slice(-14)),
  ])

it('offers the working days up to the finish, and no weekend', () => {
  expect(labelsOf(DATED, 165)).toEqual([
    ['Fri 26 Mar', '08:00 to 16:00'],
    ['Mon 29 Mar', '08:00 to 16:00'],
  ])
})

it('offers three shifts around the clock, and the night shift that is under way', () => {
  expect(labelsOf({ calendar: { start: '2027-01-12 02:00' }, machines: [], jobs: [] }, 800)).toEqual([
    ['Mon 11 Jan', '22:00 to 06:00'],
    ['Tue 12 Jan', '06:00 to 14:00', '14:00 to 22:00'],
  ])
})

it('offers overtime as a shift', () => {
  const calendar = { ...DATED.calendar!, overtime: [{ from: '2027-03-27 07:00', to: '2027-03-27 11:00' }] }
  expect(labelsOf({ ...DATED, calendar }, 165)[1]).toEqual(['Sat 27 Mar', '07:00 to 11:00'])
})

it('puts every unfinished job on the list of some stretch, under any rules', () =>
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const instance = randomInstance(seed, { allRules: true })
      const { plan, measures } = resultOf(instance)
      const listed = (stretch?) =>
        dispatchLists(handoutOf(instance, plan, { stretch })).flatMap(({ jobs }) =>
          jobs.map(({ job }) => job.id),
        )
      const length = Math.max(measures.finish, instance.now ?? 0) / 4 + 1
      const quarters = [0, 1, 2, 3].map((at) => ({ from: at * length, to: (at + 1) * length, label: '' }))
      const open = new Set(instance.jobs.filter((job) => job.progress?.end === undefined).map(({ id }) => id))
      expect(new Set(listed())).toEqual(open)
      expect(new Set(quarters.flatMap(listed))).toEqual(open)
    }),
    { seed: 1, numRuns: 60 },
  ))
