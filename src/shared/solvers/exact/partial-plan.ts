import { changeoverTimes, type ChangeoverTime } from '../../model/changeovers'
import type { Instance, Job } from '../../model/instance'
import { TIME_TOLERANCE } from '../../model/limits'
import { MachineTime } from '../../model/machine-time'
import { isServed, periodLeavingAfter, readyAt } from '../../model/periods'
import type { Plan, PlannedJob } from '../../model/plan'
import { readyAfterSteps } from '../../model/steps'
import { firstSlot, Trips } from '../../model/timing'
import { ToolBook } from '../../model/tool-book'
import { timeOn } from '../bound/machine-groups'

/**
 * A plan that grows at the end of each machine's sequence, with each job as early as its period allows. Unlike a
 * `Timetable`, it can let a trip go and take a job back, as a search through all plans must.
 */
export class PartialPlan {
  readonly plan: Plan = []
  /** By machine: its jobs so far, by index, and when each ends. */
  private readonly sequences: { job: number; end: number }[][]
  private readonly placed = new Map<string, { job: Job; run: PlannedJob }>()
  private readonly trips?: Trips
  private readonly changeover: ChangeoverTime

  constructor(private readonly instance: Instance) {
    const { machines, periodLength, loadMax } = instance
    this.sequences = machines.map(() => [])
    this.trips = periodLength === undefined ? undefined : new Trips(periodLength, loadMax)
    this.changeover = changeoverTimes(instance)
  }

  lastJob(machine: number): number | undefined {
    return this.sequences[machine].at(-1)?.job
  }

  freeAt(machine: number): number {
    return this.sequences[machine].at(-1)?.end ?? this.instance.machines[machine].availableAt ?? 0
  }

  endOf(id: string): number | undefined {
    return this.placed.get(id)?.run.end
  }

  placesLeft(period: number | null): number {
    return period === null ? Infinity : this.trips!.placesLeft(period)
  }

  /** Of the job, if it runs next on the machine. */
  changeoverOf(job: number, machine: number): number {
    const { jobs, machines } = this.instance
    const { id, initialFamily } = machines[machine]
    const last = this.lastJob(machine)
    return this.changeover(id, last === undefined ? initialFamily : jobs[last].family, jobs[job].family)
  }

  /** The job's earliest run next on the machine, for each period that has a place for it, in order. */
  *runsOf(index: number, machine: number): Generator<PlannedJob, void> {
    const { instance } = this
    const job = instance.jobs[index]
    const work = timeOn(instance, job, machine)
    if (work === null || job.after?.some((step) => !this.placed.has(step.job))) return
    const pin = job.pin?.start === undefined ? undefined : job.pin
    const ready = readyAfterSteps(job, (id) => this.endOf(id))
    const time = MachineTime.of(instance.machines[machine])
    const minutes = work + this.changeoverOf(index, machine)
    const from = Math.max(this.freeAt(machine), ready, pin?.start ?? instance.now ?? 0)
    const tools = this.holdsTools(from, time.endOf(from, minutes)) ? this.booksOf(job) : undefined
    const trips = isServed(instance, instance.machines[machine]) ? this.trips : undefined
    let firstPeriod =
      trips &&
      Math.max(periodLeavingAfter(readyAt(instance, job, ready), trips.periodLength), pin?.period ?? 1)
    for (;;) {
      const { start, end, period } = firstSlot({ time, minutes, from, tools, trips, firstPeriod })
      if (start > (pin?.start ?? Infinity) + TIME_TOLERANCE || (period ?? 0) > (pin?.period ?? Infinity))
        return
      yield { job: job.id, machine: instance.machines[machine].id, period, start, end }
      if (period === null) return
      firstPeriod = period + 1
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
    this.placed.set(run.job, { job: this.instance.jobs[job], run })
    if (run.period !== null) this.trips?.load(run.period)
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
    const { job, period } = this.plan.pop()!
    this.sequences[machine].pop()
    this.placed.delete(job)
    if (period !== null) this.trips?.load(period, -1)
  }

  /** A job that takes no time, or is pinned wholly before now, stands in nobody's way. */
  private holdsTools(start: number, end: number): boolean {
    return end > Math.max(start, this.instance.now ?? 0) + TIME_TOLERANCE
  }

  private booksOf({ tools }: Job): ToolBook[] | undefined {
    return tools?.map((id) => {
      const book = new ToolBook(this.instance.tools!.find((tool) => tool.id === id)!)
      for (const { job, run } of this.placed.values()) {
        if (job.tools?.includes(id) && this.holdsTools(run.start, run.end)) book.hold(run.start, run.end)
      }
      return book
    })
  }
}
