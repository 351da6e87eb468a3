import { changeoverTimes } from '@shared/model/changeovers'
import { isTied } from '@shared/model/features'
import type { Instance, Interval, Job } from '@shared/model/instance'
import {
  MEASURES,
  measurePlan,
  valueOf,
  wholeValue,
  type MeasureName,
  type Measures,
} from '@shared/model/measures'
import { ceilingOf, comparePlans, type Objective } from '@shared/model/objective'
import { openWork } from '@shared/model/open-work'
import type { Plan, PlannedJob } from '@shared/model/plan'
import { followedJobs } from '@shared/model/steps'

const EPSILON = 1e-7

/** The least value of a measure in any plan. It is quick up to about six jobs, or five with steps or tools. */
export function bruteForce(
  instance: Instance,
  measure: MeasureName = 'weighted-tardiness',
  earlier?: Plan,
): number {
  return valueOf(measure, bestMeasures(instance, { measures: [measure], tolerance: 0 }, earlier))
}

/**
 * The measures of the best plan under an objective, by trying every order of jobs on every machine, and every
 * period that can matter. It times jobs by itself, and shares no code with the solvers.
 */
export function bestMeasures(whole: Instance, objective: Objective, earlier?: Plan): Measures {
  const { instance, rows: facts, settled } = openWork(whole)
  const { jobs, machines } = instance
  const [first] = objective.measures
  const { share, total } = MEASURES[first]
  const changeoverOn = changeoverTimes(instance)
  const followed = followedJobs(instance)
  const goesByTime = isTied(instance)
  const states = machines.map(({ availableAt = 0, initialFamily }) => ({
    free: availableAt,
    family: initialFamily,
  }))
  const rows = new Map<string, PlannedJob>()
  const found: Measures[] = []
  let best = Infinity

  /** Each plan is met in one order: machine by machine, or where machines are tied, by start. */
  function extend(value: number, firstMachine: number, lastStart: number): void {
    const reached = wholeValue(first, value, settled)
    if (objective.measures.length === 1 ? reached >= best : reached > ceilingOf(objective, best)) return
    if (rows.size === jobs.length) {
      found.push(measurePlan(whole, [...facts, ...rows.values()], earlier))
      best = Math.min(best, valueOf(first, found.at(-1)!))
      return
    }
    for (let machine = firstMachine; machine < machines.length; machine++) {
      const { id } = machines[machine]
      const state = states[machine]
      for (const job of jobs) {
        const time = job.times[machine]
        if (time === null || rows.has(job.id) || (job.pin && job.pin.machine !== id)) continue
        if (job.after?.some((step) => !rows.has(step.job))) continue
        const changeover = changeoverOn(id, state.family, job.family)
        for (const row of placesOf(instance, rows, job, machine, state.free, time + changeover)) {
          if (goesByTime && row.start < lastStart) continue
          const own = share({
            job,
            end: row.end,
            changeover,
            isFollowed: followed.has(job.id),
            isMoved: false,
          })
          rows.set(job.id, row)
          states[machine] = { free: row.end, family: job.family }
          extend(total === 'sum' ? value + own : Math.max(value, own), goesByTime ? 0 : machine, row.start)
          states[machine] = state
          rows.delete(job.id)
        }
      }
    }
  }

  extend(0, 0, 0)
  return found.reduce((a, b) => (comparePlans(objective, best, b, a) < 0 ? b : a))
}

/** Each way to run the job next on the machine: as early as possible in each of the periods from its first. */
function placesOf(
  instance: Instance,
  rows: Map<string, PlannedJob>,
  job: Job,
  machine: number,
  free: number,
  minutes: number,
): Plan {
  const { jobs, periodLength, loadMax = Infinity, now = 0 } = instance
  const { id, agv } = instance.machines[machine]
  const pinned = job.pin?.start
  const ready = Math.max(
    job.release,
    ...(job.after ?? []).map((step) => rows.get(step.job)!.end + (step.wait ?? 0)),
  )
  const run = (from: number) => firstRun(instance, rows, job, machine, from, minutes)
  const keepsPin = (start: number) => pinned === undefined || start <= pinned + EPSILON
  const earliest = run(Math.max(free, ready, pinned ?? now))
  if (periodLength === undefined || agv === false) {
    return keepsPin(earliest.start) ? [{ job: job.id, machine: id, period: null, ...earliest }] : []
  }

  const places: Plan = []
  const loaded = pinned !== undefined || job.delivered ? ready : Math.max(ready, now)
  let period = Math.max(
    1,
    Math.ceil((loaded - EPSILON) / periodLength) + 1,
    Math.floor(earliest.start / periodLength),
  )
  // The other jobs can fill only so many periods; one more than that is always enough.
  for (let choices = Math.floor((jobs.length - 1) / loadMax) + 1; choices > 0; period++) {
    const { start, end } = run(Math.max(earliest.start, (period - 1) * periodLength))
    if (!keepsPin(start)) break
    if (start > period * periodLength + EPSILON) continue
    if (pinned !== undefined && (job.pin!.period ?? period) !== period) continue
    choices--
    let load = 0
    for (const row of rows.values()) if (row.period === period) load++
    if (load < loadMax) places.push({ job: job.id, machine: id, period, start, end })
  }
  return places
}

/** A job starts at `from`, or when something that was in its way ends. */
function firstRun(
  { machines, jobs, tools = [], now = 0 }: Instance,
  rows: Map<string, PlannedJob>,
  job: Job,
  machine: number,
  from: number,
  minutes: number,
): { start: number; end: number } {
  const { breaks = [], downtime = [] } = machines[machine]
  if (breaks.length + downtime.length === 0 && !job.tools) return { start: from, end: from + minutes }
  const needs = tools
    .filter(({ id }) => minutes > 0 && job.tools?.includes(id))
    .map(({ id, count = 1, heldUntil = [] }) => {
      const users = jobs
        .filter((other) => other.tools?.includes(id))
        .flatMap((other) => rows.get(other.id) ?? [])
      const holds = [
        ...users.map(({ start, end }) => ({ from: start, to: end })),
        ...heldUntil.map((to) => ({ from: -1, to })),
      ]
      return { count, holds: holds.filter(({ to }) => to > now + EPSILON) }
    })
  const covers = (time: number) => (window: Interval) =>
    time > window.from - EPSILON && time < window.to - EPSILON
  const ends = [...breaks, ...downtime, ...needs.flatMap(({ holds }) => holds)].map(({ to }) => to)

  for (const start of [from, ...ends.filter((end) => end > from).sort((a, b) => a - b)]) {
    if (minutes > 0 && breaks.some(covers(start))) continue
    const end = workUntil(breaks, start, minutes)
    if (downtime.some((window) => start < window.to - EPSILON && end > window.from + EPSILON)) continue
    const isShort = needs.some(({ count, holds }) =>
      [start, ...holds.map((hold) => hold.from)]
        .filter((moment) => covers(moment)({ from: start, to: end }))
        .some((moment) => holds.filter(covers(moment)).length >= count),
    )
    if (!isShort) return { start, end }
  }
  throw new Error('After the last obstacle there is always room.')
}

function workUntil(breaks: Interval[], start: number, minutes: number): number {
  for (const { from, to } of [...breaks].sort((a, b) => a.from - b.from)) {
    if (minutes === 0 || start + minutes <= from + EPSILON) break
    minutes -= Math.max(0, from - start)
    start = Math.max(start, to)
  }
  return start + minutes
}
