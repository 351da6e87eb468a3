import type { ENGLISH } from './english'

type Tables = typeof ENGLISH

/**
 * A language's words for any of the meanings, with commas between. Case, accents, spacing, punctuation and
 * articles do not count. `~` marks a name that gives way to a surer one, and `*` an ending or beginning of compounds.
 */
export type Language = { [Name in keyof Tables]?: Partial<Tables[Name]> }
