export function sum(values: Iterable<number>): number {
  let total = 0
  for (const value of values) total += value
  return total
}

/** NaN for no values. */
export function mean(values: number[] | Float64Array): number {
  return sum(values) / values.length
}
