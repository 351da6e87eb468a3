import { z } from 'zod'
import { InputError } from '../model/input-error'

export interface StoredFormat {
  name: string
  version: number
  /** What messages call a file of this format. */
  noun: string
}

export function writeVersioned({ name, version }: StoredFormat, content: object): string {
  return `${JSON.stringify({ format: name, version, ...content })}\n`
}

/** Throws an `InputError` that tells a foreign file, a newer one and a damaged one apart. */
export function readVersioned<T>(text: string, format: StoredFormat, schema: z.ZodType<T>): T {
  const { name, version, noun } = format
  let json: unknown
  try {
    json = JSON.parse(text)
  } catch {
    throw damaged(format, 'it is cut short, or is not valid JSON.')
  }
  const header = z.object({ format: z.literal(name), version: z.int().min(1) }).safeParse(json)
  if (!header.success) throw new InputError(`This is not a Loadmax ${noun}.`)
  if (header.data.version > version) {
    throw new InputError(
      `This ${noun} has version ${header.data.version}, from a newer Loadmax; this one reads ${version}. Update Loadmax to open it.`,
    )
  }
  const parsed = schema.safeParse(json)
  if (parsed.success) return parsed.data
  const [{ path, message }] = parsed.error.issues
  throw damaged(format, `${z.core.toDotPath(path)}: ${message}.`)
}

export function damaged({ noun }: StoredFormat, cause: string): InputError {
  return new InputError(`This ${noun} is damaged: ${cause}`)
}
