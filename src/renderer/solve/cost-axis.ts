import type { ChartOptions } from 'chart.js'
import type { Instance } from '@shared/model/instance'
import { formatMeasure, measureLabel } from '@shared/model/measure-words'
import { MEASURES, type MeasureName } from '@shared/model/measures'

type Axis = NonNullable<NonNullable<ChartOptions<'line'>['scales']>[string]>
type LinearAxis = Extract<Axis, { type?: 'linear' }>

const MARGIN = 0.1

/** A measure as a chart shows it. */
export interface Quantity {
  label: string
  format(value: number): string
  isWhole: boolean
}

export function quantityOf(
  name: MeasureName,
  instance: Instance,
  scale: Pick<Instance, 'calendar'> = instance,
): Quantity {
  return {
    label: measureLabel(name, instance),
    format: (value) => formatMeasure(name, value, scale),
    isWhole: MEASURES[name].unit === 'jobs',
  }
}

/** The title and the ticks of an axis. */
export function axisOf({ label, format, isWhole }: Quantity): LinearAxis {
  return {
    type: 'linear',
    ticks: {
      includeBounds: false,
      maxTicksLimit: 7,
      precision: isWhole ? 0 : undefined,
      callback: (value) => format(Number(value)),
    },
    title: { display: true, text: label },
  }
}

/**
 * Frames the best cost, from where the search began to the bound. A young population's mean and a young
 * bound lie far off, and are left outside so that they do not flatten the line that matters.
 */
export function costAxis(quantity: Quantity, highest: number, cost: number, lowerBound: number): Axis {
  // After a steep fall, the late gains would vanish on a linear scale.
  if (cost > 0 && highest > 4 * cost) {
    const min = (lowerBound >= cost / 10 ? Math.min(lowerBound, cost) : cost) * (1 - 2 * MARGIN)
    const max = highest * (1 + 2 * MARGIN)
    return {
      type: 'logarithmic',
      min,
      max,
      afterBuildTicks: (axis) => (axis.ticks = roundValues(min, max).map((value) => ({ value }))),
      ticks: { callback: (value) => quantity.format(Number(value)) },
      title: { display: true, text: `${quantity.label} (log)` },
    }
  }
  const lowest = lowerBound >= cost / 2 ? Math.min(lowerBound, cost) : cost
  const margin = MARGIN * Math.max(highest - lowest, 0.02 * highest, quantity.isWhole ? 10 : 0) || 1
  return { ...axisOf(quantity), min: Math.max(0, lowest - margin), max: highest + margin }
}

/** 1, 2, 5, 10, 20, … within a range. */
function roundValues(min: number, max: number): number[] {
  const values: number[] = []
  for (let power = 10 ** Math.floor(Math.log10(min)); power <= max; power *= 10) {
    values.push(power, 2 * power, 5 * power)
  }
  return values.filter((value) => value >= min && value <= max)
}
