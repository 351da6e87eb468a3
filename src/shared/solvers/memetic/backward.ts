import type { Shop } from '../shop'
import type { Genome } from './genome'

/**
 * Orders each machine's jobs anew, from the last place to the first: a job that is on time there if there is one, and
 * otherwise the one that weighs least for its time. If jobs were very short, this would be optimal. Annealing does not
 * find it, as a job's place among the punctual jobs and its place among the late ones lie hundreds of places apart.
 * It works on runs of jobs that had all arrived when the run began. Only the genome's order changes.
 */
export function orderBackward(shop: Shop, genome: Genome): Genome {
  const { order, machine, start, end } = genome
  order.sort((a, b) => machine[a] - machine[b] || start[a] - start[b])
  for (let from = 0, to = 1; from < order.length; from = to++) {
    const first = order[from]
    const belongs = (job: number): boolean =>
      machine[job] === machine[first] && shop.earliestStart[job] <= start[first]
    while (to < order.length && belongs(order[to])) to++
    orderRun(order.subarray(from, to), end[order[to - 1]], shop.times[machine[first]], shop)
  }
  return genome
}

function orderRun(run: Int32Array, end: number, times: Float64Array, { due, weight }: Shop): void {
  const worth = (job: number): number => (times[job] > 0 ? weight[job] / times[job] : Infinity)
  const byDue = [...run].sort((a, b) => due[a] - due[b] || 0)
  const byWorth = [...run].sort((a, b) => worth(b) - worth(a) || 0)
  const placed = new Set<number>()
  for (let place = run.length - 1; place >= 0; place--) {
    for (const queue of [byDue, byWorth]) while (placed.has(queue.at(-1)!)) queue.pop()
    const job = (due[byDue.at(-1)!] >= end ? byDue : byWorth).pop()!
    placed.add(job)
    run[place] = job
    end -= times[job]
  }
}
