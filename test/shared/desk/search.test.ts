import { findJobs } from '@shared/desk/search'
import { expect, test } from 'vitest'
import { given, job, machines } from './support'

test("finds by id, family and the planner's columns, with an exact id first", () => {
  const jobs = [
    job('J10', [1], { family: 'Flex' }),
    job('J1', [1]),
    job('K', [1], { extra: { Customer: 'Reflex Ltd' } }),
  ]
  const schedule = given(
    { machines: machines(1), jobs },
    ['J10', 'M1', 0, 1],
    ['J1', 'M1', 1, 2],
    ['K', 'M1', 2, 3],
  )
  const find = (query: string) => findJobs(schedule, query).map(({ job }) => job.id)
  expect(find(' j1')).toEqual(['J1', 'J10'])
  expect(find('flex')).toEqual(['J10', 'K'])
  expect(find('')).toEqual(['J10', 'J1', 'K'])
})
