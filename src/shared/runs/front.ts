import { valueOf, type Measures } from '../model/measures'
import { ceilingOf, comparePlans, type Objective } from '../model/objective'
import type { Plan } from '../model/plan'

/** A checked plan of the open work, with the measures of the whole. */
export interface Candidate {
  plan: Plan
  measures: Measures
  /** The place of the task that found it. */
  task: number
}

/**
 * The plans that are or may become the best. A gain in the first measure lowers the tolerance's ceiling, and a plan
 * that had lost on the later measures can then win. The order in which tasks report has no say in the best.
 */
export class Front {
  /** The least value of the first measure. */
  least = Infinity
  best: Candidate | null = null
  private candidates: Candidate[] = []

  constructor(private readonly objective: Objective) {}

  costOf({ measures }: Candidate): number {
    return valueOf(this.objective.measures[0], measures)
  }

  add(candidate: Candidate): void {
    if (this.candidates.some((other) => this.outlasts(other, candidate))) return
    this.least = Math.min(this.least, this.costOf(candidate))
    const ceiling = ceilingOf(this.objective, this.least)
    this.candidates = [
      ...this.candidates.filter((other) => !this.outlasts(candidate, other)),
      candidate,
    ].filter((each) => this.costOf(each) <= ceiling)
    this.best = this.candidates.reduce((a, b) => (this.compare(a, b, this.least) <= 0 ? a : b))
  }

  /** Whether `a` is within every ceiling that `b` is, and at least as good there. */
  private outlasts(a: Candidate, b: Candidate): boolean {
    const cost = this.costOf(b)
    return (
      this.costOf(a) <= ceilingOf({ ...this.objective, tolerance: 0 }, cost) && this.compare(a, b, cost) <= 0
    )
  }

  /** Among equals the first task's plan wins. */
  private compare(a: Candidate, b: Candidate, least: number): number {
    return comparePlans(this.objective, least, a.measures, b.measures) || a.task - b.task
  }
}
