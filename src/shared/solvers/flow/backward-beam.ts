import { sum } from '../../model/sums'
import { holds, toggle, wordsFor } from '../job-sets'
import { Shortlist } from '../shortlist'
import type { Random } from '../random'
import { Trail } from '../trail'
import type { RowRegrets } from './row-regrets'
import type { Row } from './time-prices'

/** So many late jobs are tried for each place. */
const CANDIDATES = 24
/** For a state, and for each job of the row in a state. */
const WORK = { state: 1.5, job: 0.003 }

/** The ends of rows, all of one number of jobs. */
interface States {
  /** By state: the set of jobs that are left, when the last of them ends, and the sum of the other jobs' keys. */
  left: Int32Array
  end: Float64Array
  key: Int32Array
  regret: Float64Array
  /** In the order of due dates from the last, no job before this place is left. */
  latest: Int32Array
}

/**
 * Builds a row from its end. A job that would be on time in the last open place takes it, as in some best order.
 * Otherwise late jobs are tried there, and the `width` states with the least regret, past and to come, go on.
 */
export class BackwardBeam {
  private readonly words: number
  private readonly shortlist: Shortlist
  private readonly jobKeys: Int32Array
  private readonly byDue: Int32Array
  private states: States
  private spare: States
  /** Its choices are the jobs placed. */
  private readonly trail: Trail

  /** For each unit of width. */
  static workFor(jobCount: number): number {
    return jobCount * (WORK.state + WORK.job * jobCount)
  }

  constructor(
    private readonly row: Row,
    private readonly regrets: RowRegrets,
    width: number,
    random: Random,
  ) {
    const { minutes, due } = row
    const words = (this.words = wordsFor(minutes.length))
    const blank = (): States => ({
      left: new Int32Array(width * words),
      end: new Float64Array(width),
      key: new Int32Array(width),
      regret: new Float64Array(width),
      latest: new Int32Array(width),
    })
    this.shortlist = new Shortlist(width)
    this.jobKeys = Int32Array.from(minutes, () => random.bits())
    this.byDue = Int32Array.from(due.keys()).sort((a, b) => due[b] - due[a] || 0)
    this.trail = new Trail(width)
    this.spare = blank()
    this.states = blank()
    this.states.end[0] = sum(minutes)
    for (const job of minutes.keys()) toggle(this.states.left, 0, job)
  }

  /** Yields the work that it has done, and gives the jobs in order. */
  *run(): Generator<number, Int32Array> {
    const { shortlist, trail } = this
    const jobCount = this.byDue.length
    for (let count = 1; trail.length < jobCount; count = shortlist.count) {
      shortlist.clear(Infinity)
      for (let state = 0; state < count; state++) this.expand(state)
      for (let state = 0; state < shortlist.count; state++) this.make(state)
      ;[this.states, this.spare] = [this.spare, this.states]
      trail.closeLayer(shortlist.count)
      yield (count * BackwardBeam.workFor(jobCount)) / jobCount
    }
    // Whole rows are all twins, so one is left.
    return trail.choicesOf(0).reverse()
  }

  private expand(state: number): void {
    const { byDue } = this
    const { left, end, latest } = this.states
    const set = state * this.words
    while (!holds(left, set, byDue[latest[state]])) latest[state]++
    const last = byDue[latest[state]]
    this.offer(state, last)
    if (this.row.due[last] >= end[state]) return
    const ranking = this.regrets.rankingAt(end[state])
    for (let rank = 0, tried = 0; rank < ranking.length && tried < CANDIDATES; rank++) {
      if (!holds(left, set, ranking[rank])) continue
      this.offer(state, ranking[rank])
      tried++
    }
  }

  private offer(state: number, job: number): void {
    const { shortlist, regrets, states } = this
    const past = states.regret[state] + regrets.of(job, states.end[state])
    if (past >= shortlist.cut) return
    const set = state * this.words
    toggle(states.left, set, job)
    const promise = past + regrets.ahead(states.end[state] - this.row.minutes[job], states.left, set)
    toggle(states.left, set, job)
    const child = shortlist.admit((states.key[state] + this.jobKeys[job]) | 0, promise)
    if (child >= 0) this.trail.note(child, state, job)
  }

  private make(state: number): void {
    const { states: from, spare: into, words } = this
    const [parent, job] = [this.trail.parent[state], this.trail.choice[state]]
    for (let word = 0; word < words; word++)
      into.left[state * words + word] = from.left[parent * words + word]
    toggle(into.left, state * words, job)
    into.end[state] = from.end[parent] - this.row.minutes[job]
    into.key[state] = from.key[parent] + this.jobKeys[job]
    into.regret[state] = from.regret[parent] + this.regrets.of(job, from.end[parent])
    into.latest[state] = from.latest[parent]
  }
}
