import { z } from 'zod'
import { InputError } from '../../model/input-error'
import { LIMITS } from '../../model/limits'
import { DATE_ORDERS, DECIMALS, ENCODINGS, PERS, REPEATS, ROLES, SHEET_KINDS, STATUSES, UNITS } from './roles'

const FORMAT = 'loadmax-mapping'
const VERSION = 2

const columnMapping = z.object({
  header: z.string(),
  role: z.enum(ROLES).optional(),
  /** What a bare number means. A date, `1:30` or `45 min` speaks for itself. */
  unit: z.enum(UNITS).optional(),
  per: z.enum(PERS).optional(),
  decimal: z.enum(DECIMALS).optional(),
  /** Whether a cell such as `Cut & Bend` lists several names. */
  lists: z.boolean().optional(),
})

const sheetMapping = z.object({
  name: z.string().optional(),
  kind: z.enum(SHEET_KINDS).optional(),
  /** Counted from 1, down the sheet or across a transposed one; 0 for a table with no header. */
  headerRow: z.int().min(0).optional(),
  transposed: z.boolean().optional(),
  repeats: z.enum(REPEATS).optional(),
  /** Its headers are unknown, so each column that could bear on the plan is asked about. */
  guided: z.boolean().optional(),
  hasDue: z.boolean().optional(),
  columns: z.array(columnMapping).optional(),
})

/** How to read a job list. Whatever it leaves out is worked out from the file. */
export const mappingSchema = z.object({
  sheets: z.array(sheetMapping).optional(),
  encoding: z.enum(ENCODINGS).optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  machines: z.int().min(1).max(LIMITS.machines).optional(),
  periodLength: z.number().positive().optional(),
  loadMax: z.int().min(1).optional(),
  /** The lowest number in a priority column is the most urgent. */
  reversePriority: z.boolean().optional(),
  wordWeights: z.record(z.string(), z.number().min(0)).optional(),
  /** A time of 0 is a time, and not a mark that the machine cannot run the job. */
  zeroIsTime: z.boolean().optional(),
  statuses: z.record(z.string(), z.enum(STATUSES)).optional(),
  /** For a family that no changeover names: the family that is meant, or itself if it needs none. */
  families: z.record(z.string(), z.string()).optional(),
})

export type Mapping = z.infer<typeof mappingSchema>
export type SheetMapping = z.infer<typeof sheetMapping>
export type ColumnMapping = z.infer<typeof columnMapping>

/** Reads a mapping file, given as its text or its parsed JSON, or throws an `InputError`. */
export function parseMapping(file: unknown): Mapping {
  const json = typeof file === 'string' ? parseJson(file) : file
  const header = z.object({ format: z.literal(FORMAT), version: z.unknown().optional() }).safeParse(json)
  if (!header.success) throw new InputError(`This is not a mapping file: "format" must be "${FORMAT}".`)
  const { version } = header.data
  if (typeof version === 'number' && version > VERSION) {
    throw new InputError(
      `This mapping has version ${version}, from a newer Loadmax; this one reads ${VERSION}.`,
    )
  }
  // Version 2 only added roles and fields.
  if (version !== 1 && version !== VERSION)
    throw new InputError(`The mapping's "version" must be 1 or ${VERSION}.`)

  const parsed = mappingSchema.safeParse(json)
  if (parsed.success) return parsed.data
  throw new InputError(
    parsed.error.issues.map(({ path, message }) => `The mapping's ${z.core.toDotPath(path)}: ${message}.`),
  )
}

/** The text of a mapping file. */
export function mappingToJson(mapping: Mapping, indent = 2): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...mapping }, null, indent)}\n`
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.trim())
  } catch {
    throw new InputError('This is not a mapping file: it is not valid JSON.')
  }
}
