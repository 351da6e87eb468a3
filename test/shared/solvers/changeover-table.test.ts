import { expect, test } from 'vitest'
import { changeoverTimes } from '@shared/model/changeovers'
import type { Instance } from '@shared/model/instance'
import { ChangeoverTable } from '@shared/solvers/changeover-table'

test.each([10, 1700, 3000])(
  'agrees with the model on %d families, however many of its sets fit in memory',
  (count) => {
    const machines = ['M1', 'M2', 'M3', 'M4'].map((id) => ({ id }))
    const general = Array.from({ length: count }, (_, at) => ({
      from: `F${at}`,
      to: `F${(at + 1) % count}`,
      minutes: 1 + at,
    }))
    const own = ['M1', 'M2', 'M3'].map((machine, at) => ({ ...general[at], minutes: 50 * at, machine }))
    const families = ['F0', 'F1', 'F2', 'F3', 'F4', 'unnamed', undefined]
    const jobs = families.map((family, at) => ({
      id: `J${at}`,
      weight: 1,
      release: 0,
      family,
      times: [1, 1, 1, 1],
    }))
    const instance: Instance = { machines, jobs, changeovers: [...own, ...general] }
    const [table, minutesOn] = [new ChangeoverTable(instance), changeoverTimes(instance)]
    machines.forEach(({ id }, machine) => {
      const found = [...table.familyOf].map((from) =>
        [...table.familyOf].map((to) => table.minutes(machine, from, to)),
      )
      expect(found).toEqual(families.map((from) => families.map((to) => minutesOn(id, from, to))))
    })
  },
)
