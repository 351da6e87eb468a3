import type { Plan } from '../../model/plan'
import type { Random } from '../random'
import type { Aim } from './aim'
import type { Budget } from './budget'
import type { Genome } from './genome'

/** All that the memetic search needs to know of one kind of shop. */
export interface Breeder {
  /** The search of one stage. `starts` are valid. Those above a ceiling cost Infinity, and the first is not. */
  searchFor(aim: Aim, starts: Genome[], random: Random, budget: Budget): LocalSearch
  /** A plan that need not fit the instance any more, made valid with few changes; null if that fails. */
  carryOver(plan: Plan, dispatched: Genome): Genome | null
  /** The plan to report for a valid genome, which stays as it is. */
  planOf(genome: Genome): Plan
}

export interface LocalSearch {
  /** Counted work so far, in units of about a third of a microsecond. It never depends on the clock. */
  readonly work: number
  /** Moves priced so far. */
  readonly moves: number
  /** How many times the usual effort for each job this search needs. */
  readonly appetite: number
  /**
   * The best valid plan within the ceilings that the current `improve` has met; until there is one, its cost
   * is Infinity. It may be written over, so whoever keeps it makes a copy.
   */
  readonly best: Genome
  /** Where it knows a better way to a founder than annealing from the heat. */
  readonly sketcher?: Sketching
  /** Yields every few milliseconds, and leaves the genome as it is. `leader` is the island's best plan. */
  improve(genome: Genome, treatment: Treatment, leader: Genome): Generator<void>
  /** A child for `improve`. It need be neither valid nor priced. */
  cross(parent: Genome, mate: Genome): Genome
}

/** `leader` is the island's best plan. */
export interface Sketching {
  /** The least effort for a sketch; Infinity if none can be made. */
  leastWork(leader: Genome): number
  /** A plan for `improve`, which need be neither valid nor priced. The search's work grows by about `effort` at most. */
  sketch(leader: Genome, effort: number): Generator<void, Genome>
}

export interface Treatment {
  /** How far to stray: about 0.1 to polish a plan, 0.35 to shake it, and above 1 to forget it. */
  heat: number
  /** The work to spend, unless the budget runs out first. */
  effort: number
  /** The jobs to draw moves for. None has a pinned start. */
  focus: Int32Array
}
