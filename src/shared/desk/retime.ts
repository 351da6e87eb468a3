import type { ChangeoverTime } from '../model/changeovers'
import { InputError } from '../model/input-error'
import type { Instance, Job } from '../model/instance'
import { mergeIntervals, overlaps, startClearOf } from '../model/intervals'
import { TIME_TOLERANCE } from '../model/limits'
import { earliestStart, periodLeavingAfter, periodOfStart, readyAt } from '../model/periods'
import type { PlannedJob } from '../model/plan'
import { isAfterHorizon, type ScheduledJob } from './schedule'

export interface Shop {
  instance: Instance
  changeover: ChangeoverTime
  /** Jobs on each AGV trip. Retiming gives slots back and takes new ones. */
  loads: Map<number, number>
}

/**
 * New times for the `queue` of one machine, which follows the job `previous`. Each job starts as early
 * as the rules and the free AGV slots allow. A pinned start stays, and a job that no longer fits before
 * it goes after it, unless that job is `moved`. Throws an `InputError` when a pin cannot be kept.
 */
export function retime(
  shop: Shop,
  machineIndex: number,
  previous: ScheduledJob | undefined,
  queue: ScheduledJob[],
  moved?: Job,
): PlannedJob[] {
  const { instance, changeover, loads } = shop
  const { id: machine, availableAt = 0, initialFamily, downtime = [] } = instance.machines[machineIndex]
  const windows = mergeIntervals(downtime)
  const pins = queue.filter(({ job }) => job.pin?.start !== undefined)
  const rows: PlannedJob[] = []
  let nextPin = 0
  let free = previous?.row.end ?? availableAt
  let family = previous ? previous.job.family : initialFamily

  const minutesOf = (job: Job): number => job.times[machineIndex]! + changeover(machine, family, job.family)
  const run = (job: Job, { start, period }: Slot): void => {
    const row: PlannedJob = { job: job.id, machine, period, start, end: start + minutesOf(job) }
    rows.push(isAfterHorizon(instance, period) ? { ...row, afterHorizon: true } : row)
    free = row.end
    family = job.family
  }
  const runNextPin = (): void => {
    const { job, row } = pins[nextPin++]
    run(job, row)
    const following: ScheduledJob | undefined = pins[nextPin]
    const clash = `Pinned job ${job.id} would need a longer changeover and run into`
    if (windows.some((window) => overlaps(window, row.start, free))) {
      throw new InputError(`${clash} downtime of ${machine}.`)
    }
    if (following && free > following.row.start + TIME_TOLERANCE) {
      throw new InputError(`${clash} pinned job ${following.job.id}.`)
    }
  }

  for (const { job, row } of queue) if (job.pin?.start === undefined) addLoad(loads, row.period, -1)
  for (const entry of queue) {
    const { job } = entry
    if (entry === pins[nextPin]) runNextPin()
    if (job.pin?.start !== undefined) continue
    for (;;) {
      const minutes = minutesOf(job)
      const slot = firstSlot(shop, job, (from) => startClearOf(windows, Math.max(from, free), minutes))
      const pin: ScheduledJob | undefined = pins[nextPin]
      if (!pin || slot.start + minutes <= pin.row.start + TIME_TOLERANCE) {
        run(job, slot)
        addLoad(loads, slot.period, 1)
        break
      }
      if (job === moved)
        throw new InputError(`Job ${job.id} cannot end before pinned job ${pin.job.id} starts.`)
      runNextPin()
    }
  }
  return rows
}

type Slot = Pick<PlannedJob, 'start' | 'period'>

/** The first start that the machine offers and that an AGV trip with room can serve. */
function firstSlot({ instance, loads }: Shop, job: Job, startFrom: (moment: number) => number): Slot {
  const { periodLength, loadMax = Infinity } = instance
  let start = startFrom(earliestStart(instance, job))
  if (periodLength === undefined) return { start, period: null }
  const firstTrip = periodLeavingAfter(readyAt(instance, job), periodLength)
  let period = Math.max(firstTrip, periodOfStart(start, periodLength))
  while ((loads.get(period) ?? 0) >= loadMax) {
    start = startFrom(Math.max(start, period * periodLength))
    period = Math.max(period + 1, periodOfStart(start, periodLength))
  }
  return { start, period }
}

function addLoad(loads: Map<number, number>, period: number | null, jobs: number): void {
  if (period !== null) loads.set(period, (loads.get(period) ?? 0) + jobs)
}
