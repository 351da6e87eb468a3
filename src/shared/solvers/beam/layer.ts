/** A state's record: these fields, then each machine's moment, then the set of jobs that are left. */
export const STATE_FIELDS = {
  KEY: 0,
  JOBS_KEY: 1,
  LOAD: 2,
  PARENT: 3,
  MACHINE: 4,
  MOMENT: 5,
  JOB: 6,
  HEAD: 7,
} as const

const { KEY, LOAD } = STATE_FIELDS
const ROUNDING = 1e-9

/** The most promising partial plans with one number of jobs. Of two in the same state, it keeps the cheaper. */
export class Layer {
  count = 0
  /** Only a state whose promise is below this gets in. */
  cut = 0
  readonly records: Int32Array
  /** By state: its cost, its regret, and its promise, which is the least regret of any plan that it begins. */
  readonly cost: Float64Array
  readonly regret: Float64Array
  private readonly promise: Float64Array
  /** The states, with the least promising at the root, and where each stands in it. */
  readonly heap: Int32Array
  private readonly placeOf: Int32Array
  /** By the low bits of a key: the last state that had them. A twin that is missed only takes up room. */
  private readonly lastWith: Int32Array

  constructor(
    readonly width: number,
    readonly stride: number,
  ) {
    this.records = new Int32Array(width * stride)
    this.cost = new Float64Array(width)
    this.regret = new Float64Array(width)
    this.promise = new Float64Array(width)
    this.heap = new Int32Array(width)
    this.placeOf = new Int32Array(width)
    this.lastWith = new Int32Array(2 ** Math.ceil(Math.log2(16 * width)))
  }

  clear(cut: number): void {
    this.count = 0
    this.cut = cut
  }

  /** Makes room for a state whose promise is below the cut, and gives its number; −1 if a twin is as good. */
  admit(key: number, load: number, cost: number, regret: number, promise: number): number {
    const { records, lastWith, stride, heap } = this
    const bucket = key & (lastWith.length - 1)
    let state = lastWith[bucket]
    const isTwin = state < this.count && records[state * stride + KEY] === key
    const extra = this.cost[state] - cost
    if (isTwin && extra <= ROUNDING && records[state * stride + LOAD] <= load) return -1
    if (!isTwin || extra < -ROUNDING || load > records[state * stride + LOAD]) {
      if (this.count === this.width) state = heap[0]
      else this.put((state = this.count), this.count++)
    }
    lastWith[bucket] = state
    records[state * stride + KEY] = key
    records[state * stride + LOAD] = load
    this.cost[state] = cost
    this.regret[state] = regret
    this.promise[state] = promise
    this.settle(state)
    if (this.count === this.width) this.cut = this.promise[heap[0]]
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
