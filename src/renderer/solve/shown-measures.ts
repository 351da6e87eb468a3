import { usesDueDates } from '@shared/model/features'
import type { Instance } from '@shared/model/instance'
import { MEASURE_NAMES, MEASURES, type MeasureName, type Measures } from '@shared/model/measures'

export const PLANNERS_FIGURES: MeasureName[] = [
  'late-jobs',
  'weighted-tardiness',
  'changeover-time',
  'finish',
]

/** False for a measure that is 0 in every plan of this shop. */
export function canVary(name: MeasureName, instance: Instance): boolean {
  if (name === 'changeover-time') return !!instance.changeovers?.length
  return !['weighted-tardiness', 'late-jobs', 'longest-delay'].includes(name) || usesDueDates(instance)
}

/** The planner's figures, then the other measures that were chosen or say something about these plans. */
export function shownMeasures(
  instance: Instance,
  plans: Measures[],
  chosen: MeasureName[] = [],
): MeasureName[] {
  return [...new Set([...PLANNERS_FIGURES, ...MEASURE_NAMES])].filter((name) => {
    const values = plans.map((measures) => measures[MEASURES[name].key])
    if (name === 'moved-jobs') return values.some((value) => value !== undefined)
    return chosen.includes(name) || canVary(name, instance) || values.some(Boolean)
  })
}

/** `Least delay` */
export function goalLabel(name: MeasureName): string {
  return MEASURES[name].goal.replace(/^./, (letter) => letter.toUpperCase())
}
