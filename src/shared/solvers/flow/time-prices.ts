/**
 * Prices one machine's time as if its jobs could flow: each minute of work pays for the slice of time that it lands
 * in. That is a transport problem, and Sinkhorn's scaling finds the prices that solve it.
 */
import { sum } from '../../model/sums'

const SLICES = 500
/** Costs are blurred by a temperature, which is halved so many times. */
const HALVINGS = 17
const MOST_ROUNDS = 150
/** Scaling ends once the work before every moment is right to this share of a slice. */
const DRIFT = 0.05
/** Prices spread slowly along the row, unless each step overshoots by this much. */
const OVERSHOOT = 1.96
/** A share below `exp(−NEGLIGIBLE)` of a job's largest is left out. */
const NEGLIGIBLE = 18
/** A slice that no share reaches would otherwise be scaled without end. */
const LARGEST_SCALE = 1e20
/** Shares that are read or made for one unit of counted work. */
const SHARES_PER_WORK = { read: 110, made: 15 }

/** How a job's work spreads over the slices. */
interface Share {
  slices: Int32Array
  weights: Float64Array
}

/** The jobs of a machine that begins at minute 0. */
export interface Row {
  minutes: Float64Array
  weight: Float64Array
  due: Float64Array
}

/** The price of a minute, which runs straight from the middle of one slice to the next. */
export class TimePrices {
  private readonly sums: Float64Array

  constructor(
    readonly span: number,
    private readonly prices: Float64Array,
  ) {
    this.sums = new Float64Array(SLICES)
    for (let at = 1; at < SLICES; at++) this.sums[at] = this.sums[at - 1] + (prices[at - 1] + prices[at]) / 2
  }

  /** What all time up to this minute costs, give or take a constant. */
  until(minute: number): number {
    const { prices } = this
    const length = this.span / SLICES
    const place = minute / length - 0.5
    const slice = Math.max(0, Math.min(SLICES - 2, place | 0))
    const part = place - slice
    return (
      length * (this.sums[slice] + part * (prices[slice] + (part * (prices[slice + 1] - prices[slice])) / 2))
    )
  }
}

/** Yields the work that it has done every few milliseconds. */
export function* findTimePrices({ minutes, weight, due }: Row): Generator<number, TimePrices> {
  const span = sum(minutes)
  const length = span / SLICES
  const costIn = (job: number, slice: number): number =>
    (weight[job] / minutes[job]) * Math.max(0, (slice + 0.5) * length + minutes[job] / 2 - due[job])

  const prices = new Float64Array(SLICES)
  const sharesAt = (temperature: number): Share[] =>
    Array.from(minutes, (_, job) =>
      shareOf(prices.map((price, slice) => (price + costIn(job, slice)) / temperature)),
    )
  const lastCosts = minutes.map((_, job) => costIn(job, SLICES - 1)).sort()
  let temperature = lastCosts[Math.floor(0.75 * minutes.length)] || lastCosts.at(-1)! || 1
  for (let halving = 0; halving < HALVINGS; halving++) {
    temperature /= 2
    const scales = yield* balance(sharesAt(temperature), minutes, length)
    scales.forEach((scale, slice) => (prices[slice] -= temperature * Math.log(scale)))
    yield (minutes.length * SLICES) / SHARES_PER_WORK.made
  }
  return new TimePrices(span, prices)
}

function shareOf(costs: Float64Array): Share {
  let least = Infinity
  for (let slice = 0; slice < SLICES; slice++) least = Math.min(least, costs[slice])
  const slices: number[] = []
  for (let slice = 0; slice < SLICES; slice++) if (costs[slice] - least < NEGLIGIBLE) slices.push(slice)
  const weights = new Float64Array(slices.length).map((_, at) => Math.exp(least - costs[slices[at]]))
  return { slices: new Int32Array(slices), weights }
}

/** Gives a factor for each slice, under which all are about equally full. */
function* balance(shares: Share[], minutes: Float64Array, length: number): Generator<number, Float64Array> {
  const scales = new Float64Array(SLICES).fill(1)
  const parts = new Float64Array(shares.length)
  const size = shares.reduce((sum, { slices }) => sum + slices.length, 0)
  for (let round = 0, drift = Infinity; round < MOST_ROUNDS && drift > DRIFT * length; round++) {
    const overshoot = round < 3 ? 1 : OVERSHOOT
    const loads = pour(shares, minutes, scales, parts, overshoot)
    drift = 0
    for (let slice = 0, excess = 0; slice < SLICES; slice++) {
      excess += loads[slice] * scales[slice] - length
      drift = Math.max(drift, Math.abs(excess))
      const aim = Math.max(
        1 / LARGEST_SCALE,
        Math.min(length / loads[slice], 100 * scales[slice], LARGEST_SCALE),
      )
      scales[slice] = toward(scales[slice], aim, overshoot)
    }
    yield size / SHARES_PER_WORK.read
  }
  return scales
}

/** Fits each job's `parts` to its minutes, and gives the slices' loads before their scales. */
function pour(
  shares: Share[],
  minutes: Float64Array,
  scales: Float64Array,
  parts: Float64Array,
  overshoot: number,
): Float64Array {
  const loads = new Float64Array(SLICES)
  for (let job = 0; job < shares.length; job++) {
    const { slices, weights } = shares[job]
    let total = 0
    for (let at = 0; at < slices.length; at++) total += weights[at] * scales[slices[at]]
    const part = (parts[job] = toward(parts[job], minutes[job] / total, overshoot))
    for (let at = 0; at < slices.length; at++) loads[slices[at]] += weights[at] * part
  }
  return loads
}

/** Only a small step overshoots; a large one would swing. */
function toward(old: number, aim: number, overshoot: number): number {
  const ratio = aim / old
  return ratio > 0.5 && ratio < 2 ? old * ratio ** overshoot : aim
}
