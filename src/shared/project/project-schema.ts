/** The shape of a project file, in each of its versions. */
import { z } from 'zod'
import { mappingSchema } from '../import/mapping/mapping'
import { calendarSchema, instanceSchema, planSchema } from '../model/instance-json'
import { MEASURE_NAMES } from '../model/measures'
import { METHODS } from '../model/result'
import { REASONS } from '../runs/run'
import { settingsSchema } from '../solvers/settings'
import { aimSchema } from './aim'
import { displaySchema } from './display'

const number = z.number()
/** JSON writes an infinite or unknown value as null; one lost figure must not cost the whole project. */
const figure = number.catch(NaN)

const sample = z.object({
  seconds: number,
  generation: number,
  best: figure,
  mean: number.optional().catch(undefined),
  diversity: number.optional().catch(undefined),
  lowerBound: number.optional().catch(undefined),
  period: number.optional(),
})

const result = z.object({
  format: z.literal('loadmax-result'),
  version: z.literal(1),
  method: z.enum(METHODS),
  seed: number,
  status: z.enum(['feasible', 'optimal']),
  totalWeightedTardiness: number,
  lowerBound: number.nullable(),
  seconds: number,
  plan: planSchema,
})

const run = z.object({
  id: z.int(),
  revision: z.int(),
  settings: settingsSchema,
  continued: z.boolean(),
  ending: z.enum(['finished', 'stopped', 'crashed']),
  notices: z.array(z.string()),
  atchCost: number.nullable(),
  history: z.array(sample),
  generations: number,
})

const data = z.object({ instance: instanceSchema, revision: z.int() })

const project = z.object({
  name: z.string(),
  mapping: mappingSchema,
  data,
  /** The plan is a run's id where that run holds it, and `data` is left out where it is the project's. */
  planned: z.object({ plan: z.union([z.int(), planSchema]), data: data.optional() }).nullable(),
})

const version1 = project.extend({
  version: z.literal(1),
  runs: z.array(run.extend({ result, cost: number, lateJobs: number, longestDelay: number, finish: number })),
})

const version2 = project.extend({
  version: z.literal(2),
  aim: aimSchema,
  display: displaySchema,
  runs: z.array(
    run.extend({
      name: z.string().optional(),
      calendar: calendarSchema.optional(),
      reason: z.enum(REASONS),
      wasImproving: z.boolean(),
      result: result.extend({
        objective: z.array(z.enum(MEASURE_NAMES)).min(1),
        tolerance: number,
        measures: z.object({
          weightedTardiness: number,
          lateJobs: number,
          longestDelay: number,
          finish: number,
          changeoverTime: figure,
          flowTime: figure,
          movedJobs: number.optional(),
        }),
      }),
    }),
  ),
})

export const storedProjectSchema = z.discriminatedUnion('version', [version1, version2])

export type StoredProject = z.output<typeof version2>
export type StoredVersion1 = z.output<typeof version1>
