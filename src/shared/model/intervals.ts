import type { Interval } from './instance'
import { TIME_TOLERANCE } from './limits'

/** The same stretches of time, in order, with overlapping ones joined and empty ones dropped. */
export function mergeIntervals(intervals: Interval[]): Interval[] {
  const merged: Interval[] = []
  for (const { from, to } of [...intervals].sort((a, b) => a.from - b.from)) {
    if (to <= from) continue
    const last = merged.at(-1)
    if (last && from < last.to) last.to = Math.max(last.to, to)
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
