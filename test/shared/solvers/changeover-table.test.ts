import { expect, test } from 'vitest'
import { changeoverTimes } from '@shared/model/changeovers'
import { ChangeoverTable } from '@shared/solvers/changeover-table'
import { randomInstance } from '../../support/instances'

const shop = randomInstance(4, { minJobs: 12, maxJobs: 12, changeovers: true })
const unused = Array.from({ length: 2000 }, (_, at) => ({ from: `from ${at}`, to: `to ${at}`, minutes: 1 }))

test.each([
  ['few', shop],
  ['thousands of', { ...shop, changeovers: [...unused, ...shop.changeovers!] }],
])('the table agrees with rule 9 for %s families', (_, instance) => {
  const table = new ChangeoverTable(instance)
  const plain = changeoverTimes(instance)
  instance.machines.forEach(({ id }, machine) => {
    const { jobs } = instance
    const numbered = [...table.familyOf].map((from) =>
      [...table.familyOf].map((to) => table.minutes(machine, from, to)),
    )
    expect(numbered).toEqual(jobs.map((from) => jobs.map((to) => plain(id, from.family, to.family))))
  })
})
