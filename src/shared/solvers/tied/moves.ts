import type { Random } from '../random'
import type { Shop } from '../shop'
import type { Draft } from './draft'
import type { EarlierPlan } from './earlier-plan'
import type { Lineup } from './lineup'
import type { Ties } from './ties'
import { T } from './tune'

/** The changes that the search tries for a job. Each writes the draft, and is false if it came to nothing. */
export class Moves {
  private isGentle = true

  constructor(
    private readonly shop: Shop,
    private readonly ties: Ties,
    private readonly lineup: Lineup,
    private readonly draft: Draft,
    private readonly random: Random,
    private readonly earlier: EarlierPlan | null,
  ) {}

  draw(job: number): boolean {
    const { random, earlier } = this
    const { first, items: machines } = this.ties.machines
    const choices = first[job + 1] - first[job]
    this.isGentle = random.fraction() < T.gentle
    if (earlier && random.fraction() < 0.2) return this.sendHome(job, earlier)
    if (random.fraction() < T.chain) return this.shiftOrder(job)
    const own = this.lineup.list.machine[job]
    let machine = own
    if (choices > 1 && random.fraction() < T.transfer + T.swap) {
      machine = machines[first[job] + random.below(choices - 1)]
      if (machine === own) machine = machines[first[job] + choices - 1]
    }
    const kind = random.fraction()
    if (machine !== own) {
      const to = this.lineup.placeAt(this.momentFor(job))
      if (kind * (T.transfer + T.swap) < T.swap) return this.swap(job, this.nearest(machine, to))
      return this.transfer(job, machine, to)
    }
    const other = this.neighbourOf(job)
    if (other < 0) return false
    if (kind < T.swap && this.lineup.next[job] !== other && this.lineup.previous[job] !== other)
      return this.swap(job, other)
    return this.transfer(job, own, this.lineup.list.place[other])
  }

  /** The job that holds it up, or one a few places from it on its machine. */
  private neighbourOf(job: number): number {
    const { random } = this
    const { list, previous, next } = this.lineup
    const isBack = random.bits() < 0
    const cause = list.cause[job]
    if (isBack && cause >= 0 && cause !== previous[job] && !this.ties.follows(job, cause)) return cause
    const onward = random.fraction() < T.far ? 0.85 : T.reach
    const links = isBack ? previous : next
    let other = links[job]
    // Only the job that it waits for, or that waits for it, can gain from changing places with it.
    if (
      other >= 0 &&
      list.cause[isBack ? job : other] !== (isBack ? other : job) &&
      random.fraction() < T.slack
    )
      return -1
    while (other >= 0 && links[other] >= 0 && random.fraction() < onward) other = links[other]
    return other
  }

  /** A moment near the job's own, at which to try it on another machine. */
  private momentFor(job: number): number {
    const { random } = this
    const { start, minutes } = this.lineup.list
    const spread = random.fraction() < T.far ? 16 : (T.spread ?? 3)
    return start[job] + (random.fraction() - random.fraction()) * spread * minutes[job]
  }

  /** The machine's first job from the place `at`, or else its last; −1 if it has none. */
  private nearest(onMachine: number, at: number): number {
    const { order, machine } = this.lineup.list
    for (let place = at; place < order.length; place++)
      if (machine[order[place]] === onMachine) return order[place]
    while (--at >= 0) if (machine[order[at]] === onMachine) return order[at]
    return -1
  }

  /** Now and then the jobs of its family that follow it come along, since parting them costs a changeover. */
  private transfer(job: number, machine: number, to: number): boolean {
    const { draft, shop, random } = this
    const { list, next } = this.lineup
    const { familyOf } = shop.changeovers
    const isTransfer = machine !== list.machine[job]
    if (isTransfer) draft.assign(job, machine)
    if (!draft.shift(job, to, this.isGentle) && !isTransfer) return false
    if (familyOf[job] === 0 || random.fraction() >= T.block) return true
    for (let mate = next[job]; mate >= 0 && familyOf[mate] === familyOf[job]; job = mate, mate = next[mate]) {
      if (shop.times[machine][mate] === Infinity) break
      const { place } = draft.list
      draft.assign(mate, machine)
      draft.shift(mate, place[mate] < place[job] ? place[job] : place[job] + 1, this.isGentle)
    }
    return true
  }

  private swap(job: number, other: number): boolean {
    const { draft } = this
    const { machine, place } = this.lineup.list
    const { times } = this.shop
    if (other < 0 || times[machine[job]][other] + times[machine[other]][job] === Infinity) return false
    draft.assign(job, machine[other])
    draft.assign(other, machine[job])
    draft.shift(job, place[other], this.isGentle)
    draft.shift(other, place[job], this.isGentle)
    return true
  }

  /** Brings a job forward with its earlier steps, or puts it off with its later ones, all by about as long. */
  private shiftOrder(job: number): boolean {
    const { random, lineup, draft } = this
    const { start, minutes } = lineup.list
    const by = (random.fraction() - random.fraction()) * (T.by ?? 6) * minutes[job]
    const { first, items } = by < 0 ? this.ties.earlier : this.ties.later
    for (let step = job; ; step = items[first[step]]) {
      draft.shift(step, lineup.placeAt(start[step] + by), false)
      if (first[step] === first[step + 1] || draft.touched.length > 64) return true
    }
  }

  /** Puts a job back among the neighbours that it had in the earlier plan. */
  private sendHome(job: number, earlier: EarlierPlan): boolean {
    const { order, machine, place } = this.lineup.list
    const home = earlier.machine[job]
    if (home < 0 || this.shop.times[home][job] === Infinity) return false
    let mate = -1
    for (const other of order) {
      if (other === job || machine[other] !== home || earlier.machine[other] !== home) continue
      const distance = Math.abs(earlier.rank[other] - earlier.rank[job] + (this.isGentle ? 0.25 : -0.25))
      if (mate < 0 || distance < Math.abs(earlier.rank[mate] - earlier.rank[job])) mate = other
    }
    const isOnItsSide = mate < 0 || place[job] < place[mate] === earlier.rank[job] < earlier.rank[mate]
    if (isOnItsSide && machine[job] === home && this.isNextTo(job, mate)) return false
    this.draft.assign(job, home)
    if (mate < 0) return true
    const beside = isOnItsSide ? Math.sign(place[job] - place[mate]) : 0
    this.draft.shift(job, place[mate] + beside, true)
    return true
  }

  private isNextTo(job: number, other: number): boolean {
    return other < 0 || this.lineup.next[job] === other || this.lineup.previous[job] === other
  }
}
