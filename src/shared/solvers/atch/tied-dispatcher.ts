import type { Job } from '../../model/instance'
import { MachineTime } from '../../model/machine-time'
import { tardiness } from '../../model/measures'
import { isServed, periodLeavingAfter, readyAt } from '../../model/periods'
import { placePins } from '../../model/pins'
import type { Plan } from '../../model/plan'
import { readyAfterSteps } from '../../model/steps'
import { sum } from '../../model/sums'
import { Timetable } from '../../model/timetable'
import type { Shop } from '../shop'
import { Ties } from '../tied/ties'
import { Arrivals } from './arrivals'
import { AtcIndex, meanTimesOf } from './atc-index'
import { JOBS_AT_A_GO, type Dispatching, type Trial } from './dispatching'
import { ReadyJobs } from './ready-jobs'
import { stepUrgency } from './step-urgency'

/** Where all jobs wait for one operator, looking through them all at every step would take minutes. */
const MOST_PASSED_OVER = { usual: 200, hurried: 16 }

/** The machines that a ready job reaches at one and the same moment: at once, or with the next trip. */
interface Door {
  machines: number[]
  needsTrip: boolean
  arrivals: Arrivals
}

/**
 * ATC dispatching where steps or tools tie the machines together, and periods no longer part the plan. It only
 * chooses which job comes next, and where; a `Timetable` times it, so the plan keeps every rule.
 */
export class TiedDispatcher implements Dispatching {
  readonly ready: ReadyJobs
  private readonly index: AtcIndex
  private readonly ties: Ties
  private readonly skeleton: Plan
  private readonly meanTimes: Float64Array
  private timetable!: Timetable
  private doors: Door[] = []
  /** By job: how many of its earlier steps are still to be dispatched. */
  private unmet!: Int32Array
  private family!: Int32Array
  private toolFree!: Float64Array

  constructor(private readonly shop: Shop) {
    this.ties = new Ties(shop)
    this.skeleton = placePins(shop.instance)
    this.meanTimes = meanTimesOf(shop)
    this.index = new AtcIndex(shop, stepUrgency(shop, this.meanTimes))
    this.ready = new ReadyJobs(shop, this.index)
  }

  *dispatch(k: number): Generator<void, Trial> {
    const { jobs, machines, now = 0 } = this.shop.instance
    const open = this.begin()
    const { timetable, doors, meanTimes } = this
    const hours = machines.map((machine) => MachineTime.of(machine))
    const free = hours.map((time, machine) => time.afterBreak(Math.max(now, timetable.stateOf(machine).free)))
    let waiting = open.length
    let work = sum(open.map((job) => meanTimes[job]))
    for (let clock = now; waiting > 0;) {
      this.letIn(clock)
      let next = Infinity
      for (let machine = 0; machine < free.length && waiting > 0; machine++) {
        this.index.lookAhead(k, work / waiting)
        const job = free[machine] <= clock ? this.chooseFor(machine, clock) : -1
        if (job >= 0) {
          free[machine] = hours[machine].afterBreak(this.run(job, machine, clock))
          work -= meanTimes[job]
          if (--waiting % JOBS_AT_A_GO === 0) yield
        }
        if (job >= 0 || free[machine] > clock) next = Math.min(next, free[machine])
      }
      clock = Math.max(clock, Math.min(next, ...doors.map(({ arrivals }) => arrivals.next)))
    }
    const plan = timetable.finish()
    const cost = sum(jobs.map((job) => job.weight * tardiness(job, timetable.rowOf(job.id)!.end)))
    return { k, cost, plan: () => plan }
  }

  /** Gives the jobs to dispatch. */
  private begin(): number[] {
    const { instance, changeovers, due } = this.shop
    const { jobs, machines, tools = [], now = 0 } = instance
    this.timetable = new Timetable(instance, this.skeleton)
    this.family = changeovers.initialFamily.slice()
    this.toolFree = Float64Array.from(tools, ({ id }) => this.timetable.toolFreeFrom(id, now))
    this.doors = [false, true].flatMap((needsTrip) => {
      const behind = [...machines.keys()].filter((at) => isServed(instance, machines[at]) === needsTrip)
      return behind.length > 0 ? { machines: behind, needsTrip, arrivals: new Arrivals() } : []
    })
    this.ready.clear()
    const open = [...due.keys()].filter((job) => !this.timetable.rowOf(jobs[job].id))
    this.unmet = new Int32Array(jobs.length)
    for (const job of open) for (const later of this.ties.later.of(job)) this.unmet[later]++
    for (const job of open) if (this.unmet[job] === 0) this.announce(job, jobs[job])
    return open
  }

  private announce(number: number, job: Job): void {
    const { instance, periodLength } = this.shop
    const ready = readyAfterSteps(job, (id) => this.timetable.rowOf(id)?.end)
    const trip = (periodLeavingAfter(readyAt(instance, job, ready), periodLength) - 1) * periodLength
    for (const { needsTrip, arrivals } of this.doors) arrivals.add(number, needsTrip ? trip : ready)
  }

  private letIn(clock: number): void {
    for (const { machines, arrivals } of this.doors) {
      while (arrivals.next <= clock) {
        const job = arrivals.take()
        if (!this.timetable.rowOf(this.shop.instance.jobs[job].id)) this.ready.add(job, machines)
      }
    }
  }

  /** A job whose tool is held is passed over for one that can start. Failing that, the machine waits for it. */
  private chooseFor(number: number, clock: number): number {
    const { times, changeovers } = this.shop
    const { first, items: tools } = this.ties.tools
    const minutesFor = (job: number): number =>
      times[number][job] + changeovers.minutes(number, this.family[number], changeovers.familyOf[job])
    let patience = this.ready.isHurried ? MOST_PASSED_OVER.hurried : MOST_PASSED_OVER.usual
    const minutesIfFree = (job: number): number => {
      for (let at = first[job]; at < first[job + 1]; at++) {
        if (this.toolFree[tools[at]] > clock && patience-- > 0) return Infinity
      }
      return minutesFor(job)
    }
    const job = this.ready.takeBest({ number, clock, minutesFor: minutesIfFree })
    return job >= 0 || tools.length === 0 ? job : this.ready.takeBest({ number, clock, minutesFor })
  }

  /** Gives the job's end. */
  private run(job: number, machine: number, clock: number): number {
    const { timetable, ties } = this
    const { jobs, tools = [] } = this.shop.instance
    const offer = timetable.offer(jobs[job], machine)!
    timetable.take(offer)
    this.family[machine] = this.shop.changeovers.familyOf[job]
    for (const tool of ties.tools.of(job)) this.toolFree[tool] = timetable.toolFreeFrom(tools[tool].id, clock)
    for (const later of ties.later.of(job)) if (--this.unmet[later] === 0) this.announce(later, jobs[later])
    return offer.row.end
  }
}
