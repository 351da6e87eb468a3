import { z } from 'zod'
import { InputError } from './input-error'
import type { Instance } from './instance'
import { validateInstance } from './validate'

const FORMAT = 'loadmax-instance'
const VERSION = 1

/** Left out and null mean the same. */
function optional<T>(schema: z.ZodType<T>): z.ZodType<T | undefined> {
  return schema.nullish().transform((value) => value ?? undefined)
}

const number = z.number()
const text = z.string()
const intervals = z.array(z.object({ from: number, to: number }))

const machine = z.object({
  id: text,
  availableAt: optional(number),
  initialFamily: optional(text),
  downtime: optional(intervals),
  stated: optional(z.object({ availableAt: optional(number), downtime: optional(intervals) })),
})

const job = z.object({
  id: text,
  weight: number.nullish().transform((weight) => weight ?? 1),
  release: number.nullish().transform((release) => release ?? 0),
  due: optional(number),
  family: optional(text),
  times: z.array(number.nullable()),
  pin: optional(z.object({ machine: text, start: optional(number), period: optional(number) })),
  delivered: optional(z.boolean()),
  extra: optional(z.record(text, z.union([text, number]))),
  stated: optional(z.object({ release: optional(number), due: optional(number) })),
})

const calendar = z.object({
  start: text,
  shifts: optional(z.array(z.object({ day: z.int().min(1).max(7), from: text, to: text }))),
  holidays: optional(z.array(text)),
})

/** The shape of an instance, for files and messages that hold one. `validateInstance` checks its sense. */
export const instanceSchema: z.ZodType<Instance> = z.object({
  name: optional(text),
  periodLength: optional(number),
  loadMax: optional(number),
  horizon: optional(number),
  now: optional(number),
  calendar: optional(calendar),
  machines: z.array(machine),
  jobs: z.array(job),
  changeovers: optional(
    z.array(z.object({ from: text, to: text, minutes: number, machine: optional(text) })),
  ),
})

/** Reads the parsed JSON of an instance file, or throws an `InputError`. */
export function parseInstance(json: unknown): Instance {
  const header = z.object({ format: z.literal(FORMAT), version: z.unknown().optional() }).safeParse(json)
  if (!header.success) throw new InputError(`This is not an instance file: "format" must be "${FORMAT}".`)
  const { version } = header.data
  if (typeof version === 'number' && version > VERSION) {
    throw new InputError(
      `This instance has version ${version}, from a newer Loadmax; this one reads ${VERSION}.`,
    )
  }
  if (version !== VERSION) throw new InputError(`The instance's "version" must be ${VERSION}.`)

  const parsed = instanceSchema.safeParse(json)
  if (!parsed.success) {
    throw new InputError(
      parsed.error.issues.map(({ path, message }) => `${placeOf(json, path)}: ${message}.`),
    )
  }
  return validateInstance(parsed.data)
}

/** The text of an instance file, with a line for each machine, job and changeover. */
export function instanceToJson({ machines, jobs, changeovers, ...settings }: Instance): string {
  const fields = Object.entries({
    format: FORMAT,
    version: VERSION,
    ...settings,
    machines,
    jobs,
    changeovers,
  })
  const write = (value: unknown): string =>
    Array.isArray(value) && value.length > 0
      ? `[\n${value.map((item) => `    ${JSON.stringify(item)}`).join(',\n')}\n  ]`
      : JSON.stringify(value)
  const lines = fields
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  "${key}": ${write(value)}`)
  return `{\n${lines.join(',\n')}\n}\n`
}

/** `jobs[3].times[1] (J4)`: the path, and the id of the job or machine that it leads into. */
function placeOf(json: unknown, path: PropertyKey[]): string {
  const [list, index] = path
  const id = (json as Record<PropertyKey, Record<PropertyKey, { id?: unknown } | null> | null>)[list]?.[index]
    ?.id
  return z.core.toDotPath(path) + (typeof id === 'string' ? ` (${id})` : '')
}
