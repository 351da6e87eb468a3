import { formatDuration, formatList } from '../model/format'
import type { Progress } from '../model/instance'
import type { TimeWords } from '../model/time-words'

/** Exports round their times to the minute. */
const ROUNDING = 1

/** `not started`, `under way on M1 since …, 40 min left` or `finished on M1, … to …` */
export function describeProgress(words: TimeWords, progress: Progress | null | undefined): string {
  if (!progress) return 'not started'
  const { machine, start, end, remaining = 0 } = progress
  return end === undefined
    ? `under way on ${machine} since ${words.moment(start, 'start')}, ${formatDuration(remaining)} left`
    : `finished on ${machine}, ${words.span({ start, end })}`
}

export function isSameProgress(a: Progress | null | undefined, b: Progress | null | undefined): boolean {
  if (!a || !b) return !a && !b
  const isSame = (key: 'start' | 'end' | 'remaining'): boolean =>
    a[key] === b[key] || Math.abs((a[key] ?? NaN) - (b[key] ?? NaN)) < ROUNDING
  return a.machine === b.machine && isSame('start') && isSame('end') && isSame('remaining')
}

/** A note for each finding that names anything. */
export function notesOf(findings: [what: string, names: string[]][]): string[] {
  return findings
    .filter(([, names]) => names.length > 0)
    .map(([what, names]) => `${what}: ${formatList(names)}.`)
}
