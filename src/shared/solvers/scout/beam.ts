import type { Random } from '../random'
import { holds, toggle, wordsFor } from '../job-sets'
import { Layer, STATE_FIELDS } from './layer'
import type { Regrets } from './regrets'
import type { Seniority } from './seniority'
import type { TimeGraph } from './time-graph'

const { JOBS_KEY, LOAD, PARENT, MACHINE, MOMENT, JOB, HEAD } = STATE_FIELDS
const STEP = HEAD - PARENT
/** For an arc that is looked at, for a state that is made, and between two pauses. */
const WORK = { arc: 0.08, state: 0.6, pause: 5000 }

export interface Start {
  job: number
  machine: number
  /** The first that may deliver it. */
  period: number
}

/**
 * Builds plans forward in time, a job at a time: the machine that is free first starts a job or waits. Of the partial
 * plans with equally many jobs, only the `width` with the least regret, past and to come, go on.
 */
export class Beam {
  /** Of the plan that it gave. */
  cost = Infinity
  work = 0
  /** Whether a layer was full. If none was, it has missed no plan below the limit. */
  wasFull = false
  private from: Layer
  private into: Layer
  /** For each number of jobs, each state's last step. */
  private readonly steps: Int32Array[] = []
  /** Of the state in hand: each machine's moment, and the jobs that are left. */
  private readonly at: Int32Array
  private readonly left: Int32Array
  /** A state's key is the sum of these, so it does not tell twin machines apart. */
  private readonly jobKeys: Int32Array
  private readonly momentKeys: Int32Array
  private readonly capacity: number

  constructor(
    private readonly graph: TimeGraph,
    private readonly regrets: Regrets,
    private readonly seniority: Seniority,
    width: number,
    random: Random,
  ) {
    const { moments, network } = graph
    const jobCount = network.instance.jobs.length
    this.at = moments.entries.slice()
    this.left = new Int32Array(wordsFor(jobCount))
    for (let job = 0; job < jobCount; job++) toggle(this.left, 0, job)
    this.from = new Layer(width, HEAD + this.at.length + this.left.length)
    this.into = new Layer(width, this.from.stride)
    this.jobKeys = new Int32Array(jobCount).map(() => random.bits())
    this.momentKeys = new Int32Array(moments.count + 1).map(() => random.bits())
    this.capacity = network.trips?.capacity ?? Infinity
  }

  /** Yields the work that it has done. Gives the cheapest plan that it finds below the regrets' limit, if any. */
  *run(): Generator<number, Start[] | null> {
    const first = Math.min(...this.at)
    this.into.clear(this.regrets.limit)
    this.store(
      this.into.admitLoaded(0, 0, 0, this.regrets.ofEmptySlots(0, 0, this.graph.moments.trip[first]), 0),
    )
    let counted = 0
    while (this.steps.length < this.jobKeys.length && this.into.count > 0) {
      ;[this.from, this.into] = [this.into, this.from]
      this.into.clear(this.regrets.limit)
      // The heap's leaves are the most promising, and lower the cut soonest.
      for (let place = this.from.count - 1; place >= 0; place--) {
        this.expand(this.from.heap[place])
        if (this.work < counted + WORK.pause) continue
        yield this.work - counted
        counted = this.work
      }
      this.wasFull ||= this.into.count === this.into.width
      this.keepSteps()
    }
    yield this.work - counted
    return this.into.count > 0 ? this.traceBack() : null
  }

