/** The planner's own columns, such as customer, part and quantity, which `Job.extra` carries by header. */
import type { Instance } from './instance'

const SHOWN_AT_FIRST = 3

/** In the order of the list. */
export function ownColumns({ jobs }: Pick<Instance, 'jobs'>): string[] {
  const headers = new Set<string>()
  for (const { extra } of jobs) for (const header in extra) headers.add(header)
  return [...headers]
}

/** Those to show and print: the planner's choice as far as this list has them, or else the first few. */
export function chosenColumns(instance: Pick<Instance, 'jobs'>, choice: string[] | undefined): string[] {
  const headers = ownColumns(instance)
  return choice ? headers.filter((header) => choice.includes(header)) : headers.slice(0, SHOWN_AT_FIRST)
}
