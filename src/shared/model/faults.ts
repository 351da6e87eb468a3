/** The rules of a plan, as checks. Each fault is a sentence. */
import { changeoverTimes } from './changeovers'
import type { Instance, Job, Machine } from './instance'
import { overlaps } from './intervals'
import { TIME_TOLERANCE } from './limits'
import { MachineTime } from './machine-time'
import { isServed, readyAt } from './periods'
import { loadsOf, sequencesOf, type Plan, type PlannedJob } from './plan'
import { machinesAfterProgress, progressRows } from './progress'
import { readyAfterSteps } from './steps'

/** Wider than the tolerance that solvers work to, so that their rounding is never a fault. */
const SLACK = 5 * TIME_TOLERANCE

export function planFaults(instance: Instance, plan: Plan): string[] {
  return [...coverageFaults(instance, plan), ...rowFaults(instance, plan)]
}

/** The faults of some rows of a plan, which may leave jobs out. */
export function* rowFaults(instance: Instance, plan: Plan): Generator<string> {
  const jobs = new Map(instance.jobs.map((job) => [job.id, job]))
  const rows = new Map(plan.map((row) => [row.job, row]))
  const facts = progressRows(instance)
  const planned = plan.filter((row) => jobs.has(row.job) && !jobs.get(row.job)!.progress)
  const sequences = sequencesOf(planned)
  const changeover = changeoverTimes(instance)
  yield* loadFaults(instance, planned)
  yield* progressFaults(facts, rows)

  for (const [index, state] of machinesAfterProgress(instance, facts).entries()) {
    const machine = instance.machines[index]
    let previous = facts.find((row) => row.machine === machine.id && row.end === state.free)
    let { family } = state
    for (const row of sequences.get(machine.id) ?? []) {
      const job = jobs.get(row.job)!
      const time = job.times[index]
      const minutes = time === null ? null : time + changeover(machine.id, family, job.family)
      for (const fault of [
        ...machineFaults(machine, row, minutes, previous),
        ...stepFaults(job, row, rows),
        ...deliveryFaults(instance, machine, job, row, rows),
        ...pinFaults(instance, job, row),
      ]) {
        yield `Job ${job.id} on ${machine.id} ${fault}.`
      }
      previous = row
      family = job.family
    }
  }
  yield* toolFaults(instance, rows)
}

function* coverageFaults({ jobs, machines }: Instance, plan: Plan): Generator<string> {
  const unplanned = new Set(jobs.map((job) => job.id))
  const machineIds = new Set(machines.map((machine) => machine.id))
  for (const { job, machine, start, end } of plan) {
    if (!unplanned.delete(job)) yield `Job ${job} is unknown or planned twice.`
    if (!machineIds.has(machine)) yield `Job ${job} is on the unknown machine ${machine}.`
    if (!Number.isFinite(start) || !Number.isFinite(end)) yield `Job ${job} has no start or no end.`
  }
  for (const job of unplanned) yield `Job ${job} is not planned.`
}

function* loadFaults({ loadMax = Infinity }: Instance, plan: Plan): Generator<string> {
  for (const [period, load] of loadsOf(plan)) {
    if (load > loadMax) yield `Period ${period} has ${load} jobs, and the AGV carries ${loadMax}.`
  }
}

function* progressFaults(facts: Plan, rows: Map<string, PlannedJob>): Generator<string> {
  for (const { job, machine, start, end } of facts) {
    const row = rows.get(job)
    if (!row) continue
    if (row.machine !== machine || Math.abs(row.start - start) > SLACK || Math.abs(row.end - end) > SLACK) {
      yield `Job ${job} on ${row.machine} does not run as it was reported.`
    }
  }
}

