import { formatCount } from '../model/format'
import { InputError } from '../model/input-error'
import { interpret, openList, overridden } from './interpret'
import type { ImportOptions, ImportResult } from './options'

export type { ImportOptions, ImportResult } from './options'

const PROBLEMS_SHOWN = 100

/** Reads a job list or an instance file, or throws an `InputError` that lists its problems. */
export function readJobList(bytes: Uint8Array, fileName: string, options: ImportOptions = {}): ImportResult {
  const file = openList(bytes, fileName, options)
  if (!('sheets' in file)) return overridden(file, options)
  const { result, findings } = interpret(file, options)
  if (result) return result
  const shown = findings.problems
    .slice(0, PROBLEMS_SHOWN)
    .map(({ message, hint }) => (hint ? `${message} ${hint}` : message))
  const more = findings.problemCount - shown.length
  throw new InputError(more > 0 ? [...shown, `… and ${formatCount(more, 'more problem')}.`] : shown)
}
