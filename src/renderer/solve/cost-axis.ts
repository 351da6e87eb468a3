import type { ChartOptions } from 'chart.js'
import type { Quantity } from './quantity'

type Axis = NonNullable<NonNullable<ChartOptions<'line'>['scales']>[string]>
type LinearAxis = Extract<Axis, { type?: 'linear' }>

const MARGIN = 0.1
const MOST_TICKS = 7

/** The title and the ticks of an axis. */
export function axisOf({ label, format, unit }: Quantity): LinearAxis {
  return {
    type: 'linear',
    ticks: {
      includeBounds: false,
      maxTicksLimit: MOST_TICKS,
      precision: unit === 'jobs' ? 0 : undefined,
      callback: (value) => format(Number(value)),
    },
    afterBuildTicks(axis) {
      const isTime = unit === 'minutes' || unit === 'moment'
      if (isTime && axis.max - axis.min > MOST_TICKS)
        axis.ticks = roundMinutes(axis.min, axis.max).map((value) => ({ value }))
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
    const step = quantity.unit === 'minutes' ? 60 : 1
    return {
      type: 'logarithmic',
      min,
      max,
      afterBuildTicks: (axis) =>
        (axis.ticks = roundValues(min / step, max / step).map((value) => ({ value: value * step }))),
      ticks: { callback: (value) => quantity.format(Number(value)) },
      title: { display: true, text: `${quantity.label} (log)` },
    }
  }
  const lowest = lowerBound >= cost / 2 ? Math.min(lowerBound, cost) : cost
  const margin = MARGIN * Math.max(highest - lowest, 0.02 * highest, quantity.unit === 'jobs' ? 10 : 0) || 1
  return { ...axisOf(quantity), min: Math.max(0, lowest - margin), max: highest + margin }
}

/** Minutes within a range, at steps that read well as hours. */
function roundMinutes(min: number, max: number): number[] {
  const least = (max - min) / (MOST_TICKS - 1)
  const hours = roundValues(1, least + 60)
  const step = [2, 5, 10, 15, 30, ...hours.map((each) => 60 * each)].find((each) => each >= least)!
  const first = Math.ceil(min / step)
  return Array.from({ length: Math.floor(max / step) - first + 1 }, (_, place) => (first + place) * step)
}

/** 1, 2, 5, 10, 20, … within a range. */
function roundValues(min: number, max: number): number[] {
  const values: number[] = []
  for (let power = 10 ** Math.floor(Math.log10(min)); power <= max; power *= 10) {
    values.push(power, 2 * power, 5 * power)
  }
  return values.filter((value) => value >= min && value <= max)
}
