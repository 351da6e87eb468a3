import type { Dual } from './dual'
import type { Work } from './proof'

const DILATION = 4
/** As a share of the prices' length. */
const FIRST_STRIDE = 0.005
const MOST_STRIDES = 200
const CALM_STEPS = 10
/** It needs about ten. */
const MOST_STEPS_FOR_A_PRICE = 50

/**
 * Shor's r-algorithm: space is squeezed across each ridge that a step crosses, so that later steps run
 * along it. It reaches the top, at a cost for each step that grows with the square of the prices' number.
 * It ends when several steps in a row can each gain no more than `precision`.
 */
export function* climbByDilation(dual: Dual, scale: number, precision: number): Work {
  const size = dual.slope.length
  const space = Array.from({ length: size }, (_, row) => new Float64Array(size).fill(1, row, row + 1))
  const point = dual.bestPrices.slice()
  dual.evaluate(point)
  // `seen` is the slope in the squeezed space, and `direction` is that taken back to the prices.
  const seen = dual.slope.slice()
  const direction = seen.slice()
  const ridge = new Float64Array(size)
  let stride = FIRST_STRIDE * (Math.sqrt(dot(point, point)) + scale / size)

  for (let step = 0, calm = 0; calm < CALM_STEPS && step < MOST_STEPS_FOR_A_PRICE * size; step++) {
    const steepness = Math.sqrt(dot(seen, seen))
    if (!(steepness > 0)) return
    let strides = 0
    do {
      for (let at = 0; at < size; at++) point[at] += (stride / steepness) * direction[at]
      dual.evaluate(point)
      if (++strides % 3 === 0) stride *= 1.2
      yield
    } while (dot(dual.slope, direction) > 0 && strides < MOST_STRIDES)
    if (strides === MOST_STRIDES) return
    calm = strides * stride * steepness < precision ? calm + 1 : 0

    ridge.set(seen)
    look(space, dual.slope, seen)
    for (let at = 0; at < size; at++) ridge[at] -= seen[at]
    squeeze(space, ridge, seen, direction)
  }
}

function look(space: Float64Array[], slope: Float64Array, seen: Float64Array): void {
  seen.fill(0)
  for (let row = 0; row < space.length; row++) if (slope[row] !== 0) addTo(seen, slope[row], space[row])
}

/** Squeezes `space` along `ridge`, and brings `seen` and `direction` up to date. */
function squeeze(
  space: Float64Array[],
  ridge: Float64Array,
  seen: Float64Array,
  direction: Float64Array,
): void {
  const factor = (1 / DILATION - 1) / (dot(ridge, ridge) || Infinity)
  addTo(seen, factor * dot(ridge, seen), ridge)
  for (let row = 0; row < space.length; row++) {
    const values = space[row]
    const shift = factor * dot(values, ridge)
    let sum = 0
    for (let at = 0; at < values.length; at++) sum += (values[at] += shift * ridge[at]) * seen[at]
    direction[row] = sum
  }
}

function addTo(sum: Float64Array, factor: number, values: Float64Array): void {
  for (let at = 0; at < sum.length; at++) sum[at] += factor * values[at]
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0
  for (let at = 0; at < a.length; at++) sum += a[at] * b[at]
  return sum
}
