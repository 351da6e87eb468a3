import { usesDueDates } from './features'
import { InputError } from './input-error'
import type { Instance } from './instance'
import { MEASURE_NAMES, valueOf, type MeasureName, type Measures } from './measures'

/** What a plan is made for. */
export interface Objective {
  /** The most important first. */
  measures: MeasureName[]
  /** What the later measures may cost the first, as a share of the best value found for it. */
  tolerance: number
}

/** With an earlier plan, this much of the first measure may be spent on moving fewer jobs. */
export const CALM_TOLERANCE = 0.05

/** A first measure, and after it the tie-breaks that give the sensible plan among equals. */
export function withTieBreaks(first: MeasureName, instance: Instance, hasEarlier = false): MeasureName[] {
  const ties: MeasureName[] = usesDueDates(instance)
    ? ['weighted-tardiness', 'changeover-time', 'finish']
    : ['finish', 'changeover-time']
  return [...new Set<MeasureName>([first, ...(hasEarlier ? (['moved-jobs'] as const) : []), ...ties])]
}

/** Settles what the user left open, or throws an `InputError`. */
export function resolveObjective(
  instance: Instance,
  wish: { objective?: MeasureName[] | null; tolerance?: number | null },
  hasEarlier: boolean,
): Objective {
  const measures = wish.objective ?? withTieBreaks('weighted-tardiness', instance, hasEarlier)
  if (measures.includes('moved-jobs') && !hasEarlier) {
    throw new InputError(`The measure moved-jobs needs an earlier plan to compare with. ${THE_NAMES}`)
  }
  return { measures: [...new Set(measures)], tolerance: wish.tolerance ?? (hasEarlier ? CALM_TOLERANCE : 0) }
}

/** Reads `late-jobs,finish`, or throws an `InputError`. */
export function parseMeasures(text: string): MeasureName[] {
  return text.split(',').map((part) => {
    const name = MEASURE_NAMES.find((known) => known === part.trim())
    if (!name) throw new InputError(`There is no measure "${part.trim()}". ${THE_NAMES}`)
    return name
  })
}

const THE_NAMES = `The measures are ${MEASURE_NAMES.join(', ')}.`

/** The most that the first measure may be, given the best value found for it. Rounding does not count. */
export function ceilingOf({ tolerance }: Objective, best: number): number {
  return best + Math.abs(best) * tolerance + roundingOf(best)
}

/**
 * Below 0 if `a` is the better plan, where `best` is the least value found for the first measure. Within its
 * ceiling the later measures decide, in their order, and the first has the last word.
 */
export function comparePlans(objective: Objective, best: number, a: Measures, b: Measures): number {
  const [first, ...later] = objective.measures
  const areWithin = Math.max(valueOf(first, a), valueOf(first, b)) <= ceilingOf(objective, best)
  for (const name of areWithin ? [...later, first] : [first]) {
    const difference = valueOf(name, a) - valueOf(name, b)
    if (Math.abs(difference) > roundingOf(valueOf(name, a))) return difference
  }
  return 0
}

function roundingOf(value: number): number {
  return 1e-9 * Math.max(1, Math.abs(value))
}
