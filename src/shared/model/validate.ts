import { createClock } from './calendar'
import { ChangeoverMatrix } from './changeovers'
import { InputError } from './input-error'
import type { Changeover, Instance, Job, Machine, Progress } from './instance'
import { mergeIntervals, startClearOf } from './intervals'
import { LIMITS, TIME_TOLERANCE } from './limits'
import { placePins } from './pins'
import { circleOfSteps } from './steps'
import { machinesWithOwnHours } from './working-hours'

/** Beyond this many minutes (190 years), floating-point times no longer hold the model's tolerance. */
const LONGEST_PLAN = 1e8
const LARGEST_VALUE = 1e15

/** An instance never changes, and checking a large one takes a while. */
const valid = new WeakSet<Instance>()

/** Returns an instance that has a plan, or throws an `InputError` with everything that is wrong. */
export function validateInstance(instance: Instance): Instance {
  if (valid.has(instance)) return instance
  for (const check of [sizeProblems, valueProblems, tieProblems, lengthProblems]) {
    const problems = [...check(instance)]
    if (problems.length > 0) throw new InputError(problems)
  }
  if (instance.calendar) createClock(instance.calendar)
  placePins(instance)
  valid.add(instance)
  return instance
}

function* sizeProblems(instance: Instance): Generator<string> {
  for (const list of ['jobs', 'machines'] as const) {
    const { length } = instance[list]
    if (length > LIMITS[list])
      yield `There are ${count(length)} ${list}; the limit is ${count(LIMITS[list])}.`
  }
  if (instance.machines.length === 0) yield 'There is no machine.'
}

function* valueProblems(instance: Instance): Generator<string> {
  const { periodLength, loadMax, horizon, now, machines, jobs } = instance
  if (periodLength !== undefined && !(isAmount(periodLength) && periodLength > 0)) {
    yield `The period length is ${periodLength}; it must be above 0.`
  }
  if (!isCount(loadMax)) yield `The AGV's capacity (loadMax) is ${loadMax}; it must be a whole number from 1.`
  if (!isCount(horizon)) yield `The horizon is ${horizon}; it must be a whole number of periods from 1.`
  if (!isAmount(now)) yield `The time of the replan is ${now}; it cannot be before the plan's start.`

  yield* idProblems('machine', machines)
  yield* idProblems('job', jobs)
  for (const machine of machines) {
    for (const problem of machineProblems(machine)) yield `Machine ${machine.id}: ${problem}.`
  }
  for (const job of jobs) {
    for (const problem of jobProblems(job, machines)) yield `Job ${job.id}: ${problem}.`
  }
  for (const { id, progress } of jobs) {
    if (progress) for (const problem of progressProblems(progress, instance)) yield `Job ${id}: ${problem}.`
  }
  yield* changeoverProblems(instance)
  for (const id of instance.calendar ? machinesWithOwnHours(instance.calendar) : []) {
    if (!machines.some((machine) => machine.id === id))
      yield `The working hours name the unknown machine ${id}.`
  }
}

/** Rule 13: no rule refuses a fact, so only nonsense is a problem. */
function* progressProblems(
  { machine, start, end, remaining }: Progress,
  { machines, now = 0 }: Instance,
): Generator<string> {
  if (!machines.some(({ id }) => id === machine)) yield `it is reported on the unknown machine ${machine}`
  if (!isAmount(Math.abs(start))) yield `its reported start ${start} is out of range`
  else if (start > now + TIME_TOLERANCE) yield 'its reported start lies after now'
  if ((end === undefined) === (remaining === undefined)) {
    yield 'its progress needs either an end or the minutes that remain'
  } else if (!isAmount(remaining)) yield `it has ${remaining} minutes left; that must be 0 or more`
  else if (end !== undefined && !(end >= start - TIME_TOLERANCE))
    yield 'its reported end lies before its start'
  else if (end !== undefined && end > now + TIME_TOLERANCE) yield 'its reported end lies after now'
}

/** Rules 11 and 12. */
function* tieProblems(instance: Instance): Generator<string> {
  const { jobs, tools = [] } = instance
  yield* idProblems('tool', tools)
  for (const { id, count } of tools) {
    if (!isCount(count)) yield `Tool ${id}: its count is ${count}; it must be a whole number from 1.`
  }
  const [jobIds, toolIds] = [jobs, tools].map((list) => new Set(list.map(({ id }) => id)))
  for (const { id, after = [], tools: needs = [] } of jobs) {
    for (const { job, wait } of after) {
      if (!jobIds.has(job)) yield `Job ${id}: it follows the unknown job ${job}.`
      if (!isAmount(wait)) yield `Job ${id}: its wait after ${job} is ${wait}; it must be 0 or more.`
    }
    for (const [place, tool] of needs.entries()) {
      if (!toolIds.has(tool)) yield `Job ${id}: it needs the unknown tool ${tool}.`
      else if (needs.indexOf(tool) < place) yield `Job ${id}: it names the tool ${tool} twice.`
    }
  }
  const circle = circleOfSteps(instance)
  if (circle) yield `These jobs wait for each other in a circle: ${[...circle, circle[0]].join(' → ')}.`
}

