import type { Instance } from '../model/instance'
import { MachineTime } from '../model/machine-time'
import { earliestStart, periodLeavingAfter, readyAt } from '../model/periods'
import type { PlannedJob } from '../model/plan'
import { ChangeoverTable } from './changeover-table'

/** An instance as the heuristics read it: jobs and machines by number, in typed arrays. */
export class Shop {
  readonly jobCount: number
  readonly machineCount: number
  /** Without an AGV, all time is one period that carries any number of jobs. */
  readonly periodLength: number
  readonly loadMax: number
  /** Whether the AGV can ever be full. */
  readonly hasAgvLimit: boolean
  readonly weight: Float64Array
  /** Infinity for a job that is never late. */
  readonly due: Float64Array
  readonly earliestStart: Float64Array
  readonly firstPeriod: Int32Array
  /** 1 for a job whose start is pinned. */
  readonly isPinned: Uint8Array
  /** The other jobs. */
  readonly movable: Int32Array
  /** By machine, then job; Infinity where the machine cannot run the job, or a pin forbids it. */
  readonly times: Float64Array[]
  readonly hours: MachineTime[]
  readonly changeovers: ChangeoverTable
  readonly jobNumbers: Map<string, number>
  readonly machineNumbers: Map<string, number>

  constructor(readonly instance: Instance) {
    const { jobs, machines, periodLength, loadMax = Infinity } = instance
    this.jobCount = jobs.length
    this.machineCount = machines.length
    this.periodLength = periodLength ?? ENDLESS
    this.loadMax = periodLength === undefined ? jobs.length : Math.min(loadMax, jobs.length)
    this.hasAgvLimit = this.loadMax < jobs.length
    this.weight = Float64Array.from(jobs, (job) => job.weight)
    this.due = Float64Array.from(jobs, (job) => job.due ?? Infinity)
    this.earliestStart = Float64Array.from(jobs, (job) => earliestStart(instance, job))
    this.firstPeriod = Int32Array.from(jobs, (job) =>
      periodLength === undefined ? 1 : periodLeavingAfter(readyAt(instance, job), periodLength),
    )
    this.isPinned = Uint8Array.from(jobs, ({ pin }) => (pin?.start === undefined ? 0 : 1))
    this.movable = Int32Array.from(jobs.keys()).filter((job) => !this.isPinned[job])
    this.times = machines.map(() => new Float64Array(jobs.length))
    jobs.forEach(({ times, pin }, job) => {
      for (let machine = 0; machine < machines.length; machine++) {
        const isBarred = pin !== undefined && pin.machine !== machines[machine].id
        this.times[machine][job] = isBarred ? Infinity : (times[machine] ?? Infinity)
      }
    })
    this.hours = machines.map((machine) => MachineTime.of(machine))
    this.changeovers = new ChangeoverTable(instance)
    this.jobNumbers = new Map(jobs.map(({ id }, job) => [id, job]))
    this.machineNumbers = new Map(machines.map(({ id }, machine) => [id, machine]))
  }

  /** The machines that can and may run a job. */
  machinesFor(job: number): number[] {
    return [...this.times.keys()].filter((machine) => this.times[machine][job] < Infinity)
  }

  /** A job's row in a plan. */
  row(job: number, machine: number, period: number, start: number, end: number): PlannedJob {
    const { jobs, machines, periodLength } = this.instance
    return {
      job: jobs[job].id,
      machine: machines[machine].id,
      period: periodLength && machines[machine].agv !== false ? period : null,
      start,
      end,
    }
  }
}

/** Longer than any plan, yet finite, so that the first period still begins at 0 × its length. */
const ENDLESS = 1e30
