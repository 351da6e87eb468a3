import { formatCount } from '../model/format'
import { InputError } from '../model/input-error'
import type { ListFile } from './files/join-files'
import type { Problem } from './findings'
import { interpret, openLists } from './interpret'
import { withAnswer } from './mapping/corrections'
import { mappingToJson, type Mapping } from './mapping/mapping'
import type { ImportOptions, ImportResult } from './options'
import { overridden } from './overrides'

export type { ImportOptions, ImportResult } from './options'

const PROBLEMS_SHOWN = 100
const QUESTIONS_ANSWERED = 10

/** Reads a job list or an instance file, or throws an `InputError` that lists its problems. */
export function readJobList(bytes: Uint8Array, fileName: string, options: ImportOptions = {}): ImportResult {
  return readJobLists([{ name: fileName, bytes }], options)
}

/** Reads several files as the sheets of one workbook. */
export function readJobLists(files: ListFile[], options: ImportOptions = {}): ImportResult {
  const file = openLists(files, options)
  if (!('sheets' in file)) return overridden(file.instance, options, file.notices)
  const { result, findings, corrections } = interpret(file, options)
  if (result) return result
  const shown = findings.problems
    .slice(0, PROBLEMS_SHOWN)
    .map((problem, at) => (at < QUESTIONS_ANSWERED ? withAnswers(problem, corrections) : problem.message))
  const more = findings.problemCount - shown.length
  throw new InputError(more > 0 ? [...shown, `… and ${formatCount(more, 'more problem')}.`] : shown)
}

/** Every answer is shown under its meaning, as a whole mapping file with the earlier answers in it. */
function withAnswers({ message, hint, asks, choices = [] }: Problem, mapping: Mapping): string {
  const answers = (hint && !asks ? [] : choices)
    .filter((choice) => choice.mapping)
    .map(
      (choice) =>
        `\n  ${choice.label}:\n    ${mappingToJson(withAnswer({ mapping }, choice).mapping!, 0).trim()}`,
    )
  const advice =
    answers.length > 0 &&
    `${hint ? 'Or save' : 'Save'} the answer that is true as a file, and give it with --mapping:`
  return [message, hint, advice].filter(Boolean).join(' ') + answers.join('')
}
