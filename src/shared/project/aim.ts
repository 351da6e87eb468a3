import { z } from 'zod'
import type { Instance } from '../model/instance'
import { MEASURE_NAMES, type MeasureName } from '../model/measures'
import { CALM_TOLERANCE, withTieBreaks, type Objective } from '../model/objective'

/** The measures that a planner can choose. Moved jobs count only in a replan, which adds them by itself. */
export const GOALS = MEASURE_NAMES.filter((name) => name !== 'moved-jobs') as [MeasureName, ...MeasureName[]]

/** What a project is planned for. */
export const aimSchema = z.object({
  first: z.enum(GOALS).default('weighted-tardiness'),
  /** Null takes the usual ones, which depend on the list. */
  tieBreaks: z.array(z.enum(GOALS)).nullable().default(null),
  /** The share of the first measure that the tie-breaks may cost. */
  tolerance: z.number().min(0).default(0),
  /** The share that a replan may spend on moving fewer jobs. */
  calmTolerance: z.number().min(0).default(CALM_TOLERANCE),
})

export type Aim = z.output<typeof aimSchema>

export const DEFAULT_AIM: Aim = aimSchema.parse({})

export function objectiveOf({ first, tieBreaks, tolerance }: Aim, instance: Instance): Objective {
  return {
    measures: tieBreaks ? [...new Set([first, ...tieBreaks])] : withTieBreaks(first, instance),
    tolerance,
  }
}

/** For a run that has an earlier plan to stay close to. */
export function calmObjectiveOf(aim: Aim, instance: Instance, tolerance = aim.calmTolerance): Objective {
  return { measures: objectiveOf(aim, instance).measures.toSpliced(1, 0, 'moved-jobs'), tolerance }
}
