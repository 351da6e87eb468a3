import { changeoverTimes } from './changeovers'
import { InputError } from './input-error'
import type { Instance, Job } from './instance'
import { overlaps } from './intervals'
import { TIME_TOLERANCE } from './limits'
import { periodLeavingAfter, periodOfStart } from './periods'
import { possibleLeaders, type MachineState } from './pin-leaders'
import { sequencesOf, type Plan, type PlannedJob } from './plan'

/** One pin's leader may take the job or the AGV slot that another needs; then other leaders are tried. */
const LEADER_ATTEMPTS = 24

/**
 * A valid plan of the jobs with a pinned start, around which the others can always be planned.
 * Throws an `InputError` that names the jobs when the pins contradict a rule or each other.
 *
 * A pinned job may fit only after a short changeover. The plan then also holds an unpinned job that
 * runs before it and leaves the machine in the right family.
 */
export function placePins(instance: Instance): Plan {
  const problems: string[] = []
  const pinned = instance.jobs.flatMap((job): Plan => {
    if (job.pin?.start === undefined) return []
    const { machine, start } = job.pin
    const time = job.times[instance.machines.findIndex(({ id }) => id === machine)] ?? 0
    return [{ job: job.id, machine, period: null, start, end: start + time }]
  })
  if (pinned.length === 0) return []

  const jobs = new Map(instance.jobs.map((job) => [job.id, job]))
  const jobOf = (row: PlannedJob): Job => jobs.get(row.job)!
  problems.push(...assignPeriods(instance, pinned, jobOf))
  let fewestClashes: string[] | undefined
  for (let attempt = 0; attempt < LEADER_ATTEMPTS; attempt++) {
    const plan = pinned.map((row) => ({ ...row }))
    const sequences = sequencesOf(plan)
    const clashes = instance.machines.flatMap(({ id }, machine) => [
      ...addChangeovers(instance, machine, sequences.get(id) ?? [], jobOf, plan, attempt),
    ])
    if (clashes.length + problems.length === 0) return plan
    if (clashes.length < (fewestClashes?.length ?? Infinity)) fewestClashes = clashes
    if (plan.length === pinned.length || problems.length > 0) break
  }
  throw new InputError([...problems, ...fewestClashes!])
}

/** Fills periods in order, first with the jobs that have no other choice. */
function* assignPeriods(
  instance: Instance,
  pinned: Plan,
  jobOf: (row: PlannedJob) => Job,
): Generator<string> {
  const { periodLength, loadMax = Infinity } = instance
  const choices: { row: PlannedJob; first: number; last: number }[] = []
  for (const row of pinned) {
    const job = jobOf(row)
    if (row.start < job.release - TIME_TOLERANCE) yield `Job ${job.id} is pinned before its release.`
    else if (periodLength !== undefined) {
      const period = job.pin?.period
      const first = Math.max(
        periodOfStart(row.start, periodLength),
        periodLeavingAfter(job.release, periodLength),
      )
      const last = Math.floor((row.start + TIME_TOLERANCE) / periodLength) + 1
      if (first > last) yield `Job ${job.id} is pinned before the first AGV trip after its release.`
      else if (period === undefined) choices.push({ row, first, last })
      else if (period >= first && period <= last) choices.push({ row, first: period, last: period })
      else yield `Job ${job.id} is pinned to period ${period}, which cannot deliver it for its pinned start.`
    }
  }

  const loads = new Map<number, string[]>()
  for (const { row, first, last } of choices.sort((a, b) => a.last - b.last || b.first - a.first)) {
    row.period = (loads.get(first)?.length ?? 0) < loadMax ? first : last
    if (!loads.has(row.period)) loads.set(row.period, [])
    loads.get(row.period)!.push(row.job)
  }
  for (const [period, load] of loads) {
    if (load.length > loadMax) {
      yield `Jobs ${load.join(', ')} are pinned in period ${period}, and the AGV carries ${loadMax}.`
    }
  }
}

/** Lengthens one machine's pinned jobs by their changeovers, adding to `plan` the jobs that must lead. */
function* addChangeovers(
  instance: Instance,
  machine: number,
  sequence: Plan,
  jobOf: (row: PlannedJob) => Job,
  plan: Plan,
  attempt: number,
): Generator<string> {
  if (sequence.length === 0) return
  const { id, availableAt = 0, initialFamily, downtime = [] } = instance.machines[machine]
  const changeover = changeoverTimes(instance)
  let state: MachineState = { free: availableAt, family: initialFamily }
  if (sequence[0].start < availableAt - TIME_TOLERANCE) {
    yield `Job ${sequence[0].job} is pinned before ${id} is available.`
  }
  for (const [position, row] of sequence.entries()) {
    const { family } = jobOf(row)
    const next: PlannedJob | undefined = sequence[position + 1]
    const endAfter = (from: string | undefined): number => row.end + changeover(id, from, family)
    const clashAt = (end: number): string | null => {
      if (downtime.some((window) => overlaps(window, row.start, end))) {
        return `Job ${row.job} is pinned so that it overlaps downtime of ${id}.`
      }
      return next && end > next.start + TIME_TOLERANCE
        ? `The pins of jobs ${row.job} and ${next.job} overlap on ${id}.`
        : null
    }

    const clash = clashAt(endAfter(state.family))
    if (clash) {
      const candidates = instance.jobs.filter((job) => !clashAt(endAfter(job.family)))
      const leaders = possibleLeaders(instance, machine, state, row.start, candidates, plan)
      const leader = leaders.at((attempt * (plan.length + attempt)) % leaders.length)
      if (leader) {
        plan.push(leader)
        state.family = jobOf(leader).family
      } else yield clash
    }
    row.end = endAfter(state.family)
    state = { free: row.end, family }
  }
}
