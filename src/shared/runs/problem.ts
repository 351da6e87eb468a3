import { evaluatePlan } from '../model/evaluate'
import type { Instance } from '../model/instance'
import { measurePlan, wholeValue, type MeasureName, type Measures } from '../model/measures'
import { resolveObjective, type Objective } from '../model/objective'
import { openWork, type OpenWork } from '../model/open-work'
import type { Plan } from '../model/plan'
import type { Settings } from '../solvers/settings'
import type { RunRequest } from './run'

/** What a run is to solve. Solvers speak of the open work and users of the whole; this translates. */
export class Problem {
  readonly whole: Instance
  readonly open: OpenWork
  readonly objective: Objective
  readonly first: MeasureName
  readonly startPlan?: Plan
  readonly earlierPlan?: Plan

  /** Throws an `InputError` for an objective that the request cannot serve. */
  constructor({ instance, earlierPlan, startPlan = earlierPlan }: RunRequest, settings: Settings) {
    this.whole = instance
    this.objective = resolveObjective(instance, settings, earlierPlan !== undefined)
    this.first = this.objective.measures[0]
    this.open = openWork(instance)
    const settled = new Set(this.open.rows.map(({ job }) => job))
    this.startPlan = startPlan?.filter(({ job }) => !settled.has(job))
    this.earlierPlan = earlierPlan?.filter(({ job }) => !settled.has(job))
  }

  wholePlan(plan: Plan): Plan {
    return this.open.rows.length > 0 ? [...this.open.rows, ...plan] : plan
  }

  /** The first measure of the whole, from that of the open work. */
  wholeCost(cost: number): number {
    return wholeValue(this.first, cost, this.open.settled)
  }

  /** The measures of the whole. Throws if the plan breaks a rule. */
  check(plan: Plan): Measures {
    const { measures, faults } = evaluatePlan(this.whole, this.wholePlan(plan), this.earlierPlan)
    if (faults.length > 0) throw new Error(`its plan breaks a rule. ${faults[0]}`)
    return measures
  }

  openMeasures(plan: Plan, whole: Measures): Measures {
    return this.open.rows.length > 0 ? measurePlan(this.open.instance, plan, this.earlierPlan) : whole
  }
}
