/**
 * For each state of a track, its few cheapest ways to the end, in the order of their costs. Each remembers, as a set
 * of bits, the jobs that it runs before it first changes the family. The last one remembers none, and so stands in
 * for all that are dearer: the lists stay short, and no cost is overstated.
 */
export class BatchLabels {
  readonly cost: Float64Array
  readonly batch: Int32Array
  /** The label's first run, or −1 for none, and the label that follows it. */
  readonly option: Int32Array
  readonly slot: Int32Array
  readonly next: Int32Array
  /** By state: the place of its last label. Its first is at `state * room`. */
  readonly last: Int32Array

  constructor(
    states: number,
    readonly room: number,
  ) {
    this.cost = new Float64Array(states * room)
    this.batch = new Int32Array(states * room)
    this.option = new Int32Array(states * room)
    this.slot = new Int32Array(states * room)
    this.next = new Int32Array(states * room)
    this.last = new Int32Array(states)
  }

  /** Leaves the state with the one way that runs nothing more. */
  end(state: number): void {
    this.last[state] = state * this.room
    this.write(state * this.room, 0, 0, -1, 0, 0)
  }

  /** Gives the state the ways of a later one, for which it waits. */
  inherit(state: number, later: number): void {
    const shift = (state - later) * this.room
    for (let at = later * this.room; at <= this.last[later]; at++) this.copy(at, at + shift)
    this.last[state] = this.last[later] + shift
  }

  /** The cheapest label of the state whose batch is without the job of this bit. */
  without(state: number, bit: number): number {
    let at = state * this.room
    while ((this.batch[at] & bit) !== 0) at++
    return at
  }

  /** Only for a cost below that of the state's last label. */
  add(state: number, cost: number, batch: number, option: number, slot: number, next: number): void {
    const first = state * this.room
    let place = first
    for (; this.cost[place] <= cost; place++) if ((this.batch[place] & ~batch) === 0) return

    let kept = place
    for (let at = place; batch !== 0 && at <= this.last[state]; at++) {
      if ((batch & ~this.batch[at]) !== 0) this.copy(at, kept++)
    }
    const last = Math.min(kept, first + this.room - 1)
    for (let at = last; at > place; at--) this.copy(at - 1, at)
    this.write(place, cost, batch, option, slot, next)
    this.batch[last] = 0
    this.last[state] = last
  }

  private copy(from: number, to: number): void {
    this.write(to, this.cost[from], this.batch[from], this.option[from], this.slot[from], this.next[from])
  }

  private write(at: number, cost: number, batch: number, option: number, slot: number, next: number): void {
    this.cost[at] = cost
    this.batch[at] = batch
    this.option[at] = option
    this.slot[at] = slot
    this.next[at] = next
  }
}
