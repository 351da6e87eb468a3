import type { Shop } from '../shop'
import type { Genome } from './genome'

/** On shorter rows, the walk drifts into the order of due dates by itself. */
const LONG_ROW = 80

/** Whether rows are long, and jobs that have all arrived take the same time together in any order. */
export function needsSlack(shop: Shop): boolean {
  const { jobCount, machineCount, hasAgvLimit, changeovers, hours, isPinned } = shop
  const isPlain = changeovers.longest === 0 && hours.every(({ downtime }) => downtime.length === 0)
  return jobCount >= LONG_ROW * machineCount && isPlain && !hasAgvLimit && !isPinned.includes(1)
}

/**
 * Puts each run of punctual jobs in the order of their due dates, which costs nothing and leaves the most slack.
 * On a long row the walk drifts there too slowly, and jobs that are tight for no reason keep late ones out.
 * The genome's order must go machine by machine, and its times are left as they were.
 */
export function gatherSlack({ due, earliestStart }: Shop, genome: Genome): Genome {
  const { order, machine, start, end } = genome
  for (let from = 0, to = 0; from < order.length; from = to = Math.max(to, from + 1)) {
    const first = order[from]
    const belongs = (job: number): boolean =>
      machine[job] === machine[first] && end[job] <= due[job] && earliestStart[job] <= start[first]
    while (to < order.length && belongs(order[to])) to++
    if (to > from + 1) order.subarray(from, to).sort((a, b) => due[a] - due[b] || 0)
  }
  return genome
}
