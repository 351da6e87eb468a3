import { z } from 'zod'
import { PROJECT_EXTENSION } from '../host/file-kinds'
import { mappingSchema } from '../import/mapping/mapping'
import { InputError } from '../model/input-error'
import { instanceSchema } from '../model/instance-json'
import { METHODS } from '../model/result'
import { validateInstance } from '../model/validate'
import { settingsSchema } from '../solvers/settings'
import type { KeptRun, Project } from './project'
import { damaged, readVersioned, writeVersioned, type StoredFormat } from './versioned'

const FORMAT: StoredFormat = { name: 'loadmax-project', version: 1, noun: 'project' }

const number = z.number()

const plan = z.array(
  z.object({
    job: z.string(),
    machine: z.string(),
    period: number.nullable(),
    start: number,
    end: number,
    afterHorizon: z.boolean().optional(),
  }),
)

const sample = z.object({
  seconds: number,
  generation: number,
  // JSON writes an infinite value as null; one lost point must not cost the whole project.
  best: number.catch(NaN),
  mean: number.optional().catch(undefined),
  diversity: number.optional().catch(undefined),
  lowerBound: number.optional().catch(undefined),
  period: number.optional(),
})

const run: z.ZodType<KeptRun> = z.object({
  id: z.int(),
  revision: z.int(),
  settings: settingsSchema,
  continued: z.boolean(),
  ending: z.enum(['finished', 'stopped', 'crashed']),
  result: z.object({
    format: z.literal('loadmax-result'),
    version: z.literal(1),
    method: z.enum(METHODS),
    seed: number,
    status: z.enum(['feasible', 'optimal']),
    totalWeightedTardiness: number,
    lowerBound: number.nullable(),
    seconds: number,
    plan,
  }),
  notices: z.array(z.string()),
  atchCost: number.nullable(),
  history: z.array(sample),
  generations: number,
  cost: number,
  lateJobs: number,
  longestDelay: number,
  finish: number,
})

const data = z.object({ instance: instanceSchema, revision: z.int() })

const fileSchema = z.object({
  name: z.string(),
  mapping: mappingSchema,
  data,
  /** The plan is a run's id where that run holds it, and `data` is left out where it is the project's. */
  planned: z.object({ plan: z.union([z.int(), plan]), data: data.optional() }).nullable(),
  runs: z.array(run),
})

export function projectToJson({ name, mapping, desk: { data, planned }, runs }: Project): string {
  const file: z.output<typeof fileSchema> = {
    name,
    mapping,
    data,
    planned: planned && {
      plan: runs.find(({ result }) => result.plan === planned.plan)?.id ?? planned.plan,
      data: planned.data.revision === data.revision ? undefined : planned.data,
    },
    runs,
  }
  return writeVersioned(FORMAT, file)
}

/** Throws an `InputError` for a file that is damaged, foreign or from a newer Loadmax. */
export function parseProject(text: string): Project {
  const { name, mapping, data, planned, runs } = readVersioned(text, FORMAT, fileSchema)
  try {
    for (const { instance } of planned?.data ? [data, planned.data] : [data]) validateInstance(instance)
  } catch (error) {
    throw error instanceof InputError ? damaged(FORMAT, error.problems[0]) : error
  }
  if (!planned) return { name, mapping, desk: { data, planned }, runs }

  const plan = Array.isArray(planned.plan)
    ? planned.plan
    : runs.find(({ id }) => id === planned.plan)?.result.plan
  if (!plan) throw damaged(FORMAT, 'the run that holds its plan is missing.')
  return { name, mapping, desk: { data, planned: { plan, data: planned.data ?? data } }, runs }
}

/** By its first bytes, so that a renamed project opens, or by its name, so that a damaged one is called so. */
export function isProjectFile(name: string, bytes: Uint8Array): boolean {
  const head = new TextDecoder().decode(bytes.subarray(0, 100))
  return (
    /^\s*\{\s*"format"\s*:\s*"loadmax-project"/.test(head) ||
    name.toLowerCase().endsWith(`.${PROJECT_EXTENSION}`)
  )
}