  private expand(parent: number): void {
    const { at, left, from, into, regrets, graph, momentKeys } = this
    const { trip, nextEvent, count } = graph.moments
    const record = parent * from.stride
    for (let machine = 0; machine < at.length; machine++) at[machine] = from.records[record + HEAD + machine]
    for (let word = 0; word < left.length; word++) left[word] = from.records[record + HEAD + at.length + word]
    let regret = from.regret[parent]
    let load = from.records[record + LOAD]
    for (;;) {
      let machine = 0
      let others = count
      let key = (from.records[record + JOBS_KEY] + momentKeys[at[0]]) | 0
      for (let other = 1; other < at.length; other++) {
        key = (key + momentKeys[at[other]]) | 0
        others = Math.min(others, Math.max(at[other], at[machine]))
        if (at[other] < at[machine]) machine = other
      }
      const now = at[machine]
      if (now === count || regret >= into.cut) return
      if (load < this.capacity)
        this.startJobs(parent, machine, others, (key - momentKeys[now]) | 0, load, regret)

      at[machine] = nextEvent[now]
      regret += regrets.ofWait[now]
      const then = Math.min(others, at[machine])
      if (trip[then] > trip[now]) {
        regret += regrets.ofEmptySlots(trip[now], load, trip[then])
        load = 0
      }
      if (regret + regrets.ahead(then, left) >= into.cut) return
    }
  }

  /** `others` is the first moment of the other machines, and `key` lacks this one's. */
  private startJobs(
    parent: number,
    machine: number,
    others: number,
    key: number,
    load: number,
    before: number,
  ): void {
    const { at, left, from, into, regrets, graph, jobKeys } = this
    const { arcs, ofArc } = regrets
    const { trip } = graph.moments
    const now = at[machine]
    let rank = graph.first[now]
    for (; rank < graph.first[now + 1] && before + ofArc[arcs[rank]] < into.cut; rank++) {
      const arc = arcs[rank]
      const job = graph.job[arc]
      if (!holds(left, 0, job) || this.seniority.isOutranked(job, machine, at, left)) continue
      const free = graph.to[arc]
      const then = Math.min(others, free)
      const isNewTrip = trip[then] > trip[now]
      const regret =
        before + ofArc[arc] + (isNewTrip ? regrets.ofEmptySlots(trip[now], load + 1, trip[then]) : 0)
      toggle(left, 0, job)
      const promise = regret + regrets.ahead(then, left)
      if (promise < into.cut) {
        const ownKey = (key + jobKeys[job] + this.momentKeys[free]) | 0
        const state = into.admitLoaded(
          ownKey,
          isNewTrip ? 0 : load + 1,
          from.cost[parent] + graph.cost[arc],
          regret,
          promise,
        )
        if (state >= 0) {
          const record = state * into.stride
          this.store(state)
          into.records[record + HEAD + machine] = free
          into.records[record + JOBS_KEY] = from.records[parent * from.stride + JOBS_KEY] + jobKeys[job]
          into.records[record + PARENT] = parent
          into.records[record + MACHINE] = machine
          into.records[record + MOMENT] = now
          into.records[record + JOB] = job
        }
      }
      toggle(left, 0, job)
    }
    this.work += WORK.arc * (rank - graph.first[now] + 1)
  }

  private store(state: number): void {
    const { at, left } = this
    const { records, stride } = this.into
    let field = state * stride + HEAD
    for (let machine = 0; machine < at.length; machine++) records[field++] = at[machine]
    for (let word = 0; word < left.length; word++) records[field++] = left[word]
    this.work += WORK.state
  }

  private keepSteps(): void {
    const { records, stride, count } = this.into
    const steps = new Int32Array(count * STEP)
    for (let state = 0; state < count; state++) {
      for (let field = 0; field < STEP; field++)
        steps[state * STEP + field] = records[state * stride + PARENT + field]
    }
    this.steps.push(steps)
  }

  private traceBack(): Start[] {
    const costs = this.into.cost.subarray(0, this.into.count)
    let state = costs.indexOf((this.cost = costs.reduce((a, b) => Math.min(a, b))))
    const starts: Start[] = []
    for (const steps of this.steps.reverse()) {
      const [parent, machine, moment, job] = steps.subarray(state * STEP)
      starts.unshift({ job, machine, period: this.graph.moments.trip[moment] + 1 })
      state = parent
    }
    return starts
  }
}
