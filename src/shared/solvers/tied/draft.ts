import type { Genome } from '../memetic/genome'
import type { Shop } from '../shop'
import { emptyList, type JobList, type Lineup } from './lineup'
import type { Ties } from './ties'

/** A trial change to the lineup: jobs are shifted in the list and given other machines, and then timed. */
export class Draft {
  readonly list: JobList
  /** The stretch of the list that has changed. */
  first = 0
  last = -1
  /** The jobs that were shifted or given another machine. */
  readonly touched: number[] = []
  private readonly carried: Int32Array
  private readonly carriedMachines: Int32Array
  private shifts = 0

  constructor(
    private readonly shop: Shop,
    private readonly ties: Ties,
    private readonly lineup: Lineup,
  ) {
    this.list = emptyList(shop.jobCount)
    this.carried = new Int32Array(shop.jobCount)
    this.carriedMachines = new Int32Array(shop.machineCount)
  }

  /** Replaces everything. `order` has each job after its earlier steps. */
  load({ order, machine }: Pick<Genome, 'order' | 'machine'>): void {
    this.begin()
    order.forEach((job, at) => this.put(job, at))
    for (const job of order) this.assign(job, machine[job])
  }

  assign(job: number, toMachine: number): void {
    const { machine, minutes, place } = this.list
    machine[job] = toMachine
    minutes[job] = this.shop.times[toMachine][job]
    this.touched.push(job)
    this.widen(place[job])
  }

  /**
   * Takes the job to the place `to`, along with those of its steps that it would pass. If `isGentle`, these take
   * their own machines' jobs along too, so that no other machine's order changes. False if the job at `to` came along.
   */
  shift(job: number, to: number, isGentle: boolean): boolean {
    const { carried, carriedMachines, touched } = this
    const { order, place, machine } = this.list
    const [from, target, firstCarried] = [place[job], order[to], touched.length]
    const way = to < from ? -1 : 1
    const { first, items: steps } = to < from ? this.ties.earlier : this.ties.later
    const mark = (carried[job] = this.nextMark())
    let free = from
    for (let at = from; at !== to + way; at += way) {
      const other = order[at]
      if (carried[other] === mark || carriedMachines[machine[other]] === mark) {
        touched.push(other)
        for (let link = first[other]; link < first[other + 1]; link++) carried[steps[link]] = mark
        if (isGentle && machine[other] !== machine[job]) carriedMachines[machine[other]] = mark
      } else {
        this.put(other, free)
        free += way
      }
    }
    for (let at = firstCarried; at < touched.length; at++, free += way) this.put(touched[at], free)
    this.widen(from)
    this.widen(to)
    return touched[touched.length - 1] !== target
  }

  /** Returns to the lineup. Jobs were timed up to the place `timedUntil`. */
  discard(timedUntil: number): void {
    const { list } = this
    const { order, end, changeover, machine, minutes } = this.lineup.list
    for (let at = this.first; at <= this.last; at++) this.put(order[at], at)
    for (let at = this.first; at < Math.max(timedUntil, this.last + 1); at++) {
      list.end[order[at]] = end[order[at]]
      list.changeover[order[at]] = changeover[order[at]]
    }
    for (const job of this.touched) {
      list.machine[job] = machine[job]
      list.minutes[job] = minutes[job]
    }
    this.begin()
  }

  keep(): void {
    this.lineup.adopt(this.list, this.first, this.touched)
    this.begin()
  }

  private begin(): void {
    this.first = this.shop.jobCount
    this.last = -1
    this.touched.length = 0
  }

  private put(job: number, at: number): void {
    this.list.order[at] = job
    this.list.place[job] = at
  }

  private widen(at: number): void {
    this.first = Math.min(this.first, at)
    this.last = Math.max(this.last, at)
  }

  private nextMark(): number {
    return (this.shifts = (this.shifts + 1) | 0)
  }
}
