/** The planner's own columns, such as customer, part and quantity, which `Job.extra` carries by header. */
import type { Instance, Job } from './instance'

const SHOWN_AT_FIRST = 3

/** In the order of the list. */
export function ownColumns({ jobs }: Pick<Instance, 'jobs'>): string[] {
  const headers = new Set<string>()
  for (const { extra } of jobs) for (const header in extra) headers.add(header)
  return [...headers]
}

/** The column that changeovers go by, such as Material: it repeats each job's family. */
export function familyColumn({ jobs }: Pick<Instance, 'jobs'>): string | undefined {
  const same = (a: string | number = '', b = ''): boolean => `${a}`.toLowerCase() === b.toLowerCase()
  return Object.keys(jobs.find(({ family }) => family)?.extra ?? {}).find((header) =>
    jobs.every(({ extra, family }) => same(extra?.[header], family)),
  )
}

/** A job's own values with one of them set, or taken out. */
export function withOwnValue(
  extra: Job['extra'],
  header: string,
  value: string | number | undefined,
): Job['extra'] {
  const entries = Object.entries({ ...extra, [header]: value })
  const filled = entries.flatMap(([key, each]) => (each === undefined ? [] : [[key, each] as const]))
  return filled.length > 0 ? Object.fromEntries(filled) : undefined
}

/** Those to show and print: the planner's choice as far as this list has them, or else the first few. */
export function chosenColumns(instance: Pick<Instance, 'jobs'>, choice: string[] | undefined): string[] {
  const headers = ownColumns(instance)
  return choice ? headers.filter((header) => choice.includes(header)) : headers.slice(0, SHOWN_AT_FIRST)
}
