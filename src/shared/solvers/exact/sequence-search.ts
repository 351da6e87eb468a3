import { tardiness } from '../../model/evaluate'
import { TIME_TOLERANCE } from '../../model/limits'
import { earliestStart } from '../../model/periods'
import type { PlannedJob } from '../../model/plan'
import type { Dual } from '../bound/dual'
import { stepsIn } from '../bound/lane'
import { timeOn } from '../bound/machine-groups'
import type { Proof, Work } from '../bound/proof'
import { Draft } from './draft'

const MOST_REMEMBERED = 500_000

/** The next job of a machine, or null for none ever again. */
type Move = { job: number; run: PlannedJob } | null

/**
 * Branch and bound over the machines' sequences and the jobs' periods, in true minutes. It needs no grid
 * and so holds for every instance, but it is quick only for a few jobs.
 */
export class SequenceSearch {
  private readonly draft: Draft
  private readonly left: Set<number>
  private readonly open: Set<number>
  /** The least cost at which each state of the shop has been reached. */
  private readonly reached = new Map<string, number>()

  constructor(
    private readonly proof: Proof,
    private readonly dual: Dual,
  ) {
    this.draft = new Draft(proof.instance)
    this.left = new Set(proof.instance.jobs.keys())
    this.open = new Set(proof.instance.machines.keys())
  }

  *run(): Work {
    yield* this.extend(0)
    this.proof.raise(this.proof.best.cost)
  }

  private *extend(cost: number): Work {
    const { draft, proof } = this
    if (this.left.size === 0) proof.offer([...draft.plan])
    if (this.left.size === 0 || !this.isNews(cost)) return
    yield

    const machine = [...this.open].reduce((a, b) => (draft.freeAt(b) < draft.freeAt(a) ? b : a))
    const options = [...this.movesOf(machine)].map((move) => {
      const total = cost + this.make(machine, move)
      const bound = total + this.costAhead(proof.worthFinding - total)
      this.unmake(machine, move)
      return { move, bound }
    })
    for (const { move, bound } of options.sort((a, b) => a.bound - b.bound || 0)) {
      if (bound > proof.worthFinding) return
      yield* this.extend(cost + this.make(machine, move))
      this.unmake(machine, move)
    }
  }

  /** Waiting for a later trip pays only if the other jobs can fill every trip that is let go. */
  private *movesOf(machine: number): Generator<Move> {
    for (const job of this.left) {
      let placesLetGo = 0
      for (const run of this.draft.runsOf(job, machine)) {
        yield { job, run }
        placesLetGo += this.draft.placesLeft(run.period)
        if (placesLetGo >= this.left.size) break
      }
    }
    if (this.open.size > 1) yield null
  }

  /** Gives the move's cost. */
  private make(machine: number, move: Move): number {
    if (!move) {
      this.open.delete(machine)
      return 0
    }
    const job = this.proof.instance.jobs[move.job]
    this.draft.add(move.job, machine, move.run)
    this.left.delete(move.job)
    return job.weight * tardiness(job, move.run.end)
  }

  private unmake(machine: number, move: Move): void {
    if (!move) this.open.add(machine)
    else {
      this.draft.undo(machine)
      this.left.add(move.job)
    }
  }

  /** False if the shop has stood like this before, at no more cost. */
  private isNews(cost: number): boolean {
    const { draft, reached } = this
    const { jobs, machines, loadMax, periodLength = 0 } = this.proof.instance
    const now = this.earliestFree()
    const key = JSON.stringify([
      jobs.map((_, job) => Number(this.left.has(job))).join(''),
      machines.map((_, machine) => {
        const last = draft.lastJob(machine)
        return (
          this.open.has(machine) && [
            draft.freeAt(machine).toFixed(9),
            last === undefined || jobs[last].family,
          ]
        )
      }),
      loadMax &&
        draft.plan.flatMap(({ period }) => (period && period * periodLength >= now ? period : [])).sort(),
    ])
    if ((reached.get(key) ?? Infinity) <= cost) return false
    if (reached.size < MOST_REMEMBERED) reached.set(key, cost)
    return true
  }

  private earliestFree(): number {
    return Math.min(...[...this.open].map((machine) => this.draft.freeAt(machine))) - TIME_TOLERANCE
  }

  /** A lower bound on the cost of the jobs left. It takes no more trouble once that passes `enough`. */
  private costAhead(enough: number): number {
    const byPrices = this.costByPrices()
    return byPrices > enough ? byPrices : Math.max(byPrices, this.costOfEachAlone())
  }

  /** The Lagrangian bound of what is left, at the prices found for the whole. */
  private costByPrices(): number {
    const { draft } = this
    const { network, prices, toGo } = this.dual
    const { lanes, trips, outside } = network
    const terms = [...this.left].map((job) => Math.min(prices[job], outside[job]))
    lanes.forEach(({ machines, jobs, family, families, nodes, step }, lane) => {
      for (const machine of machines.filter((index) => this.open.has(index))) {
        const node = Math.min(nodes, stepsIn(draft.freeAt(machine), step))
        terms.push(toGo[lane][node * families + (family[jobs.indexOf(draft.lastJob(machine) ?? -1)] ?? 0)])
      }
    })
    const now = this.earliestFree()
    for (let trip = 0; trips && trip < trips.count; trip++) {
      const places = trips.periods === 1 ? draft.placesLeft(trip + 1) : trips.capacity
      if ((trip + 1) * trips.minutes >= now) terms.push(-places * Math.max(0, prices[outside.length + trip]))
    }
    return terms.reduce((sum, term) => sum + term - 1e-12 * Math.abs(term), 0)
  }

  private costOfEachAlone(): number {
    const { instance } = this.proof
    let sum = 0
    for (const index of this.left) {
      const job = instance.jobs[index]
      const ready = job.pin?.start ?? earliestStart(instance, job)
      let end = Infinity
      for (const machine of this.open) {
        const free = this.draft.freeAt(machine)
        if (free > (job.pin?.start ?? Infinity) + TIME_TOLERANCE) continue
        end = Math.min(end, Math.max(free, ready) + (timeOn(instance, job, machine) ?? Infinity))
      }
      if (end === Infinity) return Infinity
      sum += job.weight * tardiness(job, end)
    }
    return sum
  }
}
