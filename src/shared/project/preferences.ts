import { z } from 'zod'
import { CSV_FORMS } from '../export/csv-form'
import { settingsSchema } from '../solvers/settings'
import { readVersioned, writeVersioned, type StoredFormat } from './versioned'

const FORMAT: StoredFormat = { name: 'loadmax-preferences', version: 1, noun: 'preferences file' }

const preferencesSchema = z.object({
  theme: z.enum(['system', 'light', 'dark']).default('system'),
  csvForm: z.enum(CSV_FORMS).default('regional'),
  settings: settingsSchema.prefault({ bound: true }),
})

export type Preferences = z.output<typeof preferencesSchema>
export type Theme = Preferences['theme']

export const DEFAULT_PREFERENCES: Preferences = preferencesSchema.parse({})

/** Throws an `InputError` for a damaged or a newer text. */
export function parsePreferences(text: string): Preferences {
  return readVersioned(text, FORMAT, preferencesSchema)
}

export function preferencesToJson(preferences: Preferences): string {
  return writeVersioned(FORMAT, preferences)
}
