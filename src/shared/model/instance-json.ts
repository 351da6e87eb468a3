import { z } from 'zod'
import { withBreaks } from './breaks'
import { usesBreaks, usesOwnHours, usesProgress, usesSteps, usesTools } from './features'
import { InputError } from './input-error'
import type { Calendar, Changeover, Instance } from './instance'
import type { Plan } from './plan'
import { validateInstance } from './validate'

const FORMAT = 'loadmax-instance'
const NEWEST_VERSION = 2

/** Left out and null mean the same. */
function optional<T>(schema: z.ZodType<T>): z.ZodType<T | undefined> {
  return schema.nullish().transform((value) => value ?? undefined)
}

/** For a list of up to millions of items. One whose items are all plainly right is taken as it is. */
function longList<T>(item: z.ZodType<T>, isPlain: (item: unknown) => boolean): z.ZodType<T[]> {
  const list = z.array(item)
  return z.unknown().transform((value, context) => {
    if (Array.isArray(value) && value.every(isPlain)) return value as T[]
    const parsed = list.safeParse(value)
    for (const { path, message } of parsed.error?.issues ?? [])
      context.addIssue({ code: 'custom', path, message })
    return parsed.data ?? z.NEVER
  })
}

function isPlainChangeover(item: unknown): boolean {
  const row = Object(item) as Partial<Changeover>
  const fields = typeof row.machine === 'string' ? 4 : 3
  const isWhole = typeof row.from === 'string' && typeof row.to === 'string' && Number.isFinite(row.minutes)
  return isWhole && Object.keys(row).length === fields
}

const number = z.number()
const text = z.string()
const intervals = z.array(z.object({ from: number, to: number }))

const machine = z.object({
  id: text,
  availableAt: optional(number),
  initialFamily: optional(text),
  downtime: optional(intervals),
  breaks: optional(intervals),
  agv: optional(z.boolean()),
  stated: optional(z.object({ availableAt: optional(number), downtime: optional(intervals) })),
})

const job = z.object({
  id: text,
  weight: number.nullish().transform((weight) => weight ?? 1),
  release: number.nullish().transform((release) => release ?? 0),
  due: optional(number),
  family: optional(text),
  times: longList(number.nullable(), (time) => time === null || Number.isFinite(time)),
  order: optional(text),
  after: optional(z.array(z.object({ job: text, wait: optional(number) }))),
  tools: optional(z.array(text)),
  progress: optional(
    z.object({ machine: text, start: number, end: optional(number), remaining: optional(number) }),
  ),
  pin: optional(z.object({ machine: text, start: optional(number), period: optional(number) })),
  delivered: optional(z.boolean()),
  extra: optional(z.record(text, z.union([text, number]))),
  stated: optional(
    z.object({
      release: optional(number),
      due: optional(number),
      start: optional(number),
      end: optional(number),
    }),
  ),
})

const shifts = z.array(z.object({ day: z.int().min(1).max(7), from: text, to: text }))
const datedHours = z.array(z.object({ from: text, to: text, machines: optional(z.array(text)) }))

export const calendarSchema: z.ZodType<Calendar> = z.object({
  start: text,
  shifts: optional(shifts),
  holidays: optional(z.array(text)),
  machineShifts: optional(z.array(z.object({ machine: text, shifts }))),
  overtime: optional(datedHours),
  closures: optional(datedHours),
})

/** The shape of a plan, for files and messages that hold one. */
export const planSchema: z.ZodType<Plan> = z.array(
  z.object({
    job: text,
    machine: text,
    period: number.nullable(),
    start: number,
    end: number,
    afterHorizon: z.boolean().optional(),
  }),
)

/** The shape of an instance, for files and messages that hold one. `validateInstance` checks its sense. */
export const instanceSchema: z.ZodType<Instance> = z.object({
  name: optional(text),
  periodLength: optional(number),
  loadMax: optional(number),
  horizon: optional(number),
  now: optional(number),
  stated: optional(z.object({ now: optional(number) })),
  calendar: optional(calendarSchema),
  machines: z.array(machine),
  jobs: z.array(job),
  changeovers: optional(
    longList(z.object({ from: text, to: text, minutes: number, machine: optional(text) }), isPlainChangeover),
  ),
  tools: optional(z.array(z.object({ id: text, count: optional(number) }))),
  leadIn: optional(planSchema),
})

/** Reads the parsed JSON of an instance file, or throws an `InputError`. */
export function parseInstance(json: unknown): Instance {
  const header = z.object({ format: z.literal(FORMAT), version: z.unknown().optional() }).safeParse(json)
  if (!header.success) throw new InputError(`This is not an instance file: "format" must be "${FORMAT}".`)
  const { version } = header.data
  if (typeof version === 'number' && version > NEWEST_VERSION) {
    throw new InputError(
      `This instance has version ${version}, from a newer Loadmax; this one reads up to ${NEWEST_VERSION}.`,
    )
  }
  if (version !== 1 && version !== 2) throw new InputError('The instance\'s "version" must be 1 or 2.')

  const parsed = instanceSchema.safeParse(json)
  if (!parsed.success) {
    throw new InputError(
      parsed.error.issues.map(({ path, message }) => `${placeOf(json, path)}: ${message}.`),
    )
  }
  return validateInstance(withBreaks(parsed.data))
}

/** 2 with any rule that a reader of version 1 would pass over in silence. */
export function versionOf(instance: Instance): 1 | 2 {
  const isNewer =
    [usesBreaks, usesOwnHours, usesTools, usesSteps, usesProgress].some((uses) => uses(instance)) ||
    instance.machines.some(({ agv }) => agv === false)
  return isNewer ? 2 : 1
}

/** The text of an instance file, with a line for each machine, job and changeover. */
export function instanceToJson(instance: Instance): string {
  const { machines, tools, jobs, changeovers, ...settings } = instance
  const fields = Object.entries({
    format: FORMAT,
    version: versionOf(instance),
    ...settings,
    machines,
    tools,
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
