import type { Interval } from '../model/instance'
import { lengthOf, mergeIntervals, subtractIntervals } from '../model/intervals'
import { TIME_TOLERANCE } from '../model/limits'
import { MachineTime } from '../model/machine-time'
import { periodLeavingAfter, readyAt } from '../model/periods'
import { readyAfterSteps } from '../model/steps'
import { countWhile, intervalsWithin } from './bisect'
import { pausesOf, type Schedule, type ScheduledJob, type Sequence } from './schedule'
import { toolShortages } from './tool-use'

/** Where the minutes from the plan's start to a job's end went. The parts add up to its end. */
export interface TimeSplit {
  release: number
  /** Until its earlier steps have ended, and their waits have passed. */
  steps: number
  /** Ready, but not started by the time of a replan. */
  replan: number
  /** Until the AGV's next departure. */
  trip: number
  /** Periods whose AGV was full while the job's machine had time to spare. */
  slot: number
  /** Other machines had all that there is of one of its tools, and that kept it waiting. */
  tool: number
  /** Its machine did not work, before its start or during its run. */
  breaks: number
  /** Any other wait: the machine was busy, down or kept for another job. */
  machine: number
  changeover: number
  run: number
}

export function timeSplitter(schedule: Schedule): (entry: ScheduledJob) => TimeSplit {
  const { instance, sequences, jobs } = schedule
  const { periodLength, now = 0 } = instance
  const starvedByMachine: number[][] = []
  const shortagesOf = toolShortages(schedule)

  return (entry) => {
    const { job, row, machineIndex, changeover } = entry
    const by = (moment: number): number => Math.min(moment, row.start)
    const released = by(job.release)
    const ready = by(readyAfterSteps(job, (id) => jobs.get(id)?.row.end))
    const open = job.pin?.start === undefined ? by(Math.max(ready, now)) : ready
    let arrival = open
    let missed = 0
    if (periodLength !== undefined && row.period !== null) {
      const { period } = row
      const first = Math.max(
        periodLeavingAfter(readyAt(instance, job, ready), periodLength),
        Math.floor((open + TIME_TOLERANCE) / periodLength) + 1,
      )
      arrival = by(Math.max(open, (Math.min(first, period) - 1) * periodLength))
      const starved = (starvedByMachine[machineIndex] ??= starvedPeriods(
        schedule,
        sequences[machineIndex],
        periodLength,
      ))
      missed =
        periodLength *
        Math.max(0, countWhile(starved, (p) => p < period) - countWhile(starved, (p) => p < first))
    }

    const { breaks } = MachineTime.of(sequences[machineIndex].machine)
    const closed = intervalsWithin(breaks, arrival, row.start)
    const short = job.tools?.flatMap((id) =>
      intervalsWithin(shortagesOf(id, machineIndex), arrival, row.start),
    )
    const blocked = lengthOf(
      short ? mergeIntervals([...closed, ...toolWaits(sequences[machineIndex], entry, short)]) : closed,
    )
    const slot = Math.min(missed, row.start - arrival - blocked)
    const paused = lengthOf(pausesOf(schedule, entry))
    return {
      release: released,
      steps: ready - released,
      replan: open - ready,
      trip: arrival - open,
      slot,
      tool: blocked - lengthOf(closed),
      breaks: lengthOf(closed) + paused,
      machine: row.start - arrival - blocked - slot,
      changeover,
      run: row.end - row.start - changeover - paused,
    }
  }
}

/** Where its machine was busy too, a shortage counts only if the job starts the moment that the tool is back. */
function toolWaits({ jobs }: Sequence, { row, position }: ScheduledJob, shortages: Interval[]): Interval[] {
  if (shortages.length === 0 || shortages.some(({ to }) => to >= row.start - TIME_TOLERANCE)) return shortages
  const busy = jobs.slice(0, position).map(({ row }) => ({ from: row.start, to: row.end }))
  return subtractIntervals(mergeIntervals(shortages), mergeIntervals(busy))
}

/** The periods in which the machine could have started one more job, had the AGV had room for it. */
function starvedPeriods({ trips }: Schedule, { machine, jobs }: Sequence, periodLength: number): number[] {
  const taken: Interval[] = mergeIntervals(
    [
      { from: 0, to: machine.availableAt ?? 0 },
      ...(machine.downtime ?? []),
      ...(machine.breaks ?? []),
      ...jobs.map(({ row }) => ({ from: row.start, to: row.end })),
    ].map(({ from, to }) => ({ from: from - TIME_TOLERANCE, to: to + TIME_TOLERANCE })),
  )
  return trips
    .filter(({ isFull, departure }) => {
      const around: Interval | undefined = taken[countWhile(taken, ({ from }) => from <= departure) - 1]
      return isFull && (around?.to ?? 0) < departure + periodLength
    })
    .map(({ period }) => period)
}
