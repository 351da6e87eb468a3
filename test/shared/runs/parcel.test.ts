import { expect, test } from 'vitest'
import { pack, unpack } from '@shared/runs/parcel'
import { runRequestSchema } from '@shared/runs/request-schema'
import { randomInstance } from '../../support/instances'

test('an instance arrives in another process as it was sent', () => {
  for (let seed = 0; seed < 50; seed++) {
    const instance = randomInstance(seed, { allRules: true, maxJobs: 8 })
    const request = runRequestSchema.parse(structuredClone({ instance: pack(instance), settings: {} }))
    expect(unpack(request.instance)).toEqual(instance)
  }
})

test('a parcel whose tables do not fit its jobs is refused', () => {
  const instance = { ...pack(randomInstance(1)), times: new Float64Array(0) }
  expect(runRequestSchema.safeParse({ instance, settings: {} }).success).toBe(false)
})
