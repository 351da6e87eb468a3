import { isTied } from '../../model/features'
import { TIME_TOLERANCE } from '../../model/limits'
import { MEASURES, type Measure } from '../../model/measures'
import type { PlannedJob } from '../../model/plan'
import { followedJobs, readyAfterSteps } from '../../model/steps'
import type { Dual } from '../bound/dual'
import { timeOn } from '../bound/machine-groups'
import type { Proof, Work } from '../bound/proof'
import { stepsIn } from '../bound/track'
import { PartialPlan } from './partial-plan'

const MOST_REMEMBERED = 500_000

/** The next job of a machine; without one, the machine takes none ever again. */
interface Move {
  machine: number
  next?: { job: number; run: PlannedJob }
}

/**
 * Branch and bound over the machines' sequences and the jobs' periods, in true minutes. It needs no grid
 * and so holds for every rule and every measure but moved jobs, but it is quick only for a few jobs.
 */
export class SequenceSearch {
  private readonly partial: PartialPlan
  private readonly left: Set<number>
  private readonly open: Set<number>
  private readonly measure: Measure
  private readonly followed: Set<string>
  private readonly isTied: boolean
  /** The jobs, each after its predecessors. */
  private readonly inStepOrder: number[]
  /** The least cost at which each state of the shop has been reached. */
  private readonly reached = new Map<string, number>()

  /** `dual` must be of this very shop, and not of one with its ties given up. */
  constructor(
    private readonly proof: Proof,
    private readonly dual?: Dual,
  ) {
    const { instance, chains } = proof
    this.partial = new PartialPlan(instance)
    this.left = new Set(instance.jobs.keys())
    this.open = new Set(instance.machines.keys())
    this.measure = MEASURES[proof.measure]
    this.followed = followedJobs(instance)
    this.isTied = isTied(instance)
    this.inStepOrder = [...chains.values()].map(({ job }) => instance.jobs.indexOf(job))
  }

  *run(): Work {
    yield* this.extend(0)
    this.proof.raise(this.proof.best.cost)
  }

  private *extend(cost: number): Work {
    const { partial, proof } = this
    if (this.left.size === 0) proof.offer([...partial.plan])
    if (this.left.size === 0 || !(this.isTied || this.isNews(cost))) return
    yield

    const options = [...this.moves()].map((move) => {
      const bound = this.leastFrom(this.make(move, cost))
      this.unmake(move)
      return { move, bound }
    })
    for (const { move, bound } of options.sort((a, b) => a.bound - b.bound || 0)) {
      if (bound > proof.worthFinding) return
      yield* this.extend(this.make(move, cost))
      this.unmake(move)
    }
  }

  /** Each plan is met in one order: the machine that is free first goes on, or with ties, the job that starts first. */
  private *moves(): Generator<Move> {
    const { partial, open } = this
    if (this.isTied) {
      for (const machine of open) yield* this.jobsFor(machine, this.lastStart())
      return
    }
    const machine = [...open].reduce((a, b) => (partial.freeAt(b) < partial.freeAt(a) ? b : a))
    yield* this.jobsFor(machine, -Infinity)
    if (open.size > 1) yield { machine }
  }

  /** Waiting for a later trip pays only if the other jobs can fill every trip that is let go. */
  private *jobsFor(machine: number, from: number): Generator<Move> {
    for (const job of this.left) {
      let placesLetGo = 0
      for (const run of this.partial.runsOf(job, machine)) {
        if (run.start >= from) yield { machine, next: { job, run } }
        placesLetGo += this.partial.placesLeft(run.period)
        if (placesLetGo >= this.left.size) break
      }
    }
  }

  private lastStart(): number {
    return (this.partial.plan.at(-1)?.start ?? 0) - TIME_TOLERANCE
  }

  /** Gives the cost after the move. */
  private make({ machine, next }: Move, cost: number): number {
    if (!next) {
      this.open.delete(machine)
      return cost
    }
    const changeover = this.partial.changeoverOf(next.job, machine)
    this.partial.add(next.job, machine, next.run)
    this.left.delete(next.job)
    return this.withJob(cost, next.job, next.run.end, changeover)
  }

