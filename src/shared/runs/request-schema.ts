import { z } from 'zod'
import { instanceSchema } from '../model/instance-json'
import { settingsSchema } from '../solvers/settings'
import type { RunRequest } from './run'

const plannedJob = z.object({
  job: z.string(),
  machine: z.string(),
  period: z.number().nullable(),
  start: z.number(),
  end: z.number(),
})

/** The shape of a request that comes from another process. */
export const runRequestSchema: z.ZodType<RunRequest> = z.object({
  instance: instanceSchema,
  settings: settingsSchema,
  startPlan: z.array(plannedJob).optional(),
  earlierPlan: z.array(plannedJob).optional(),
})
