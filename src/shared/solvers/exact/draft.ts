import { changeoverTimes, type ChangeoverTime } from '../../model/changeovers'
import type { Instance, Interval, Job } from '../../model/instance'
import { mergeIntervals, startClearOf } from '../../model/intervals'
import { TIME_TOLERANCE } from '../../model/limits'
import { earliestStart, periodLeavingAfter, periodOfStart, readyAt } from '../../model/periods'
import type { Plan, PlannedJob } from '../../model/plan'
import { timeOn } from '../bound/machine-groups'

/** A plan that grows at the end of each machine's sequence, with each job as early as its period allows. */
export class Draft {
  readonly plan: Plan = []
  /** By machine: its jobs so far, by index, and when each ends. */
  private readonly sequences: { job: number; end: number }[][]
  private readonly loads = new Map<number | null, number>()
  private readonly downtime: Interval[][]
  private readonly changeover: ChangeoverTime

  constructor(private readonly instance: Instance) {
    this.sequences = instance.machines.map(() => [])
    this.downtime = instance.machines.map(({ downtime = [] }) => mergeIntervals(downtime))
    this.changeover = changeoverTimes(instance)
  }

  lastJob(machine: number): number | undefined {
    return this.sequences[machine].at(-1)?.job
  }

  freeAt(machine: number): number {
    return this.sequences[machine].at(-1)?.end ?? this.instance.machines[machine].availableAt ?? 0
  }

  placesLeft(period: number | null): number {
    const { loadMax = Infinity } = this.instance
    return period === null ? Infinity : loadMax - (this.loads.get(period) ?? 0)
  }

  /** The job's earliest run next on the machine, for each period that has a place for it, in order. */
  *runsOf(index: number, machine: number): Generator<PlannedJob, void> {
    const { instance } = this
    const { periodLength } = instance
    const job = instance.jobs[index]
    const minutes = this.minutesOf(job, machine)
    if (minutes === null) return
    const pinned = job.pin?.start === undefined ? undefined : job.pin
    let start = Math.max(this.freeAt(machine), pinned?.start ?? earliestStart(instance, job))
    let period = periodLength
      ? (pinned?.period ?? periodLeavingAfter(readyAt(instance, job), periodLength))
      : null
    for (;;) {
      if (period && periodLength) start = Math.max(start, (period - 1) * periodLength)
      start = startClearOf(this.downtime[machine], start, minutes)
      if (period && periodLength) period = Math.max(period, periodOfStart(start, periodLength))
      if (start > (pinned?.start ?? Infinity) + TIME_TOLERANCE) return
      if (this.placesLeft(period) > 0) {
        yield { job: job.id, machine: instance.machines[machine].id, period, start, end: start + minutes }
      }
      if (period === null || pinned?.period) return
      period++
    }
  }

  /** The first run that is delivered in `period` or later. */
  runFrom(job: number, machine: number, period: number): PlannedJob | undefined {
    for (const run of this.runsOf(job, machine)) if ((run.period ?? period) >= period) return run
    return undefined
  }

  add(job: number, machine: number, run: PlannedJob): void {
    this.plan.push(run)
    this.sequences[machine].push({ job, end: run.end })
    this.loads.set(run.period, (this.loads.get(run.period) ?? 0) + 1)
  }

  /** Adds the job where it ends first, if anywhere. */
  addEarliest(job: number): void {
    const runs = this.sequences.map((_, machine) => this.runFrom(job, machine, 1))
    const end = Math.min(...runs.map((run) => run?.end ?? Infinity))
    const machine = runs.findIndex((run) => run?.end === end)
    if (machine >= 0) this.add(job, machine, runs[machine]!)
  }

  /** Takes back the last `add`, which was to this machine. */
  undo(machine: number): void {
    const { period } = this.plan.pop()!
    this.sequences[machine].pop()
    this.loads.set(period, this.loads.get(period)! - 1)
  }

  private minutesOf(job: Job, machine: number): number | null {
    const { id, initialFamily } = this.instance.machines[machine]
    const time = timeOn(this.instance, job, machine)
    const last = this.lastJob(machine)
    const family = last === undefined ? initialFamily : this.instance.jobs[last].family
    return time === null ? null : time + this.changeover(id, family, job.family)
  }
}
