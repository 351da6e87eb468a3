import type { Interval } from './instance'
import { TIME_TOLERANCE } from './limits'

/** The same stretches of time, in order, with overlapping ones joined and empty ones dropped. */
export function mergeIntervals(intervals: Interval[]): Interval[] {
  return merge(intervals, 0)
}

/** The same, and those that only touch are joined too. */
export function joinIntervals(intervals: Interval[]): Interval[] {
  return merge(intervals, 2 * TIME_TOLERANCE)
}

function merge(intervals: Interval[], reach: number): Interval[] {
  const merged: Interval[] = []
  for (const { from, to } of [...intervals].sort((a, b) => a.from - b.from)) {
    if (to <= from) continue
    const last = merged.at(-1)
    if (last && from < last.to + reach) last.to = Math.max(last.to, to)
    else merged.push({ from, to })
  }
  return merged
}

export function overlaps({ from, to }: Interval, start: number, end: number): boolean {
  return start < to - TIME_TOLERANCE && end > from + TIME_TOLERANCE
}

/** Rule 8: the first moment from `start` at which `minutes` fit between merged downtime windows. */
export function startClearOf(downtime: Interval[], start: number, minutes: number): number {
  for (const window of downtime) if (overlaps(window, start, start + minutes)) start = window.to
  return start
}

/** What is left of merged intervals without the merged `holes`. */
export function subtractIntervals(intervals: Interval[], holes: Interval[]): Interval[] {
  const left: Interval[] = []
  for (const { from, to } of intervals) {
    let start = from
    for (let at = firstEndingAfter(holes, from); at < holes.length && holes[at].from < to; at++) {
      if (holes[at].from > start + TIME_TOLERANCE) left.push({ from: start, to: holes[at].from })
      start = holes[at].to
    }
    if (to > start + TIME_TOLERANCE) left.push({ from: start, to })
  }
  return left
}

/** The place of the first merged interval that ends after `time`; their number if none does. */
export function firstEndingAfter(intervals: Interval[], time: number): number {
  let [low, high] = [0, intervals.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (intervals[middle].to > time + TIME_TOLERANCE) high = middle
    else low = middle + 1
  }
  return low
}

export function lengthOf(intervals: Interval[], until = Infinity): number {
  return intervals.reduce((sum, { from, to }) => sum + Math.max(0, Math.min(to, until) - from), 0)
}
