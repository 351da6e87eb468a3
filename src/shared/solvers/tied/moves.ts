import type { Random } from '../random'
import type { Shop } from '../shop'
import type { Draft } from './draft'
import type { Estimate } from './estimate'
import type { Lineup } from './lineup'
import { JobLists, type Ties } from './ties'

/** How often each choice is made. docs/methods.md says how these were found. */
const CHANCE = {
  otherMachine: 0.6,
  /** To change places with a job, on another machine and on its own, rather than to go beside it. */
  exchange: 0.5,
  swap: 0.2,
  /** To try passing a neighbour from which idle time parts it. */
  acrossGap: 0.7,
  /** To pass one more job, in a near move and in a far one. */
  onward: 0.72,
  farOnward: 0.85,
  far: 0.06,
  withFamily: 0.03,
  gentle: 0.6,
}
/** On another machine a job is tried within so many of its own lengths from its start. */
const REACH = { near: 1.5, far: 16 }
const LONGEST_BATCH = 12

/** The changes that the search tries for a job. Each writes the draft, and is false if it came to nothing. */
export class Moves {
  /** A move whose estimate is above this is not drafted. */
  private most = 0
  /** The machines that can and may run each job. */
  private readonly choices: JobLists

  constructor(
    private readonly shop: Shop,
    private readonly ties: Ties,
    private readonly lineup: Lineup,
    private readonly draft: Draft,
    private readonly estimate: Estimate,
    private readonly random: Random,
  ) {
    this.choices = new JobLists(Array.from(shop.due, (_, job) => shop.machinesFor(job)))
  }

  draw(job: number, most: number): boolean {
    const { first } = this.choices
    this.most = most
    const leaves = first[job + 1] - first[job] > 1 && this.happens(CHANCE.otherMachine)
    return leaves ? this.toOtherMachine(job) : this.onOwnMachine(job)
  }

  private onOwnMachine(job: number): boolean {
    const { list, previous, next } = this.lineup
    const isBack = this.random.bits() < 0
    const cause = list.cause[job]
    if (isBack && cause >= 0 && cause !== previous[job] && !this.ties.follows(job, cause)) {
      // It waits for a rival's tool or slot, of which the estimate knows nothing.
      return this.random.bits() < 0 ? this.shift(job, list.place[cause]) : this.shift(cause, list.place[job])
    }

    const links = isBack ? previous : next
    let other = links[job]
    if (other < 0) return false
    const isTouching = isBack ? cause === other : list.cause[other] === job
    if (!isTouching && !this.happens(CHANCE.acrossGap)) return false
    const onward = this.happens(CHANCE.far) ? CHANCE.farOnward : CHANCE.onward
    while (links[other] >= 0 && this.happens(onward)) other = links[other]
    const isSwap = other !== links[job] && this.happens(CHANCE.swap)
    if (!isSwap && this.takesFamily(job)) return this.moveBatch(job, list.machine[job], list.place[other])
    if (this.estimate.ofPassing(job, other, isSwap) > this.most) return false
    return isSwap ? this.swap(job, other) : this.shift(job, list.place[other])
  }

  private toOtherMachine(job: number): boolean {
    const { random, lineup, estimate } = this
    const { start, minutes, place } = lineup.list
    const { first, items: machines } = this.choices
    const own = lineup.list.machine[job]
    let machine = machines[first[job] + random.below(first[job + 1] - first[job] - 1)]
    if (machine === own) machine = machines[first[job + 1] - 1]
    // A job that takes no time must still reach past those that start with it.
    const reach =
      (minutes[job] || this.shop.times[machine][job] || 1) *
      (this.happens(CHANCE.far) ? REACH.far : REACH.near)
    const to = lineup.placeAt(start[job] + (random.fraction() - random.fraction()) * reach)
    const behind = lineup.firstFrom(to > place[job] ? to + 1 : to, machine)

    if (this.happens(CHANCE.exchange)) {
      const before = behind < 0 ? lineup.lastOn[machine] : lineup.previous[behind]
      const other = before < 0 ? behind : before
      if (other < 0 || this.shop.times[own][other] === Infinity) return false
      return estimate.ofExchange(job, other) <= this.most && this.swap(job, other)
    }
    if (this.takesFamily(job)) return this.moveBatch(job, machine, to)
    if (estimate.ofTransfer(job, machine, behind) > this.most) return false
    this.draft.assign(job, machine)
    this.shift(job, to)
    return true
  }

  private swap(job: number, other: number): boolean {
    const { machine, place } = this.lineup.list
    this.draft.assign(job, machine[other])
    this.draft.assign(other, machine[job])
    this.shift(job, place[other])
    this.shift(other, place[job])
    return true
  }

  /** Now and then the jobs of its family that follow it come along, since parting them costs a changeover. */
  private takesFamily(job: number): boolean {
    const { familyOf } = this.shop.changeovers
    const mate = this.lineup.next[job]
    return (
      familyOf[job] > 0 && mate >= 0 && familyOf[mate] === familyOf[job] && this.happens(CHANCE.withFamily)
    )
  }

  private moveBatch(job: number, machine: number, to: number): boolean {
    const { draft, shop } = this
    const { familyOf } = shop.changeovers
    const { place } = draft.list
    for (let size = 1; ; size++) {
      draft.assign(job, machine)
      draft.shift(job, to, true)
      const mate = this.lineup.next[job]
      if (mate < 0 || familyOf[mate] !== familyOf[job] || size === LONGEST_BATCH) return true
      if (shop.times[machine][mate] === Infinity) return true
      to = place[mate] < place[job] ? place[job] : place[job] + 1
      job = mate
    }
  }

  private shift(job: number, to: number): boolean {
    return this.draft.shift(job, to, this.happens(CHANCE.gentle))
  }

  private happens(chance: number): boolean {
    return this.random.fraction() < chance
  }
}
