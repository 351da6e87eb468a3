import type { Network } from '../bound/network'
import type { Track } from '../bound/track'

/** The slots of all tracks, numbered in the order of time. The number `count` stands for the horizon. */
export class Moments {
  readonly count: number
  /** By moment: whose slot it is, its trip and its minute. */
  readonly track: Int32Array
  readonly slot: Int32Array
  readonly trip: Int32Array
  readonly minute: Float64Array
  /** By moment: the next one of its track, and the next that is worth waiting for, since it lets a job start. */
  readonly next: Int32Array
  readonly nextEvent: Int32Array
  /** By track, then slot. */
  readonly ofTrack: Int32Array[]
  /** By machine: where it begins. */
  readonly entries: Int32Array
  private readonly ofNode: Int32Array[]

  constructor({ tracks, instance }: Network) {
    const slots = tracks
      .flatMap(({ slotNode, slotTrip, step }, track) =>
        Array.from(slotNode, (node, slot) => ({ track, slot, trip: slotTrip[slot], minute: node * step })),
      )
      .sort((a, b) => a.trip - b.trip || a.minute - b.minute)
    const count = (this.count = slots.length)
    this.track = Int32Array.from(slots, ({ track }) => track)
    this.slot = Int32Array.from(slots, ({ slot }) => slot)
    this.trip = Int32Array.from([...slots, slots[count - 1]], ({ trip }) => trip)
    this.minute = Float64Array.from(slots, ({ minute }) => minute)
    this.ofTrack = tracks.map(({ slotNode }) => new Int32Array(slotNode.length))
    slots.forEach(({ track, slot }, moment) => (this.ofTrack[track][slot] = moment))

    this.next = new Int32Array(count)
    this.nextEvent = new Int32Array(count)
    this.ofNode = tracks.map(({ nodes }) => new Int32Array(nodes))
    this.entries = new Int32Array(instance.machines.length)
    tracks.forEach((track, index) => this.link(track, index))
  }

  /** The first of a node's moments. */
  atNode(track: number, node: number): number {
    const moments = this.ofNode[track]
    return node < moments.length ? moments[node] : this.count
  }

  private link({ slotNode, slotTrip, slotRoom, firstSlot, machines, entry }: Track, index: number): void {
    const releases = new Set(firstSlot)
    let [next, nextEvent] = [this.count, this.count]
    for (let slot = slotNode.length - 1; slot >= 0; slot--) {
      const moment = this.ofTrack[index][slot]
      this.next[moment] = next
      this.nextEvent[moment] = nextEvent
      this.ofNode[index][slotNode[slot]] = next = moment
      if (releases.has(slot) || slotTrip[slot] > slotTrip[slot - 1] || slotRoom[slot] > slotRoom[slot - 1])
        nextEvent = moment
    }
    for (const machine of machines) this.entries[machine] = this.atNode(index, entry)
  }
}
