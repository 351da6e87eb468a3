import { usesWeights } from '@shared/model/features'
import { formatDuration } from '@shared/model/format'
import type { Instance } from '@shared/model/instance'
import { formatMeasure, measureLabel } from '@shared/model/measure-words'
import { MEASURES, type Measure, type MeasureName, type Measures } from '@shared/model/measures'

/** A measure as charts and tables show it. */
export interface Quantity {
  label: string
  format(value: number): string
  unit: Measure['unit']
}

/** Where no job has a weight, weighted minutes are plain time, and weighted tardiness is the delay. */
export function quantityOf(
  name: MeasureName,
  instance: Instance,
  scale: Pick<Instance, 'calendar'> = instance,
): Quantity {
  const { unit } = MEASURES[name]
  const label = measureLabel(name, instance)
  if (unit === 'weighted minutes' && !usesWeights(instance))
    return { label: name === 'weighted-tardiness' ? 'Delay' : label, format: formatDuration, unit: 'minutes' }
  return { label, format: (value) => formatMeasure(name, value, scale), unit }
}

/** A dash where the measure is not known. */
export function formatFigure(
  name: MeasureName,
  measures: Measures | null,
  instance: Instance,
  scale: Pick<Instance, 'calendar'>,
): string {
  const value = measures?.[MEASURES[name].key] ?? NaN
  return Number.isNaN(value) ? '–' : quantityOf(name, instance, scale).format(value)
}