  private unmake({ machine, next }: Move): void {
    if (!next) this.open.add(machine)
    else {
      this.partial.undo(machine)
      this.left.add(next.job)
    }
  }

  private withJob(cost: number, index: number, end: number, changeover: number): number {
    const job = this.proof.instance.jobs[index]
    const own = this.measure.share({
      job,
      end,
      changeover,
      isFollowed: this.followed.has(job.id),
      isMoved: false,
    })
    return this.measure.total === 'sum' ? cost + own : Math.max(cost, own)
  }

  /** False if the shop has stood like this before, at no more cost. */
  private isNews(cost: number): boolean {
    const { partial, reached } = this
    const { jobs, machines, loadMax, periodLength = 0 } = this.proof.instance
    const now = this.earliestFree()
    const key = JSON.stringify([
      jobs.map((_, job) => Number(this.left.has(job))).join(''),
      machines.map((_, machine) => {
        const last = partial.lastJob(machine)
        return (
          this.open.has(machine) && [
            partial.freeAt(machine).toFixed(9),
            last === undefined || jobs[last].family,
          ]
        )
      }),
      loadMax &&
        partial.plan.flatMap(({ period }) => (period && period * periodLength >= now ? period : [])).sort(),
    ])
    if ((reached.get(key) ?? Infinity) <= cost) return false
    if (reached.size < MOST_REMEMBERED) reached.set(key, cost)
    return true
  }

  private earliestFree(): number {
    return Math.min(...[...this.open].map((machine) => this.partial.freeAt(machine))) - TIME_TOLERANCE
  }

  /** A lower bound on the plans that begin like this one, which costs `cost` so far. */
  private leastFrom(cost: number): number {
    const byPrices = this.dual ? cost + this.costByPrices(this.dual) : cost
    return byPrices > this.proof.worthFinding ? byPrices : Math.max(byPrices, this.withEachAlone(cost))
  }

  /** The Lagrangian bound of what is left, at the prices found for the whole. */
  private costByPrices({ network, prices, toGo }: Dual): number {
    const { partial } = this
    const { tracks, trips, outside } = network
    const terms = [...this.left].map((job) => Math.min(prices[job], outside[job]))
    tracks.forEach(({ machines, jobs, family, families, nodes, step }, track) => {
      for (const machine of machines.filter((index) => this.open.has(index))) {
        const node = Math.min(nodes, stepsIn(partial.freeAt(machine), step))
        terms.push(toGo[track][node * families + (family[jobs.indexOf(partial.lastJob(machine) ?? -1)] ?? 0)])
      }
    })
    const now = this.earliestFree()
    for (let trip = 0; trips && trip < trips.count; trip++) {
      const places = trips.periods === 1 ? partial.placesLeft(trip + 1) : trips.capacity
      if ((trip + 1) * trips.minutes >= now) terms.push(-places * Math.max(0, prices[outside.length + trip]))
    }
    return terms.reduce((sum, term) => sum + term - 1e-12 * Math.abs(term), 0)
  }

  /** As if each order that is left had the machines to itself from here on. */
  private withEachAlone(cost: number): number {
    const { partial } = this
    const { instance, chains } = this.proof
    const floor = this.isTied ? this.lastStart() : 0
    const ends = new Map<string, number>()
    for (const index of this.inStepOrder) {
      if (!this.left.has(index)) continue
      const job = instance.jobs[index]
      const ready = readyAfterSteps(job, (id) => ends.get(id) ?? partial.endOf(id))
      const from = Math.max(floor, ready, chains.get(job.id)!.start)
      let end = Infinity
      for (const machine of this.open) {
        const start = Math.max(from, partial.freeAt(machine))
        if (start > (job.pin?.start ?? Infinity) + TIME_TOLERANCE) continue
        end = Math.min(end, start + (timeOn(instance, job, machine) ?? Infinity))
      }
      if (end === Infinity) return Infinity
      ends.set(job.id, end)
      cost = this.withJob(cost, index, end, 0)
    }
    return cost
  }
}
