import { changeoverTimes, type ChangeoverTime } from './changeovers'
import type { Instance, Job } from './instance'
import { firstEndingAfter } from './intervals'
import { TIME_TOLERANCE } from './limits'
import { MachineTime } from './machine-time'
import { isServed, periodLeavingAfter, readyAt } from './periods'
import { sequencesOf, type Plan, type PlannedJob } from './plan'
import { machinesAfterProgress, progressRows, type MachineState } from './progress'
import { followedJobs, readyAfterSteps } from './steps'
import { firstSlot, Trips, type Wait } from './timing'
import { ToolBook } from './tool-book'

/** Why a job does not start the moment that the job before it ends. */
export type Hold = Wait | 'release' | 'step'

/** The earliest place for a job on one machine. It stands until any offer is taken. */
export interface Offer {
  job: Job
  /** Its place in the instance. */
  machine: number
  row: PlannedJob
  changeover: number
  hold: Hold | null
  /** The id of the tool, where one holds it. */
  tool?: string
  /** The fixed jobs that it does not fit before, and that therefore run first. */
  passes: Job[]
}

interface FixedJob {
  job: Job
  row: PlannedJob
  /** Its changeover depends on the job that comes to lie before it, but must not carry it past this. */
  latestEnd: number
}

/**
 * A plan that is built a job at a time, each at the end of its machine and as early as all rules allow.
 * Whoever orders the jobs and chooses their machines, the plan is valid if its fixed part was.
 */
export class Timetable {
  private readonly rows = new Map<string, PlannedJob>()
  private readonly states: MachineState[]
  /** Each machine's fixed jobs that still lie ahead. */
  private readonly ahead: FixedJob[][]
  private readonly trips?: Trips
  private readonly tools: Map<string, ToolBook>
  private readonly changeover: ChangeoverTime

  /**
   * `fixed` holds the rows that keep their starts, such as those of `placePins`. Progress always does.
   * `otherLoads` gives, by period, the AGV's slots that jobs outside the instance have taken.
   */
  constructor(
    private readonly instance: Instance,
    fixed: Plan = [],
    otherLoads: Iterable<[period: number, jobs: number]> = [],
  ) {
    const { periodLength, loadMax, machines, tools = [] } = instance
    const jobs = new Map(instance.jobs.map((job) => [job.id, job]))
    this.changeover = changeoverTimes(instance)
    this.trips = periodLength === undefined ? undefined : new Trips(periodLength, loadMax)
    for (const [period, load] of otherLoads) this.trips?.load(period, load)
    this.tools = new Map(tools.map((tool) => [tool.id, new ToolBook(tool)]))

    const facts = progressRows(instance)
    const kept = fixed.filter((row) => !jobs.get(row.job)!.progress).map((row) => ({ ...row }))
    for (const row of [...facts, ...kept]) this.book(jobs.get(row.job)!, row)
    this.states = machinesAfterProgress(instance, facts)

    const followed = followedJobs(instance)
    const sequences = sequencesOf(kept)
    this.ahead = machines.map((machine) =>
      (sequences.get(machine.id) ?? []).map((row, position, sequence): FixedJob => {
        const job = jobs.get(row.job)!
        if (job.tools?.length || followed.has(job.id)) return { job, row, latestEnd: row.end }
        const { downtime } = MachineTime.of(machine)
        const nextDowntime = downtime[firstEndingAfter(downtime, row.start)]?.from ?? Infinity
        return { job, row, latestEnd: Math.min(sequence[position + 1]?.start ?? Infinity, nextDowntime) }
      }),
    )
  }

  rowOf(job: string): PlannedJob | undefined {
    return this.rows.get(job)
  }

  /** Where the machine stands after the last job that was added to it. */
  stateOf(machine: number): Readonly<MachineState> {
    return this.states[machine]
  }

  /** The first moment from `time` at which the tool is not held as often as it exists. */
  toolFreeFrom(tool: string, time: number): number {
    return this.tools.get(tool)!.freeFrom(time, time)
  }

  /** Predecessors that are not in the plan yet are passed over. Null if the machine cannot or may not run the job. */
  offer(job: Job, machine: number, notBefore = 0): Offer | null {
    const { instance, trips } = this
    const { id } = instance.machines[machine]
    if (job.times[machine] === null || (job.pin && job.pin.machine !== id)) return null
    const time = MachineTime.of(instance.machines[machine])
    const ready = readyAfterSteps(job, (step) => this.rows.get(step)?.end)
    const tools = job.tools?.map((tool) => this.tools.get(tool)!)
    const delivery = trips &&
      isServed(instance, instance.machines[machine]) && {
        trips,
        firstPeriod: periodLeavingAfter(readyAt(instance, job, ready), trips.periodLength),
      }

    const passes: Job[] = []
    for (let { free, family } = this.states[machine]; ;) {
      const changeover = this.changeover(id, family, job.family)
      const idleFrom = Math.max(free, instance.now ?? 0, notBefore)
      const [minutes, from] = [job.times[machine] + changeover, Math.max(idleFrom, ready)]
      const { start, end, period, wait, tool } = firstSlot({ time, minutes, from, tools, ...delivery })
      const next: FixedJob | undefined = this.ahead[machine][passes.length]
      if (!next || this.fitsBefore(next, machine, end, job.family)) {
        const isHeld = ready > idleFrom + TIME_TOLERANCE && (wait === null || wait === 'trip')
        const hold = isHeld ? (ready > job.release ? 'step' : 'release') : wait
        const row = { job: job.id, machine: id, period, start, end }
        return { job, machine, row, changeover, hold, tool, passes }
      }
      free = this.endAfter(next, machine, family)
      family = next.job.family
      passes.push(next.job)
    }
  }

  /** Of all machines' offers, the one that ends first. */
  bestOffer(job: Job, notBefore = 0): Offer {
    const offers = this.states.flatMap((_, machine) => this.offer(job, machine, notBefore) ?? [])
    return offers.reduce((best, offer) => (offer.row.end < best.row.end ? offer : best))
  }

  take({ job, machine, row, passes }: Offer): void {
    this.runFixed(machine, passes.length)
    this.book(job, row)
    this.states[machine] = { free: row.end, family: job.family }
  }

  /** Lets the machine's next fixed jobs run, so that what is added later comes after them. */
  runFixed(machine: number, count = 1): void {
    for (const fixed of this.ahead[machine].splice(0, count)) {
      fixed.row.end = this.endAfter(fixed, machine, this.states[machine].family)
      this.states[machine] = { free: fixed.row.end, family: fixed.job.family }
    }
  }

  /** Runs the fixed jobs that are left, and gives every row. */
  finish(): Plan {
    this.ahead.forEach((jobs, machine) => this.runFixed(machine, jobs.length))
    return [...this.rows.values()]
  }

  private book(job: Job, row: PlannedJob): void {
    this.rows.set(job.id, row)
    if (row.period !== null) this.trips?.load(row.period)
    if (row.end <= (this.instance.now ?? 0)) return
    for (const tool of job.tools ?? []) this.tools.get(tool)!.hold(row.start, row.end)
  }

  private fitsBefore(fixed: FixedJob, machine: number, end: number, family: string | undefined): boolean {
    return (
      end <= fixed.row.start + TIME_TOLERANCE &&
      this.endAfter(fixed, machine, family) <= fixed.latestEnd + TIME_TOLERANCE
    )
  }

  private endAfter({ job, row }: FixedJob, machine: number, family: string | undefined): number {
    const minutes = job.times[machine]! + this.changeover(row.machine, family, job.family)
    return MachineTime.of(this.instance.machines[machine]).endOf(row.start, minutes)
  }
}
