import { TIME_TOLERANCE } from '../../model/limits'
import type { Random } from '../random'
import type { Shop } from '../shop'
import type { Genome } from './genome'
import { alikeMachines, type MachinePair } from './machine-affinity'
import type { Scale } from './scale'

/** A state's record: the two machines' clocks, its cost, and `2 × the state before + the machine taken`. */
const COST = 2
const LINK = 3
const STATE = 4
/** States are told apart by how far one clock leads the other: so many cells each way, over so many jobs' time. */
const CELLS = 256
const REACH = 3
/** A state is dropped when it trails the best of its step by this much of the scale. */
const MARGIN = 1.5
const MOST_JOBS = 1000
const STATES_PER_MOVE = 7

/**
 * Shares out the jobs of two alike machines anew, by dynamic programming along their joint order. It finds
 * the tight packings before due dates that single moves miss. Where the AGV has a limit, jobs keep their period.
 */
export class Resplit {
  private readonly pairs: MachinePair[]
  private states = new Float64Array(0)
  /** The latest state made in each cell. Of one step's states, a cell keeps the most promising. */
  private readonly cells = new Int32Array(2 * CELLS)
  private readonly moments: Float64Array

  constructor(
    private readonly shop: Shop,
    private readonly random: Random,
  ) {
    const isPlain =
      shop.changeovers.longest === 0 &&
      shop.hours.every(({ downtime, breaks }) => downtime.length + breaks.length === 0) &&
      !shop.isPinned.includes(1)
    this.pairs = isPlain ? alikeMachines(shop) : []
    this.moments = new Float64Array(shop.jobCount)
  }

  get isPossible(): boolean {
    return this.pairs.length > 0
  }

  /** Changes the genome's machines and order, but not its times. Gives the work that it took, in moves. */
  apply(genome: Genome, scale: Scale): number {
    const { moments, random } = this
    const { machine, order, start, end } = genome
    const pair = random.pick(this.pairs)
    const isTheirs = (job: number): boolean => machine[job] === pair.a || machine[job] === pair.b
    const jobs = order.filter(isTheirs)
    if (jobs.length > MOST_JOBS) return 100 * order.length

    // Any moment within each job gives an order that holds the present split.
    for (const job of jobs) moments[job] = start[job] + (end[job] - start[job]) * random.fraction()
    jobs.sort((x, y) => moments[x] - moments[y])
    const [from, to] = this.search(jobs, pair, genome, scale)
    if (from < to) {
      const others = order.filter((job) => !isTheirs(job))
      this.traceBack(from, to, jobs, pair, machine)
      order.set(jobs)
      order.set(others, jobs.length)
    }
    return to / STATE / STATES_PER_MOVE + order.length / 2
  }

  /** Gives where the last step's states begin and end. None of them costs more than the present split. */
  private search(
    jobs: Int32Array,
    { a, b, areTwins }: MachinePair,
    genome: Genome,
    scale: Scale,
  ): [number, number] {
    const { shop, cells } = this
    const size = (jobs.length + 1) * cells.length * STATE
    if (this.states.length < size) this.states = new Float64Array(size)
    const { states } = this
    states.set([shop.instance.machines[a].availableAt ?? 0, shop.instance.machines[b].availableAt ?? 0, 0])
    cells.fill(0)
    const late = jobs.filter((job) => genome.end[job] > shop.due[job])
    const presentCost = late.reduce(
      (sum, job) => sum + shop.weight[job] * (genome.end[job] - shop.due[job]),
      0,
    )
    const cellsPerMinute = CELLS / (REACH * scale.minutes)
    // What a minute on either clock will cost the jobs to come, judged by the present split.
    let price = late.reduce((sum, job) => sum + shop.weight[job] / 2, 1e-6)
    let [from, to, cut] = [0, STATE, Infinity]
    for (const job of jobs) {
      const weight = shop.weight[job]
      const due = shop.due[job]
      const periodEnd = shop.hasAgvLimit ? genome.period[job] * shop.periodLength : Infinity
      const earliest = Math.max(
        shop.earliestStart[job],
        periodEnd < Infinity ? periodEnd - shop.periodLength : 0,
      )
      const priceBefore = price
      if (genome.end[job] > due) price -= weight / 2
      let next = to
      let least = Infinity
      for (let side = 0; side < 2; side++) {
        const minutes = shop.times[side === 0 ? a : b][job]
        for (let state = from; state < to; state += STATE) {
          const free = states[state + side]
          const other = states[state + 1 - side]
          if (states[state + COST] + priceBefore * (free + other) > cut || free > periodEnd + TIME_TOLERANCE)
            continue
          const clock = (free > earliest ? free : earliest) + minutes
          const cost = states[state + COST] + (clock > due ? weight * (clock - due) : 0)
          const lead = (clock - other) * cellsPerMinute
          if (cost > presentCost || Math.abs(lead) >= CELLS - 1) continue
          const cell = (areTwins ? Math.abs(lead) : CELLS + (side === 0 ? lead : -lead)) | 0
          const promise = cost + price * (clock + other)
          let place = cells[cell]
          if (place < to) {
            place = cells[cell] = next
            next += STATE
          } else if (promise >= states[place + COST] + price * (states[place] + states[place + 1])) continue
          states[place + side] = clock
          states[place + 1 - side] = other
          states[place + COST] = cost
          states[place + LINK] = 2 * state + side
          if (promise < least) least = promise
        }
      }
      from = to
      to = next
      cut = least + MARGIN * scale.lateCost
    }
    return [from, to]
  }

  private traceBack(
    from: number,
    to: number,
    jobs: Int32Array,
    { a, b }: MachinePair,
    machine: Int32Array,
  ): void {
    const { states } = this
    let best = from
    for (let state = from; state < to; state += STATE)
      if (states[state + COST] < states[best + COST]) best = state
    for (let step = jobs.length - 1; step >= 0; step--) {
      const link = states[best + LINK]
      machine[jobs[step]] = link % 2 === 0 ? a : b
      best = Math.floor(link / 2)
    }
  }
}
