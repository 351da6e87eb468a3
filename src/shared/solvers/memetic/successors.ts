import type { Shop } from '../shop'
import { onceForShop } from './once-for-shop'

/** The length of a table of successors, which holds a few candidates, the cheaper ones more often. */
export const SUCCESSOR_CHOICES = 32
const CANDIDATES = 14
const BIAS = 1.5
/** Above this many pairs of a job and a machine's family, the tables take too long to build. */
const MOST_PAIRS = 2e7

/** Whether the families are many and small, so that a good sequence is a chain of cheap changeovers. */
export function needsLinks({ changeovers, jobCount, machineCount }: Shop): boolean {
  const families = new Set(changeovers.familyOf).size
  const pairs = jobCount * machineCount * changeovers.familyCount
  return changeovers.longest > 0 && families > Math.sqrt(jobCount) && pairs <= MOST_PAIRS
}

/** By machine, then family: a table of the jobs that lose the least time by running next. */
export const successorsOf = onceForShop(({ changeovers, times, movable, machineCount }) => {
  const { familyOf, familyCount } = changeovers
  const tables = new Int32Array(machineCount * familyCount * SUCCESSOR_CHOICES)
  const quickest = Array.from(movable, (job) =>
    times.reduce((least, own) => Math.min(least, own[job]), Infinity),
  )
  const losses = new Float64Array(movable.length)
  for (let machine = 0; machine < machineCount; machine++) {
    for (let family = 0; family < familyCount; family++) {
      movable.forEach((job, at) => {
        losses[at] = changeovers.minutes(machine, family, familyOf[job]) + times[machine][job] - quickest[at]
      })
      const cheapest = placesOfLeast(losses, CANDIDATES)
      const table = (machine * familyCount + family) * SUCCESSOR_CHOICES
      for (let choice = 0; choice < SUCCESSOR_CHOICES; choice++) {
        const rank = Math.floor(cheapest.length * ((choice + 0.5) / SUCCESSOR_CHOICES) ** BIAS)
        tables[table + choice] = movable[cheapest[rank]]
      }
    }
  }
  return tables
})

/** The places of the `count` least values, least first. */
function placesOfLeast(values: Float64Array, count: number): number[] {
  const places: number[] = []
  for (let place = 0; place < values.length; place++) {
    let at = places.length
    while (at > 0 && values[places[at - 1]] > values[place]) at--
    if (at === count) continue
    places.splice(at, 0, place)
    if (places.length > count) places.pop()
  }
  return places
}
