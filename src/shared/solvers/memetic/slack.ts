import type { Shop } from '../shop'
import type { Genome } from './genome'

/** Whether jobs that have all arrived take the same time together in any order. */
export function canGatherSlack({ hasAgvLimit, changeovers, hours, isPinned }: Shop): boolean {
  const hasDowntime = hours.some(({ downtime }) => downtime.length > 0)
  return !hasAgvLimit && changeovers.longest === 0 && !hasDowntime && !isPinned.includes(1)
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
