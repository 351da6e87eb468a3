import type { Interval } from '../model/instance'
import { mergeIntervals } from '../model/intervals'
import { TIME_TOLERANCE } from '../model/limits'
import { periodLeavingAfter, readyAt } from '../model/periods'
import { countWhile } from './bisect'
import type { Sequence, Schedule, ScheduledJob } from './schedule'

/** Where the minutes from the plan's start to a job's end went. The parts add up to its end. */
export interface TimeSplit {
  release: number
  /** Released, but not started by the time of a replan. */
  replan: number
  /** Until the AGV's next departure. */
  trip: number
  /** Periods whose AGV was full while the job's machine had time to spare. */
  slot: number
  /** Any other wait: the machine was busy, down or kept for another job. */
  machine: number
  changeover: number
  run: number
}

export function timeSplitter(schedule: Schedule): (entry: ScheduledJob) => TimeSplit {
  const { instance, sequences } = schedule
  const { periodLength, now = 0 } = instance
  const starvedByMachine: number[][] = []

  return ({ job, row, machineIndex, changeover }) => {
    const by = (moment: number): number => Math.min(moment, row.start)
    const released = by(job.release)
    const open = job.pin?.start === undefined ? by(Math.max(released, now)) : released
    let arrival = open
    let slot = 0
    if (periodLength !== undefined && row.period !== null) {
      const { period } = row
      const first = Math.max(
        periodLeavingAfter(readyAt(instance, job), periodLength),
        Math.floor((open + TIME_TOLERANCE) / periodLength) + 1,
      )
      arrival = by(Math.max(open, (Math.min(first, period) - 1) * periodLength))
      const starved = (starvedByMachine[machineIndex] ??= starvedPeriods(
        schedule,
        sequences[machineIndex],
        periodLength,
      ))
      const missed = countWhile(starved, (p) => p < period) - countWhile(starved, (p) => p < first)
      slot = Math.min(Math.max(0, missed) * periodLength, row.start - arrival)
    }
    return {
      release: released,
      replan: open - released,
      trip: arrival - open,
      slot,
      machine: row.start - arrival - slot,
      changeover,
      run: row.end - row.start - changeover,
    }
  }
}

/** The periods in which the machine could have started one more job, had the AGV had room for it. */
function starvedPeriods({ trips }: Schedule, { machine, jobs }: Sequence, periodLength: number): number[] {
  const taken: Interval[] = mergeIntervals(
    [
      { from: 0, to: machine.availableAt ?? 0 },
      ...(machine.downtime ?? []),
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
