import { InputError } from '../model/input-error'
import { parseInstance } from '../model/instance-json'
import { validateInstance } from '../model/validate'
import type { ImportOptions, ImportResult } from './options'

export type { ImportOptions, ImportResult } from './options'

/** Reads an instance file, or throws an `InputError`. */
export function readJobList(bytes: Uint8Array, fileName: string, options: ImportOptions = {}): ImportResult {
  const text = new TextDecoder().decode(bytes)
  if (!text.trimStart().startsWith('{')) throw new InputError(`${fileName} is not an instance file.`)
  const read = parseInstance(JSON.parse(text))
  const { periodLength = read.periodLength, loadMax = read.loadMax } = options
  return { instance: validateInstance({ ...read, periodLength, loadMax }), mapping: {}, notices: [] }
}
