import { z } from 'zod'
import { InputError } from '../../model/input-error'
import { mappingSchema, type Mapping } from './mapping'

const FORMAT = 'loadmax-mappings'
const VERSION = 2
const MOST_REMEMBERED = 50

const entries = z.array(z.object({ headers: z.string(), mapping: mappingSchema }))

/** The user's corrections, by the headers of the list that they were made for; the latest first. */
export type RememberedMappings = z.infer<typeof entries>

/** A damaged store counts as empty. One from a newer version is refused, so that it is not overwritten. */
export function parseRemembered(text: string | null): RememberedMappings {
  let json: { version?: unknown; mappings?: unknown } | null
  try {
    json = JSON.parse(text ?? 'null')
  } catch {
    return []
  }
  if (typeof json?.version === 'number' && json.version > VERSION) {
    throw new InputError(
      `They have version ${json.version}, from a newer Loadmax; this one reads ${VERSION}.`,
    )
  }
  return entries.safeParse(json?.mappings).data ?? []
}

/** The store's text with a mapping put in. An empty mapping forgets the headers. */
export function withRemembered(remembered: RememberedMappings, headers: string, mapping: Mapping): string {
  const others = remembered.filter((entry) => entry.headers !== headers)
  const isEmpty = Object.values(mapping).every((value) => value === undefined)
  const mappings = (isEmpty ? others : [{ headers, mapping }, ...others]).slice(0, MOST_REMEMBERED)
  return JSON.stringify({ format: FORMAT, version: VERSION, mappings })
}
