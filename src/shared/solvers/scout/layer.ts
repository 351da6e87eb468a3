import { Shortlist } from '../shortlist'

/** A state's record: these fields, then each machine's moment, then the set of jobs that are left. */
export const STATE_FIELDS = {
  JOBS_KEY: 0,
  LOAD: 1,
  PARENT: 2,
  MACHINE: 3,
  MOMENT: 4,
  JOB: 5,
  HEAD: 6,
} as const

const { LOAD } = STATE_FIELDS
const ROUNDING = 1e-9

/** The partial plans with one number of jobs. A promise is the least regret of any plan that the state begins. */
export class Layer extends Shortlist {
  readonly records: Int32Array
  readonly cost: Float64Array
  readonly regret: Float64Array

  constructor(
    width: number,
    readonly stride: number,
  ) {
    super(width)
    this.records = new Int32Array(width * stride)
    this.cost = new Float64Array(width)
    this.regret = new Float64Array(width)
  }

  /** Makes room for a state whose promise is below the cut, and gives its number; −1 if a twin is as good. */
  admitLoaded(key: number, load: number, cost: number, regret: number, promise: number): number {
    const { records, stride } = this
    let twin = this.twinOf(key)
    if (twin >= 0) {
      const saving = this.cost[twin] - cost
      const twinLoad = records[twin * stride + LOAD]
      if (saving <= ROUNDING && twinLoad <= load) return -1
      if (saving < -ROUNDING || twinLoad < load) twin = -1
    }
    const state = this.enter(key, promise, twin)
    records[state * stride + LOAD] = load
    this.cost[state] = cost
    this.regret[state] = regret
    return state
  }
}
