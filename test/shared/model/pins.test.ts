import { expect, test } from 'vitest'
import type { Instance, Job } from '@shared/model/instance'
import { placePins } from '@shared/model/pins'

const job = (id: string, family: string, times: Job['times'], pin?: Job['pin']): Job => ({
  id,
  family,
  times,
  pin,
  weight: 1,
  release: 0,
})

/** Each pinned job ends before the downtime only if a job of its own family has run before it. */
const shop: Instance = {
  machines: ['M1', 'M2'].map((id) => ({ id, initialFamily: 'A', downtime: [{ from: 60, to: 70 }] })),
  changeovers: [{ from: 'A', to: 'B', minutes: 20 }],
  jobs: [
    job('P1', 'B', [10, 10], { machine: 'M1', start: 50 }),
    job('P2', 'B', [10, 10], { machine: 'M2', start: 50 }),
    job('either', 'B', [5, 5]),
    job('first only', 'B', [9, null]),
  ],
}

test('pins that need a short changeover each get a job to lead them', () => {
  const leaders = placePins(shop)
    .slice(2)
    .map(({ job, machine }) => [job, machine])
  expect(leaders).toEqual([
    ['first only', 'M1'],
    ['either', 'M2'],
  ])
})

test('pins are refused when there are too few such jobs', () => {
  expect(() => placePins({ ...shop, jobs: shop.jobs.slice(0, 3) })).toThrow(
    'Job P2 is pinned so that it overlaps downtime',
  )
})
