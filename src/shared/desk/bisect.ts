import type { Interval } from '../model/instance'
import { firstEndingAfter } from '../model/intervals'
import { TIME_TOLERANCE } from '../model/limits'

/** How many items at the head of a sorted list meet a condition that holds up to some item and never after. */
export function countWhile<T>(items: readonly T[], holds: (item: T) => boolean): number {
  let [low, high] = [0, items.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (holds(items[middle])) low = middle + 1
    else high = middle
  }
  return low
}

/** The parts of merged intervals that lie between two moments. */
export function intervalsWithin(intervals: Interval[], start: number, end: number): Interval[] {
  if (intervals.length === 0) return intervals
  const last = countWhile(intervals, ({ from }) => from < end - TIME_TOLERANCE)
  return intervals
    .slice(firstEndingAfter(intervals, start), last)
    .map(({ from, to }) => ({ from: Math.max(from, start), to: Math.min(to, end) }))
}
