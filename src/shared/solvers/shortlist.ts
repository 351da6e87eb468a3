/** The `width` most promising states that a beam has met, by number. What a state holds is kept by the beam. */
export class Shortlist {
  count = 0
  /** Only a state whose promise is below this gets in. */
  cut = 0
  /** By state: what the plans that it begins are expected to come to. The lower, the better. */
  readonly promise: Float64Array
  /** The states, with the least promising at the root, and where each stands in it. */
  readonly heap: Int32Array
  private readonly placeOf: Int32Array
  private readonly keys: Int32Array
  /** By the low bits of a key: the last state that had them. A twin that is missed only takes up room. */
  private readonly lastWith: Int32Array

  constructor(readonly width: number) {
    this.promise = new Float64Array(width)
    this.heap = new Int32Array(width)
    this.placeOf = new Int32Array(width)
    this.keys = new Int32Array(width)
    this.lastWith = new Int32Array(2 ** Math.ceil(Math.log2(16 * width)))
  }

  clear(cut: number): void {
    this.count = 0
    this.cut = cut
  }

  /** Gives the number for a new state; −1 if it is past the cut, or a twin promises as much. */
  admit(key: number, promise: number): number {
    if (promise >= this.cut) return -1
    const twin = this.twinOf(key)
    return twin >= 0 && this.promise[twin] <= promise ? -1 : this.enter(key, promise, twin)
  }

  /** A state with this key; −1 if none is known. */
  protected twinOf(key: number): number {
    const state = this.lastWith[key & (this.lastWith.length - 1)]
    return state < this.count && this.keys[state] === key ? state : -1
  }

  /** Gives the number for a state whose promise is below the cut. It takes the place of `state`, unless that is −1. */
  protected enter(key: number, promise: number, state: number): number {
    if (state < 0 && this.count === this.width) state = this.heap[0]
    else if (state < 0) this.put((state = this.count), this.count++)
    this.lastWith[key & (this.lastWith.length - 1)] = state
    this.keys[state] = key
    this.promise[state] = promise
    this.settle(state)
    if (this.count === this.width) this.cut = this.promise[this.heap[0]]
    return state
  }

  private settle(state: number): void {
    const { heap, promise, count } = this
    const own = promise[state]
    let place = this.placeOf[state]
    for (; place > 0 && promise[heap[(place - 1) >> 1]] < own; place = (place - 1) >> 1)
      this.put(heap[(place - 1) >> 1], place)
    for (let child = 2 * place + 1; child < count; place = child, child = 2 * place + 1) {
      if (child + 1 < count && promise[heap[child + 1]] > promise[heap[child]]) child++
      if (promise[heap[child]] <= own) break
      this.put(heap[child], place)
    }
    this.put(state, place)
  }

  private put(state: number, place: number): void {
    this.heap[place] = state
    this.placeOf[state] = place
  }
}
