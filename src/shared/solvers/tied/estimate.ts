import { periodLeavingAfter } from '../../model/periods'
import type { Shop } from '../shop'
import type { Lineup } from './lineup'
import type { Outlook } from './outlook'
import type { Timer } from './timer'
import type { Ties } from './ties'

/**
 * Guesses a move's outcome before it is drafted, from the few jobs whose neighbours change. It times these on
 * their machines alone, as if all other jobs stayed where they are, and tools and slots were always to be had.
 */
export class Estimate {
  /** The price of a minute more of work, changeovers included, and what the last estimate holds of it. */
  surchargeRate = 0
  surcharge = 0
  private value = 0
  private machine = 0
  private free = 0
  private family = 0

  constructor(
    private readonly shop: Shop,
    private readonly ties: Ties,
    private readonly lineup: Lineup,
    private readonly timer: Timer,
    private readonly outlook: Outlook,
  ) {}

  /** The job goes to another machine, in front of `behind` or, for −1, to its end. */
  ofTransfer(job: number, machine: number, behind: number): number {
    const { list, previous, next, lastOn } = this.lineup
    this.begin()
    this.open(machine, behind < 0 ? lastOn[machine] : previous[behind])
    this.add(job)
    this.close(behind)
    this.open(list.machine[job], previous[job])
    return this.close(next[job])
  }

  /** The job passes `other` and all between, on its own machine. With `isSwap`, `other` takes its place. */
  ofPassing(job: number, other: number, isSwap: boolean): number {
    const { list, previous, next } = this.lineup
    const isBack = list.place[other] < list.place[job]
    const first = isBack ? other : job
    const last = isBack ? job : other
    this.begin()
    this.open(list.machine[job], previous[first])
    if (isBack || isSwap) this.add(last)
    if (isBack && !isSwap) this.add(first)
    for (let between = next[first]; between !== last; between = next[between]) this.add(between)
    if (!isBack && !isSwap) this.add(last)
    if (!isBack || isSwap) this.add(first)
    return this.close(next[last])
  }

  /** Two jobs on different machines take each other's places. */
  ofExchange(job: number, other: number): number {
    const { list, previous, next } = this.lineup
    this.begin()
    this.open(list.machine[other], previous[other])
    this.add(job)
    this.close(next[other])
    this.open(list.machine[job], previous[job])
    this.add(other)
    return this.close(next[job])
  }

  private begin(): void {
    this.value = this.outlook.blank
    this.surcharge = 0
  }

  private open(machine: number, before: number): void {
    const { familyOf, initialFamily } = this.shop.changeovers
    this.machine = machine
    this.free = before < 0 ? this.timer.availableAt[machine] : this.lineup.list.end[before]
    this.family = before < 0 ? initialFamily[machine] : familyOf[before]
  }

  private close(behind: number): number {
    if (behind >= 0) this.add(behind, true)
    return this.value + this.surcharge
  }

  private add(job: number, keepsNext = false): void {
    const { shop, timer, machine } = this
    const { changeovers, periodLength } = shop
    const { earlier, waits } = this.ties
    const { end, minutes, changeover: oldChangeover } = this.lineup.list
    let ready = 0
    for (let link = earlier.first[job]; link < earlier.first[job + 1]; link++) {
      ready = Math.max(ready, end[earlier.items[link]] + waits[link])
    }
    if (timer.isServed[machine]) {
      ready = (Math.max(shop.firstPeriod[job], periodLeavingAfter(ready, periodLength)) - 1) * periodLength
    }
    const family = changeovers.familyOf[job]
    const changeover = changeovers.longest > 0 ? changeovers.minutes(machine, this.family, family) : 0
    const work = shop.times[machine][job] + changeover
    const start = Math.max(this.free, ready, timer.notBefore[job])
    const hours = shop.hours[machine]
    this.free = timer.isFussyMachine[machine]
      ? hours.endOf(hours.firstStart(start, work), work)
      : start + work
    this.family = family
    this.surcharge += this.surchargeRate * (work - minutes[job] - oldChangeover[job])
    this.value = this.outlook.guess(this.value, job, this.free, changeover, keepsNext)
  }
}
