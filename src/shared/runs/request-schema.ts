import { z } from 'zod'
import { instanceSchema, planSchema } from '../model/instance-json'
import { settingsSchema } from '../solvers/settings'
import type { Packed, Parcel } from './parcel'
import type { RunRequest } from './run'

const parcelSchema: z.ZodType<Parcel> = z
  .object({
    rest: instanceSchema,
    times: z.instanceof(Float32Array).or(z.instanceof(Float64Array)),
    timeCounts: z.instanceof(Int32Array),
    changeovers: z
      .object({
        families: z.array(z.string()),
        machines: z.array(z.string()),
        numbers: z.instanceof(Int32Array),
        minutes: z.instanceof(Float64Array),
      })
      .refine(({ numbers, minutes }) => numbers.length === 3 * minutes.length)
      .optional(),
  })
  .refine(
    ({ rest, times, timeCounts }) =>
      timeCounts.length === rest.jobs.length &&
      timeCounts.every((count) => count >= 0) &&
      timeCounts.reduce((sum, count) => sum + count, 0) === times.length,
  )

/** The shape of a request that comes from another process. */
export const runRequestSchema: z.ZodType<Packed<RunRequest>> = z.object({
  instance: parcelSchema,
  settings: settingsSchema,
  startPlan: planSchema.optional(),
  earlierPlan: planSchema.optional(),
})