function* machineFaults(
  machine: Machine,
  { start, end }: PlannedJob,
  minutes: number | null,
  previous: PlannedJob | undefined,
): Generator<string> {
  const time = MachineTime.of(machine)
  const worked = time.worked(start, end)
  if (minutes === null) yield 'is on a machine that cannot run it'
  else if (Math.abs(worked - minutes) > SLACK) yield `takes ${worked} minutes, not ${minutes}`
  else if (minutes > 0 && [start, end - SLACK].some((moment) => time.afterBreak(moment) > moment)) {
    yield 'starts or ends in a break'
  }
  if (start < (machine.availableAt ?? 0) - SLACK) yield 'starts before the machine is available'
  if (previous && start < previous.end - SLACK) yield `overlaps job ${previous.job}`
  if (machine.downtime?.some((window) => overlaps(window, start + SLACK, end - SLACK))) {
    yield 'overlaps downtime'
  }
}

function* stepFaults(
  { after = [] }: Job,
  { start }: PlannedJob,
  rows: Map<string, PlannedJob>,
): Generator<string> {
  for (const { job, wait = 0 } of after) {
    const end = rows.get(job)?.end ?? -Infinity
    if (start < end - SLACK) yield `starts before job ${job}, which it follows, has ended`
    else if (start < end + wait - SLACK) yield `starts within the wait after job ${job}`
  }
}

function* deliveryFaults(
  instance: Instance,
  machine: Machine,
  job: Job,
  { period, start }: PlannedJob,
  rows: Map<string, PlannedJob>,
): Generator<string> {
  const { periodLength } = instance
  if (start < job.release - SLACK) yield 'starts before its release'
  else if (periodLength === undefined || !isServed(instance, machine)) {
    if (period !== null) yield 'has a period, and there is no AGV'
  } else if (period === null || !Number.isInteger(period) || period < 1) yield 'has no period'
  else {
    const departure = (period - 1) * periodLength
    const ready = readyAfterSteps(job, (id) => rows.get(id)?.end)
    if (departure < readyAt(instance, job, ready) - SLACK)
      yield `is not ready when the AGV of period ${period} leaves`
    if (start < departure - SLACK || start > departure + periodLength + SLACK) {
      yield `does not start within period ${period}, which delivers it`
    }
  }
}

function* pinFaults({ now = 0 }: Instance, { pin }: Job, row: PlannedJob): Generator<string> {
  if (pin && pin.machine !== row.machine) yield `is pinned to ${pin.machine}`
  if (pin?.start === undefined) {
    if (now > 0 && row.start < now - SLACK) yield 'starts before the time of the replan'
  } else if (Math.abs(pin.start - row.start) > SLACK) yield 'is pinned to another start'
  else if (pin.period !== undefined && row.period !== null && pin.period !== row.period) {
    yield `is pinned to period ${pin.period}`
  }
}

/** Jobs with progress may hold more than there is; no other job may then start with the tool. */
function* toolFaults(
  { jobs, tools = [], now = 0 }: Instance,
  rows: Map<string, PlannedJob>,
): Generator<string> {
  const users = new Map(tools.map(({ id }) => [id, [] as { job: Job; row: PlannedJob }[]]))
  for (const job of jobs) {
    const row = rows.get(job.id)
    if (!row || row.end <= now + SLACK || row.end - row.start <= SLACK) continue
    for (const tool of job.tools ?? []) users.get(tool)?.push({ job, row })
  }
  for (const { id, count = 1, heldUntil = [] } of tools) {
    let holders = heldUntil.map((end) => ({ job: 'one under way', end }))
    const isPlanned = ({ progress }: Job): number => (progress ? 0 : 1)
    const inTurn = users
      .get(id)!
      .sort((a, b) => a.row.start - b.row.start || isPlanned(a.job) - isPlanned(b.job))
    for (const { job, row } of inTurn) {
      holders = holders.filter(({ end }) => end > row.start + SLACK)
      if (holders.length >= count && !job.progress) {
        yield `Job ${job.id} on ${row.machine} needs the tool ${id} while it is held by ${holders.map((holder) => holder.job).join(', ')}.`
      }
      holders.push(row)
    }
  }
}
