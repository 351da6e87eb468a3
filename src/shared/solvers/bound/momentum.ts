import type { Dual } from './dual'
import type { Work } from './proof'

const MOMENTUM = 0.8
const MEMORY = 0.98
/** A round's last stride, as a share of its first. */
const COOLING = 0.03
/** The mean is of about the last tenth of the points so far, and is evaluated every tenth step. */
const RECENCY = 10

/**
 * One round of subgradient steps with momentum and a stride for each price, as in Adam. The steps are
 * noisy, and their mean is what comes near the top. `pace` is the first stride, as a share of a price.
 * Leaves the mean in `mean`, and gives how far that has moved, as the same kind of share.
 */
export function* climbWithMomentum(
  dual: Dual,
  mean: Float64Array,
  pace: number,
  steps: number,
  leastScale: number,
): Work<number> {
  const { outside } = dual.network
  const origin = mean.slice()
  const point = mean.slice()
  const drift = new Float64Array(point.length)
  const square = new Float64Array(point.length).fill(1)
  const common = leastScale + origin.reduce((sum, price) => sum + Math.abs(price), 0) / origin.length
  const scale = origin.map((price) => (common + Math.abs(price)) / 2)

  for (let step = 1; step <= steps; step++) {
    dual.evaluate(point)
    const stride = pace * COOLING ** (step / steps)
    for (let at = 0; at < point.length; at++) {
      const slope = dual.slope[at]
      drift[at] = MOMENTUM * drift[at] + (1 - MOMENTUM) * slope
      square[at] = MEMORY * square[at] + (1 - MEMORY) * slope * slope + 1e-9
      const price = point[at] + (stride * scale[at] * drift[at]) / Math.sqrt(square[at])
      point[at] = at < outside.length ? Math.min(price, outside[at]) : Math.max(price, 0)
      mean[at] += (point[at] - mean[at]) * Math.min(1, RECENCY / step)
    }
    if (step % RECENCY === 0) dual.evaluate(mean)
    yield
  }
  const moved = mean.reduce((sum, price, at) => sum + ((price - origin[at]) / scale[at]) ** 2, 0)
  return Math.sqrt(moved / mean.length)
}
