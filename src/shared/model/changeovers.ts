import type { Instance } from './instance'

export type ChangeoverTime = (machine: string, from: string | undefined, to: string | undefined) => number

/** Rule 9: a row that names the machine wins over one that names none; no row or no family takes 0. */
export function changeoverTimes({ changeovers = [] }: Instance): ChangeoverTime {
  if (changeovers.length === 0) return () => 0
  const key = (machine: string | undefined, from: string, to: string): string =>
    JSON.stringify([machine, from, to])
  const minutes = new Map<string, number>()
  for (const row of changeovers) {
    const rowKey = key(row.machine, row.from, row.to)
    if (!minutes.has(rowKey)) minutes.set(rowKey, row.minutes)
  }
  return (machine, from, to) =>
    from === undefined || to === undefined
      ? 0
      : (minutes.get(key(machine, from, to)) ?? minutes.get(key(undefined, from, to)) ?? 0)
}
