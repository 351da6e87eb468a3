import type { Basis, Highs, Model } from 'highs'
import type { LinearModel } from './linear-model'

/** Costs are scaled to this size, at which HiGHS's tolerances are below a billionth of them. */
const SCALED_COST = 1e5
const DEVEX = 1
const BASIC = 1

/** A further row: the sum of some columns lies between two numbers. */
export interface Limit {
  columns: number[]
  least: number
  most: number
}

/** Where the simplex method stood, in a byte for each column and row. */
export interface Standpoint {
  columns: Uint8Array
  rows: Uint8Array
}

/** Solves one linear program again and again under different limits, each time from a known basis. */
export class Resolver {
  private readonly solver: Model
  private readonly scale: number
  private readonly ownRows: number
  private limits: Limit[] = []

  constructor(
    private readonly highs: Highs,
    model: LinearModel,
    typicalCost: number,
  ) {
    this.scale = SCALED_COST / typicalCost
    this.ownRows = model.rows.length
    this.solver = highs.createModel(model.toHighs(this.scale))
    // Presolve finds little in a flow, and is slow on a long one.
    this.solver.options.set({ output_flag: false, presolve: 'off', simplex_dual_edge_weight_strategy: DEVEX })
  }

  /** The least cost: Infinity if that is above `cutoff`, and NaN if HiGHS cannot tell. */
  solve(limits: Limit[], from: Standpoint | null, cutoff: number): number {
    const { solver } = this
    this.impose(limits)
    if (from) solver.setBasis(this.basisOf(from))
    solver.options.set({ solver: from ? 'simplex' : 'ipm', objective_bound: cutoff * this.scale })
    const cost = this.run()
    if (!Number.isNaN(cost)) return cost > cutoff ? Infinity : cost
    if (!from) return NaN
    solver.clearSolver()
    return this.solve(limits, null, cutoff)
  }

  values(): Float64Array {
    return this.solver.getSolution().colValue
  }

  standpoint(): Standpoint {
    const { colStatus, rowStatus } = this.solver.getBasis()
    return { columns: new Uint8Array(colStatus), rows: new Uint8Array(rowStatus) }
  }

  dispose(): void {
    this.solver.dispose()
  }

  private run(): number {
    const { optimal, infeasible, unboundedOrInfeasible, objectiveBound } = this.highs.constants.modelStatus
    this.solver.raw.run()
    const status = this.solver.getModelStatus()
    if (status === optimal) return this.solver.getObjectiveValue() / this.scale
    // No cost is negative, so the program is never unbounded.
    return status === infeasible || status === unboundedOrInfeasible || status === objectiveBound
      ? Infinity
      : NaN
  }

  private impose(limits: Limit[]): void {
    let kept = 0
    while (kept < limits.length && limits[kept] === this.limits[kept]) kept++
    const [from, to] = [this.ownRows + kept, this.ownRows + this.limits.length - 1]
    if (from <= to) this.solver.deleteRows({ kind: 'range', from, to })
    for (const { columns, least, most } of limits.slice(kept)) {
      this.solver.addRow(least, most, { indices: columns, values: new Float64Array(columns.length).fill(1) })
    }
    this.limits = limits
  }

  /** Rows that came after the standpoint start out basic. */
  private basisOf({ columns, rows }: Standpoint): Basis {
    const rowStatus = new Int32Array(this.ownRows + this.limits.length).fill(BASIC)
    rowStatus.set(rows)
    return { colStatus: new Int32Array(columns), rowStatus }
  }
}
