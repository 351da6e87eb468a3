import { bypassesAgv } from '../../model/features'
import type { Instance } from '../../model/instance'
import { MEASURES, type MeasureName } from '../../model/measures'
import { earliestStart } from '../../model/periods'

const LARGEST_DENOMINATOR = 1e6
/** A few roundings of a double: enough to know 0.1 + 0.2 for three tenths, and no more. */
const ROUNDING = 2e-15

/** The greatest number of which all values are whole multiples: Infinity for zeros alone, 0 for none. */
export function commonDivisor(values: Iterable<number>): number {
  let denominator = 1
  let numerator = 0
  for (const value of values) {
    // Most values of a long list are multiples of what has been found.
    if (denominator === 1 && value % numerator === 0) continue
    const factor = denominatorOf(Math.abs(value) * denominator, LARGEST_DENOMINATOR / denominator)
    denominator *= factor
    const whole = Math.round(Math.abs(value) * denominator)
    if (factor === 0 || Math.max(whole, numerator * factor) > 1e13) return 0
    numerator = wholeDivisor(numerator * factor, whole)
  }
  return numerator === 0 ? Infinity : numerator / denominator
}

/**
 * A number of which the least cost is a whole multiple, or 0. Some best plan starts each job as early
 * as its machine and its trip allow, so its delays are sums and differences of the given times.
 */
export function costUnit(instance: Instance, measure: MeasureName): number {
  const kind = MEASURES[measure].unit
  if (kind === 'jobs') return 1
  const weight = kind === 'weighted minutes' ? commonDivisor(instance.jobs.map((job) => job.weight)) : 1
  const unit = weight * commonDivisor(timesOf(instance, measure))
  return Number.isFinite(unit) ? unit : 0
}

function* timesOf(instance: Instance, measure: MeasureName): Generator<number> {
  const bypasses = bypassesAgv(instance)
  if (bypasses) yield instance.now ?? 0
  for (const { heldUntil = [] } of instance.tools ?? []) yield* heldUntil
  yield instance.periodLength ?? 0
  for (const { minutes } of instance.changeovers ?? []) yield minutes
  for (const { availableAt = 0, downtime = [], breaks = [] } of instance.machines) {
    yield availableAt
    for (const { to } of downtime) yield to
    for (const { from, to } of breaks) yield* [from, to]
  }
  for (const job of instance.jobs) {
    yield job.pin?.start ?? earliestStart(instance, job)
    if (bypasses || measure === 'flow-time') yield job.release
    for (const { wait = 0 } of job.after ?? []) yield wait
    yield job.due ?? 0
    for (const time of job.times) if (time) yield time
  }
}

/** By continued fractions; 0 when it would pass the limit. */
function denominatorOf(value: number, limit: number): number {
  let [previous, denominator, rest] = [0, 1, value % 1]
  while (denominator <= limit) {
    const scaled = value * denominator
    if (Math.abs(scaled - Math.round(scaled)) <= ROUNDING * scaled) return denominator
    ;[previous, denominator] = [denominator, Math.floor(1 / rest) * denominator + previous]
    rest = (1 / rest) % 1
  }
  return 0
}

function wholeDivisor(a: number, b: number): number {
  return b === 0 ? a : wholeDivisor(b, a % b)
}
