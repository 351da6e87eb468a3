import type { Schedule, ScheduledJob } from '@shared/desk/schedule'
import type { BarField } from './bar-fields'

/** More colours than these could not be told apart. `colours.css` has them. */
export const TINT_COUNT = 10

export interface Tints {
  /** The value that each tint stands for. */
  values: string[]
  /** Whether some jobs have a rarer value, or none, and so no tint. */
  hasOthers: boolean
  indexOf: (entry: ScheduledJob) => number | undefined
}

const { compare } = new Intl.Collator('en', { numeric: true })

/** The commonest values get the tints, in an order that no change of the plan disturbs. */
export function tintsOf({ jobs }: Schedule, { text }: BarField): Tints {
  const counts = new Map<string, number>()
  for (const entry of jobs.values()) counts.set(text(entry), (counts.get(text(entry)) ?? 0) + 1)
  const values = [...counts]
    .filter(([value]) => value !== '')
    .sort(([a, countA], [b, countB]) => countB - countA || compare(a, b))
    .slice(0, TINT_COUNT)
    .map(([value]) => value)
    .sort(compare)
  const indexes = new Map(values.map((value, index) => [value, index]))
  return { values, hasOthers: counts.size > values.length, indexOf: (entry) => indexes.get(text(entry)) }
}
