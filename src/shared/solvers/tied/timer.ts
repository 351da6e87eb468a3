import { TIME_TOLERANCE } from '../../model/limits'
import type { MachineTime } from '../../model/machine-time'
import { isServed, periodLeavingAfter, periodOfStart } from '../../model/periods'
import type { Shop } from '../shop'
import type { JobList, Lineup } from './lineup'
import type { Ties } from './ties'
import { ToolShelf } from './tool-shelf'
import { NO_TRIP, TripLoads } from './trip-loads'

/** Times a draft in list order: each job at the end of its machine, as early as all rules allow. */
export class Timer {
  /** The place of the next job to time. */
  at = 0
  private first = 0
  private readonly lastOn: Int32Array
  private readonly tools: ToolShelf
  private readonly trips: TripLoads
  readonly availableAt: Float64Array
  readonly isServed: Uint8Array
  readonly notBefore: Float64Array
  /** 1 for a machine with breaks, downtime or trips, and for a job with tools or a pinned start. */
  readonly isFussyMachine: Uint8Array
  private readonly isFussyJob: Uint8Array

  constructor(
    private readonly shop: Shop,
    private readonly ties: Ties,
    private readonly lineup: Lineup,
    private readonly list: JobList,
  ) {
    const { jobs, machines, now = 0 } = shop.instance
    this.lastOn = new Int32Array(machines.length)
    this.tools = new ToolShelf(shop, ties, lineup.list)
    this.trips = new TripLoads(shop, lineup.list, list)
    this.availableAt = Float64Array.from(machines, ({ availableAt = 0 }) => availableAt)
    this.isServed = Uint8Array.from(machines, (machine) => Number(isServed(shop.instance, machine)))
    this.notBefore = Float64Array.from(jobs, ({ pin, release }) => Math.max(release, pin?.start ?? now))
    this.isFussyMachine = this.isServed.map(
      (served, at) => served | Number(shop.hours[at].breaks.length + shop.hours[at].downtime.length > 0),
    )
    this.isFussyJob = shop.isPinned.map((pinned, job) => pinned | Number(ties.tools.of(job).length > 0))
  }

  /** Begins at the place `first`, before which the draft is the lineup. */
  rewind(first: number): void {
    this.at = this.first = first
    for (let machine = 0; machine < this.lastOn.length; machine++) this.lastOn[machine] = UNKNOWN
    this.tools.rewind(first)
    this.trips.rewind(first)
  }

  /** Times the jobs before the place `until`. False if one of them misses its pinned start. */
  advance(until: number): boolean {
    const { lastOn, notBefore, isFussyJob, isFussyMachine } = this
    const { order, machine, minutes, changeover, start, end, period, cause } = this.list
    const { changeovers } = this.shop
    const hasChangeovers = changeovers.longest > 0
    const { waits } = this.ties
    const { first: firstLink, items: steps } = this.ties.earlier
    for (let at = this.at; at < until; at++) {
      const job = order[at]
      const on = machine[job]
      const before = lastOn[on] === UNKNOWN ? this.lineup.lastBefore(this.first, on, job) : lastOn[on]
      lastOn[on] = job
      let work = minutes[job]
      if (hasChangeovers) {
        const family = before < 0 ? changeovers.initialFamily[on] : changeovers.familyOf[before]
        work += changeover[job] = changeovers.minutes(on, family, changeovers.familyOf[job])
      }
      let ready = 0
      let step = -1
      for (let link = firstLink[job], stop = firstLink[job + 1]; link < stop; link++) {
        const time = end[steps[link]] + waits[link]
        if (time < ready) continue
        ready = time
        step = steps[link]
      }
      const free = before < 0 ? this.availableAt[on] : end[before]
      let from = free < ready ? ready : free
      let why = free < ready ? step : before
      if (from < notBefore[job]) {
        from = notBefore[job]
        why = -1
      }
      cause[job] = why
      start[job] = from
      end[job] = from + work
      period[job] = NO_TRIP
      if ((isFussyJob[job] | isFussyMachine[on]) === 0 || this.settle(job, at, ready, step)) continue
      this.at = at + 1
      return false
    }
    this.at = until
    return true
  }

  /** Lets a job wait for its tools, its machine's hours and its trip. False if it then misses its pin. */
  private settle(job: number, at: number, ready: number, step: number): boolean {
    const { list, shop, tools, trips } = this
    const { periodLength, hasAgvLimit } = shop
    const on = list.machine[job]
    const hours = shop.hours[on]
    const work = list.minutes[job] + list.changeover[job]
    const holdsTools = this.isFussyJob[job] === 1 && work > 0 && !this.isOver(job, hours, work)
    let start = list.start[job]
    const toolsFree = holdsTools ? tools.freeFrom(job) : 0
    if (toolsFree > start) {
      start = toolsFree
      list.cause[job] = tools.holder
    }
    start = hours.firstStart(start, work)

    if (this.isServed[on]) {
      const pinned = shop.isPinned[job] ? shop.instance.jobs[job].pin!.period : undefined
      let period = Math.max(shop.firstPeriod[job], periodLeavingAfter(ready, periodLength), pinned ?? 1)
      if ((period - 1) * periodLength > start) list.cause[job] = period > shop.firstPeriod[job] ? step : -1
      for (; ; period++) {
        if ((period - 1) * periodLength > start) start = hours.firstStart((period - 1) * periodLength, work)
        period = Math.max(period, periodOfStart(start, periodLength))
        const rival = hasAgvLimit ? trips.rivalOn(period, at) : -1
        if (rival < 0) break
        if (period * periodLength > start) list.cause[job] = rival
      }
      if (period !== (pinned ?? period)) return false
      if (hasAgvLimit) trips.load(period, job)
      list.period[job] = period
    }
    list.start[job] = start
    list.end[job] = hours.endOf(start, work)
    if (holdsTools) tools.lend(job, list.end[job])
    return !shop.isPinned[job] || start <= this.notBefore[job] + TIME_TOLERANCE
  }

  /** A job that is pinned wholly in the past contends for no tool. */
  private isOver(job: number, hours: MachineTime, work: number): boolean {
    const { isPinned, instance } = this.shop
    return isPinned[job] === 1 && hours.endOf(this.notBefore[job], work) <= (instance.now ?? 0)
  }
}

const UNKNOWN = -2