function* idProblems(kind: string, items: { id: string }[]): Generator<string> {
  const seen = new Set<string>()
  for (const [index, { id }] of items.entries()) {
    if (id.trim() === '') yield `The ${kind} at position ${index + 1} has no id.`
    else if (seen.has(id)) yield `More than one ${kind} has the id ${id}.`
    seen.add(id)
  }
}

function* machineProblems({ availableAt, downtime = [], breaks = [] }: Machine): Generator<string> {
  if (!isAmount(availableAt)) yield `it is available at ${availableAt}; that must be 0 or more`
  for (const { from, to } of downtime) {
    if (!(to > from)) yield `its downtime from ${from} to ${to} must end after it begins`
  }
  for (const { from, to } of breaks) {
    if (!(to > from)) yield `its break from ${from} to ${to} must end after it begins`
  }
}

function* jobProblems({ weight, release, due = 0, times, pin }: Job, machines: Machine[]): Generator<string> {
  if (!isAmount(weight)) yield `its weight is ${weight}; it must be 0 or more`
  if (!isAmount(release)) yield `its release is ${release}; it must be 0 or more`
  if (!isAmount(Math.abs(due))) yield `its due date ${due} is out of range`
  if (times.length !== machines.length) {
    yield `it has ${times.length} times for ${machines.length} machines`
    return
  }
  const wrong = times.findIndex((time) => !isAmount(time ?? 0))
  if (wrong >= 0) yield `its time on ${machines[wrong].id} is ${times[wrong]}; it must be 0 or more`
  if (times.every((time) => time === null)) yield 'no machine can run it'
  if (!pin) return
  const machine = machines.findIndex(({ id }) => id === pin.machine)
  if (machine < 0) yield `it is pinned to the unknown machine ${pin.machine}`
  else if (times[machine] === null) yield `it is pinned to ${pin.machine}, which cannot run it`
  if (!isAmount(pin.start)) yield "it is pinned before the plan's start"
  if (!isCount(pin.period)) yield `it is pinned to period ${pin.period}; that must be a whole number from 1`
}

function* changeoverProblems({ machines, changeovers = [] }: Instance): Generator<string> {
  const machineIds = new Set(machines.map(({ id }) => id))
  const matrix = ChangeoverMatrix.of(changeovers)
  const nameOf = ({ from, to, machine }: Changeover): string =>
    `The changeover from ${from} to ${to}${machine === undefined ? '' : ` on ${machine}`}`
  for (let at = 0; at < changeovers.length; at++) {
    const row = changeovers[at]
    const { minutes, machine } = row
    const first = matrix.minutesAt(at)
    if (!isAmount(minutes)) yield `${nameOf(row)} takes ${minutes} minutes; it must be 0 or more.`
    else if (first !== minutes) yield `${nameOf(row)} is given as ${first} and as ${minutes}.`
    if (machine !== undefined && !machineIds.has(machine)) yield `${nameOf(row)} names an unknown machine.`
  }
}

/** Refuses what no plan of a usable length can hold, by the moments and the work that it must cover. */
function* lengthProblems({ periodLength, now = 0, machines, jobs }: Instance): Generator<string> {
  const limit = Math.min(LONGEST_PLAN, (periodLength ?? Infinity) * LIMITS.periods)
  const beyond =
    limit < LONGEST_PLAN
      ? `beyond the limit of ${count(LIMITS.periods)} periods of ${periodLength} minutes`
      : `beyond the limit of ${count(LONGEST_PLAN)} minutes`
  if (now > limit) yield `The time of the replan lies ${beyond}.`
  const windows = machines.map(({ downtime = [] }) => mergeIntervals(downtime))
  let work = 0
  for (const { id, release, pin, times } of jobs) {
    const startsInTime = (time: number | null, machine: number): boolean =>
      time !== null &&
      startClearOf(windows[machine], Math.max(release, machines[machine].availableAt ?? 0), time) <= limit
    if (Math.max(release, pin?.start ?? 0) > limit) yield `Job ${id}: its earliest start lies ${beyond}.`
    else if (!times.some(startsInTime)) yield `Job ${id}: no machine is free for it, except ${beyond}.`
    work += leastOf(times)
  }
  if (work / machines.length > limit) yield `The jobs' times add up to a plan that ends ${beyond}.`
}

function leastOf(times: Job['times']): number {
  let least = Infinity
  for (const time of times) if (time !== null && time < least) least = time
  return least
}

function isAmount(value: number | undefined): boolean {
  return value === undefined || (value >= 0 && value <= LARGEST_VALUE)
}

function isCount(value: number | undefined): boolean {
  return value === undefined || (Number.isSafeInteger(value) && value >= 1)
}

function count(value: number): string {
  return value.toLocaleString('en')
}
