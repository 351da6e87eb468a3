import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { InputError } from '@shared/model/input-error'
import { instanceToJson, parseInstance } from '@shared/model/instance-json'
import { instanceArbitrary } from '../../support/instances'

const job = { id: 'J1', times: [5] }
const file = { format: 'loadmax-instance', version: 1, machines: [{ id: 'M1' }], jobs: [job] }
const withJob = (change: object) => ({ ...file, jobs: [{ ...job, ...change }] })
const pinned = (id: string, start: number) => ({ id, times: [5], pin: { machine: 'M1', start } })

describe('an instance file', () => {
  test('of version 1 opens whole', () => {
    const sample = JSON.parse(readFileSync('test/fixtures/instances/version-1.json', 'utf8'))
    expect(JSON.parse(instanceToJson(parseInstance(sample)))).toEqual(sample)
  })

  test('reads null as left out', () => {
    const { jobs, loadMax } = parseInstance({
      ...withJob({ weight: null, release: null, due: null }),
      loadMax: null,
    })
    expect({ jobs, loadMax }).toEqual({ jobs: [{ ...job, weight: 1, release: 0 }] })
  })

  test('reads back what was written', () => {
    const property = fc.property(instanceArbitrary({ maxJobs: 10 }), (instance) => {
      expect(parseInstance(JSON.parse(instanceToJson(instance)))).toEqual(instance)
    })
    fc.assert(property, { seed: 1 })
  })

  test.each<[string, unknown]>([
    ['not an instance file', null],
    ['from a newer Loadmax', { ...file, version: 3 }],
    ['jobs[0].times[0] (J1)', withJob({ times: ['5'] })],
    ['Job J1: it has 2 times for 1 machines', withJob({ times: [1, 2] })],
    ['Job J1: no machine can run it', withJob({ times: [null] })],
    ['Job J1: its time on M1 is -1', withJob({ times: [-1] })],
    ['Job J1: its weight is -2', withJob({ weight: -2 })],
    ['More than one job has the id J1', { ...file, jobs: [job, job] }],
    ['There is no machine', { ...file, machines: [] }],
    ['The period length is 0', { ...file, periodLength: 0 }],
    ['(loadMax) is 1.5', { ...file, loadMax: 1.5 }],
    ['beyond the limit of 100,000 periods', { ...withJob({ release: 1e6 }), periodLength: 1 }],
    [
      'Job J1: no machine is free for it',
      { ...file, periodLength: 1, machines: [{ id: 'M1', availableAt: 1e9 }] },
    ],
    ['The pins of jobs A and B overlap on M1', { ...file, jobs: [pinned('A', 0), pinned('B', 4)] }],
    ['Job A is pinned before its release', { ...file, jobs: [{ ...pinned('A', 0), release: 1 }] }],
    [
      'Job A is pinned so that it overlaps downtime',
      { ...file, machines: [{ id: 'M1', downtime: [{ from: 3, to: 9 }] }], jobs: [pinned('A', 0)] },
    ],
    [
      'Jobs A, B are pinned in period 1, and the AGV carries 1',
      { ...file, periodLength: 60, loadMax: 1, jobs: [pinned('A', 0), pinned('B', 20)] },
    ],
  ])('is refused: %s', (message, json) => {
    expect(() => parseInstance(json)).toThrow(InputError)
    expect(() => parseInstance(json)).toThrow(message)
  })
})
