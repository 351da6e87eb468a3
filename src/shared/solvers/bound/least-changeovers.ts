import { changeoverTimes } from '../../model/changeovers'
import type { Instance } from '../../model/instance'
import { sum } from '../../model/sums'

/**
 * Each family is entered at least once, from another or from a machine's initial one. A machine that has none
 * gives one family its entry for nothing.
 */
export function leastChangeoverTime(instance: Instance): number {
  const { jobs, machines, changeovers = [] } = instance
  if (changeovers.length === 0) return 0
  const minutes = changeoverTimes(instance)
  const named = new Set(changeovers.map(({ machine }) => machine))
  const tables = new Set(machines.map(({ id }) => (named.has(id) ? id : undefined)))
  const families = [...new Set(jobs.map(({ family }) => family))]
  const prepared = machines.filter(({ initialFamily }) => initialFamily !== undefined)

  const entries = families.map((to) => {
    let least = Math.min(...prepared.map(({ id, initialFamily }) => minutes(id, initialFamily, to)))
    for (const table of tables) {
      for (const from of families)
        if (from !== to && least > 0) least = Math.min(least, minutes(table, from, to))
    }
    return least
  })
  return sum(entries.sort((a, b) => b - a).slice(machines.length - prepared.length))
}
