import { changeoverTimes } from './changeovers'
import { rowFaults } from './faults'
import { isTied, usesProgress } from './features'
import { InputError } from './input-error'
import type { Instance, Job } from './instance'
import { overlaps } from './intervals'
import { leadInOf, leadsIn } from './lead-in'
import { TIME_TOLERANCE } from './limits'
import { MachineTime } from './machine-time'
import { openWork } from './open-work'
import { isServed, periodLeavingAfter, periodOfStart } from './periods'
import { possibleLeaders } from './pin-leaders'
import { withEarlierSteps } from './pin-steps'
import { sequencesOf, type Plan, type PlannedJob } from './plan'
import type { MachineState } from './progress'

/** One pin's leader may take the job or the AGV slot that another needs; then other leaders are tried. */
const LEADER_ATTEMPTS = 24

/**
 * A valid plan of the jobs with progress or a pinned start, around which the others can always be planned.
 * Throws an `InputError` that names the jobs when the pins contradict a rule or each other.
 *
 * It also holds the unpinned jobs that the pins depend on: the steps that a pinned job follows, and a leader
 * that leaves the machine in the right family where a pinned job fits only after a short changeover.
 */
export function placePins(instance: Instance): Plan {
  if (usesProgress(instance)) {
    const { instance: open, rows } = openWork(instance)
    return [...rows, ...placePins(open)]
  }
  const { plan, problems } = searchPlaces(instance)
  if (problems.length === 0) return plan
  if (instance.leadIn && leadsIn(instance, instance.leadIn)) return instance.leadIn
  throw new InputError(problems)
}

/**
 * Whether pins can all be kept is a hard question, which `placePins` may get wrong. Where it would, and `plan`
 * keeps them, this notes the rows that they depend on in the instance, as the proof. Call it after every edit.
 */
export function keepingPins(pinned: Instance, plan: Plan): Instance {
  const { leadIn: earlierProof = [], ...instance } = pinned
  const { instance: open } = openWork(instance)
  if (searchPlaces(open).problems.length === 0) return instance
  const proofs = [plan, earlierProof].map((rows) => leadInOf(open, rows))
  const leadIn = proofs.find((rows) => leadsIn(open, rows))
  return leadIn ? { ...instance, leadIn } : pinned
}

function searchPlaces(instance: Instance): { plan: Plan; problems: string[] } {
  const pinned = instance.jobs.flatMap(({ id, pin }): Plan => {
    if (pin?.start === undefined) return []
    return [{ job: id, machine: pin.machine, period: null, start: pin.start, end: pin.start }]
  })
  if (pinned.length === 0) return { plan: [], problems: [] }

  const jobs = new Map(instance.jobs.map((job) => [job.id, job]))
  const jobOf = (row: PlannedJob): Job => jobs.get(row.job)!
  const places = new Map(instance.machines.map(({ id }, machine) => [id, machine]))
  for (const row of pinned) row.end += jobOf(row).times[places.get(row.machine)!]!
  const problems = [...assignPeriods(instance, pinned, jobOf)]
  let fewestClashes: string[] | undefined
  for (let attempt = 0; attempt < LEADER_ATTEMPTS; attempt++) {
    let plan = pinned.map((row) => ({ ...row }))
    const sequences = sequencesOf(plan)
    let clashes = instance.machines.flatMap(({ id }, machine) => [
      ...addChangeovers(instance, machine, sequences.get(id) ?? [], jobOf, plan, attempt),
    ])
    const hasLeaders = plan.length > pinned.length
    if (clashes.length + problems.length === 0 && isTied(instance)) {
      plan = withEarlierSteps(instance, plan)
      clashes = [...rowFaults(instance, plan)].map((fault) => `The pins cannot be kept. ${fault}`)
    }
    if (clashes.length + problems.length === 0) return { plan, problems }
    if (clashes.length < (fewestClashes?.length ?? Infinity)) fewestClashes = clashes
    if (!hasLeaders || problems.length > 0) break
  }
  return { plan: [], problems: [...problems, ...fewestClashes!] }
}

/** Fills periods in order, first with the jobs that have no other choice. */
function* assignPeriods(
  instance: Instance,
  pinned: Plan,
  jobOf: (row: PlannedJob) => Job,
): Generator<string> {
  const { periodLength, loadMax = Infinity } = instance
  const served = new Set(instance.machines.filter((each) => isServed(instance, each)).map(({ id }) => id))
  const choices: { row: PlannedJob; first: number; last: number }[] = []
  for (const row of pinned) {
    const job = jobOf(row)
    if (row.start < job.release - TIME_TOLERANCE) yield `Job ${job.id} is pinned before its release.`
    else if (periodLength !== undefined && served.has(row.machine)) {
      const period = job.pin?.period
      const first = Math.max(
        periodOfStart(row.start, periodLength),
        periodLeavingAfter(job.release, periodLength),
      )
      const last = Math.floor((row.start + TIME_TOLERANCE) / periodLength) + 1
      if (first > last) yield `Job ${job.id} is pinned before the first AGV trip after its release.`
      // The later trip leaves an earlier step the most time.
      else if (period === undefined) choices.push({ row, first: job.after?.length ? last : first, last })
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
  const time = MachineTime.of(instance.machines[machine])
  const changeover = changeoverTimes(instance)
  let state: MachineState = { free: availableAt, family: initialFamily }
  if (sequence[0].start < availableAt - TIME_TOLERANCE) {
    yield `Job ${sequence[0].job} is pinned before ${id} is available.`
  }
  for (const [position, row] of sequence.entries()) {
    const { family, times } = jobOf(row)
    const next: PlannedJob | undefined = sequence[position + 1]
    const endAfter = (from: string | undefined): number =>
      time.endOf(row.start, times[machine]! + changeover(id, from, family))
    const clashAt = (end: number): string | null => {
      if (end > row.start && time.afterBreak(row.start) > row.start) {
        return `Job ${row.job} is pinned to start in a break of ${id}.`
      }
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
