import type { MeasureName } from '../../model/measures'
import type { Plan } from '../../model/plan'

/** What one stage of a search is after. All values are those of the open work, as `measurePlan` gives them. */
export interface Aim {
  /** The measure being lowered. */
  measure: MeasureName
  /** The measures before it in the objective. A plan above one of these counts as no plan. */
  ceilings: Ceiling[]
  /** What `moved-jobs` is counted against. */
  earlier?: Plan
}

export interface Ceiling {
  measure: MeasureName
  /** It allows for rounding already. */
  most: number
}
