import { z } from 'zod'
import { InputError } from '../model/input-error'
import { MEASURE_NAMES } from '../model/measures'
import { METHODS } from '../model/result'

const share = z.number().min(0).max(1)

const gaAtcSchema = z.object({
  population: z.int().min(2).max(10_000).default(40),
  crossoverRate: share.default(0.8),
  /** The chance that one gene moves to another machine. */
  mutationRate: share.default(0.03),
  /** The share of the population that each generation breeds anew. */
  replacementShare: share.default(0.5),
  /** The price of a minute of overload, per machine's share of the weight not yet loaded. */
  overloadWeight: z.number().min(0).default(0.3),
  /** The look-ahead of the ATC index; null takes the one that served ATCH best. */
  k: z.number().positive().nullable().default(null),
})

/**
 * How to solve. A null leaves the choice to `resolveLimits` or `resolveObjective`.
 * `settingsSchema.parse({})` gives the defaults.
 */
export const settingsSchema = z.object({
  method: z.enum(METHODS).default('memetic'),
  objective: z
    .array(z.enum(MEASURE_NAMES, `the measures are ${MEASURE_NAMES.join(', ')}`))
    .min(1)
    .nullable()
    .default(null),
  /** What the later measures may cost the first, as a share of it. */
  tolerance: z.number().min(0).nullable().default(null),
  seed: z.int().min(0).default(1),
  workers: z.int().min(1).max(64).nullable().default(null),
  /** Seconds. */
  timeLimit: z.number().positive().nullable().default(null),
  /** For `ga-atc`, generations in each period. */
  generations: z.int().min(1).nullable().default(null),
  /** `memetic` ends after this many generations without a better plan. */
  stall: z.int().min(1).nullable().default(null),
  /** Compute a lower bound beside the search. */
  bound: z.boolean().default(false),
  gaAtc: gaAtcSchema.prefault({}),
})

export type Settings = z.output<typeof settingsSchema>
export type SettingsInput = z.input<typeof settingsSchema>
export type GaAtcSettings = Settings['gaAtc']

/** Fills in the defaults, or throws an `InputError`. */
export function parseSettings(input: SettingsInput): Settings {
  const parsed = settingsSchema.safeParse(input)
  if (parsed.success) return parsed.data
  throw new InputError(
    parsed.error.issues.map(({ path, message }) => `Setting ${path.join('.')}: ${message}.`),
  )
}
