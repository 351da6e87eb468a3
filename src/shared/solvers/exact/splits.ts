import type { Instance } from '../../model/instance'
import type { Run } from './flow-model'

const WHOLE = 1e-5
/** A count up to a due date is the likeliest to matter. */
const DUE_DATE_BONUS = 10
/** A count on one track is easily dodged by way of another. */
const WEIGHT_OF_ONE_TRACK = 0.05
const LAST_RESORT = 0

/** A count of runs that is whole in every plan, and is not in the solution in hand. */
export interface Split {
  key: string
  tally: Tally
  /** It counts the tally's first so many runs. */
  length: number
  value: number
  /** A guess at its worth, for as long as it has not been tried. */
  promise: number
}

/** Runs that are counted together, in the order of their ends. */
export interface Tally {
  name: string
  runs: Run[]
  dues: number[]
  weight: number
}

/**
 * Forbidding one run only moves it by a step, so the search asks instead how many runs end by some time:
 * of a kind, or of a kind on one track. When the counts within each trip are whole too, so is every run.
 */
export function talliesOf({ jobs }: Instance, runs: Run[], kinds: number[]): Tally[] {
  const tallies = new Map<string, Tally>()
  const duesOf = (kind: number): number[] => [
    ...new Set(jobs.flatMap(({ due }, job) => (kinds[job] === kind ? (due ?? []) : []))),
  ]
  const count = (name: string, run: Run, weight: number): void => {
    if (!tallies.has(name)) tallies.set(name, { name, runs: [], dues: duesOf(run.kind), weight })
    tallies.get(name)!.runs.push(run)
  }
  for (const run of [...runs].sort((a, b) => a.end - b.end)) {
    const { kind, track, trip } = run
    count(`kind ${kind}`, run, 1)
    count(`kind ${kind} track ${track}`, run, WEIGHT_OF_ONE_TRACK)
    count(`kind ${kind} track ${track} trip ${trip}`, run, LAST_RESORT)
  }
  return [...tallies.values()]
}

/** Empty when the solution is whole. `reach` is about a job's length: moving a run further counts no more. */
export function splitsOf(tallies: Tally[], values: Float64Array, reach: number): Split[] {
  const splits: Split[] = []
  for (const tally of tallies) {
    const { runs, dues, weight } = tally
    let value = 0
    let last = 0
    for (let next = 0; next <= runs.length; next++) {
      if (next < runs.length && values[runs[next].column] <= WHOLE / 100) continue
      // The count is the same anywhere between two runs in use. Cut where it forces the longest move.
      const [from, to] = [runs[last].end, runs[next]?.end ?? runs[last].end + reach]
      const distance = Math.abs(value - Math.round(value))
      if (distance > WHOLE && (to > from || weight === LAST_RESORT)) {
        const due = dues.find((time) => time >= from && time < to)
        let length = last + 1
        while (length < next && runs[length].end <= (due ?? (from + to) / 2)) length++
        const worth = weight * Math.min(to - from, reach) * (due === undefined ? 1 : DUE_DATE_BONUS)
        splits.push({ key: `${tally.name} ${length}`, tally, length, value, promise: distance * worth })
      }
      if (next < runs.length) value += values[runs[next].column]
      last = next
    }
  }
  return splits
}
