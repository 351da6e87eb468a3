import { z } from 'zod'
import { decodeJson } from '@shared/import/files/decode-text'
import { InputError, messageOf } from '@shared/model/input-error'
import type { Instance } from '@shared/model/instance'
import type { Plan } from '@shared/model/plan'
import { readUserFile } from '../node/files'

export interface Earlier {
  plan: Plan
  /** What the plan was made for. A result does not tell, so its times may be on any scale. */
  instance?: Instance
  /** A project's present data. */
  data?: Instance
}

const resultSchema = z.object({
  plan: z.array(
    z.object({
      job: z.string(),
      machine: z.string(),
      period: z.number().nullable().default(null),
      start: z.number(),
      end: z.number(),
    }),
  ),
})

/** The plan of a result or a project, for `--from`. */
export async function readEarlier(path: string): Promise<Earlier> {
  const bytes = await readUserFile(path)
  const text = decodeJson(bytes, path)
  const { isProjectFile, parseProject } = await import('@shared/project/project-file')
  try {
    if (!isProjectFile(path, bytes)) return { plan: planOfResult(text) }
    const { data, planned } = parseProject(text).desk
    if (!planned) throw new InputError('The project has no plan yet.')
    return { plan: planned.plan, instance: planned.data.instance, data: data.instance }
  } catch (error) {
    throw error instanceof InputError ? new InputError(`--from ${path}: ${messageOf(error)}`) : error
  }
}

function planOfResult(text: string): Plan {
  const json = parsedOrNull(text)
  if (!z.object({ format: z.literal('loadmax-result') }).safeParse(json).success) {
    throw new InputError('This is neither a result, as --json prints it, nor a project.')
  }
  const parsed = resultSchema.safeParse(json)
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues
    throw new InputError(`${z.core.toDotPath(path)}: ${message}.`)
  }
  const seen = new Set<string>()
  for (const { job } of parsed.data.plan) {
    if (seen.has(job)) throw new InputError(`Job ${job} is planned twice.`)
    seen.add(job)
  }
  return parsed.data.plan
}

function parsedOrNull(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return null
  }
}
