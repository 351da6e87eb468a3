import type { Instance } from './instance'
import { sequencesOf, type Plan } from './plan'

/**
 * The ids of the fewest jobs to take out so that the others keep the machines and the order of an earlier plan.
 * New jobs and jobs with progress do not count.
 */
export function movedJobs({ jobs }: Instance, plan: Plan, earlier: Plan): Set<string> {
  const open = new Set(jobs.filter(({ progress }) => !progress).map(({ id }) => id))
  const before = new Set(earlier.map(({ job }) => job))
  const moved = new Set(plan.map(({ job }) => job).filter((job) => open.has(job) && before.has(job)))
  const oldSequences = sequencesOf(earlier)
  for (const [machine, sequence] of sequencesOf(plan)) {
    const places = new Map(oldSequences.get(machine)?.map(({ job }, place) => [job, place]))
    const stayed = sequence.map(({ job }) => job).filter((job) => open.has(job) && places.has(job))
    for (const at of longestRise(stayed.map((job) => places.get(job)!))) moved.delete(stayed[at])
  }
  return moved
}

/** The places of a longest increasing subsequence, last first. */
export function longestRise(values: ArrayLike<number>): number[] {
  const tails: number[] = []
  const links: number[] = []
  for (let at = 0; at < values.length; at++) {
    let [low, high] = [0, tails.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if (values[tails[middle]] > values[at]) high = middle
      else low = middle + 1
    }
    links[at] = low > 0 ? tails[low - 1] : -1
    tails[low] = at
  }
  const places: number[] = []
  for (let at = tails.at(-1) ?? -1; at >= 0; at = links[at]) places.push(at)
  return places
}
