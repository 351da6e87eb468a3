import { TIME_TOLERANCE } from '../../model/limits'
import type { Random } from '../random'
import type { Shop } from '../shop'
import type { Genome } from './genome'
import { tune } from './tune'

const CELLS = 256
/** A state's record: the two machines' clocks, its cost, and `2 × the state before + the machine taken`. */
const [CLOCK_A, CLOCK_B, COST, LINK, STATE] = [0, 1, 2, 3, 4]

/**
 * Shares the jobs of two machines out anew, by dynamic programming along their joint order. It finds the
 * tight packings before due dates that single moves miss. Each job stays in its period.
 */
export class Resplit {
  /** States made by the last call. */
  work = 0
  private states = new Float64Array(0)
  /** The latest state made with each difference between the clocks. Only the cheapest of a step is kept. */
  private readonly cells = new Int32Array(2 * CELLS)
  private readonly keys: Float64Array

  constructor(
    private readonly shop: Shop,
    private readonly random: Random,
  ) {
    this.keys = new Float64Array(shop.jobCount)
  }

  /** Changes the genome's machines and order, and tells whether it did. Its times are then out of date. */
  apply(genome: Genome, a: number, b: number, jobMinutes: number, margin: number, twin: boolean): boolean {
    const { shop, keys, cells } = this
    const { machine, start, end } = genome
    const jobs = genome.order.filter((job) => machine[job] === a || machine[job] === b)
    let before = 0
    let lateWeight = 0
    for (const job of jobs) {
      keys[job] = start[job] + (end[job] - start[job]) * this.random.fraction()
      if (end[job] <= shop.due[job]) continue
      before += shop.weight[job] * (end[job] - shop.due[job])
      lateWeight += shop.weight[job] / 2
    }
    jobs.sort((x, y) => keys[x] - keys[y])
    const size = (jobs.length + 1) * 2 * CELLS * STATE
    if (this.states.length < size) this.states = new Float64Array(size)
    const { states } = this
    const perMinute = CELLS / (tune.range * jobMinutes)
    const holdsPeriods = shop.loadMax < shop.jobCount
    cells.fill(0)
    states.set([shop.instance.machines[a].availableAt ?? 0, shop.instance.machines[b].availableAt ?? 0, 0, 0])

    let from = 0
    let to = STATE
    let cut = Infinity
    for (const job of jobs) {
      const weight = shop.weight[job]
      const due = shop.due[job]
      const departure = holdsPeriods ? (genome.period[job] - 1) * shop.periodLength : 0
      const earliest = Math.max(shop.earliestStart[job], departure)
      const latest = holdsPeriods ? departure + shop.periodLength + TIME_TOLERANCE : Infinity
      const priceBefore = lateWeight + 1e-6
      if (end[job] > due) lateWeight -= weight / 2
      const price = lateWeight + 1e-6
      let next = to
      let least = Infinity
      for (let side = 0; side < 2; side++) {
        const minutes = shop.times[side === 0 ? a : b][job]
        if (minutes === Infinity) continue
        for (let state = from; state < to; state += STATE) {
          const free = states[state + side]
          const other = states[state + 1 - side]
          if (states[state + COST] + priceBefore * (free + other) > cut || free > latest) continue
          const clock = (free > earliest ? free : earliest) + minutes
          const cost = states[state + COST] + (clock > due ? weight * (clock - due) : 0)
          const lead = (clock - other) * perMinute
          if (cost > before || Math.abs(lead) >= CELLS - 1) continue
          const cell = twin ? Math.abs(lead) | 0 : (CELLS + (side === 0 ? lead : -lead)) | 0
          const score = cost + price * (clock + other)
          let place = cells[cell]
          if (place < to) {
            place = cells[cell] = next
            next += STATE
          } else if (
            score >=
            states[place + COST] + price * (states[place + CLOCK_A] + states[place + CLOCK_B])
          )
            continue
          states[place + side] = clock
          states[place + 1 - side] = other
          states[place + COST] = cost
          states[place + LINK] = 2 * state + side
          if (score < least) least = score
        }
      }
      from = to
      to = next
      cut = least + margin
    }
    this.work = to / STATE
    if (from === to) return false

    let best = from
    for (let state = from; state < to; state += STATE)
      if (states[state + COST] < states[best + COST]) best = state
    const others = genome.order.filter((job) => machine[job] !== a && machine[job] !== b)
    for (let step = jobs.length - 1; step >= 0; step--) {
      const link = states[best + LINK]
      machine[jobs[step]] = link % 2 === 0 ? a : b
      best = Math.floor(link / 2)
    }
    genome.order.set(jobs)
    genome.order.set(others, jobs.length)
    return true
  }
}
