import { createClock } from '../model/calendar'
import { formatDay, formatNumber, formatTimeOfDay } from '../model/format'
import type { Instance, Interval } from '../model/instance'
import { dayOf, MINUTES_PER_DAY } from '../model/wall-clock'

export interface Tick {
  /** In plan minutes. */
  at: number
  day: string
  time: string
}

const MOST_TICKS = 13
const STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 240, 480, 720]

/** Round times of the clock, or the starts of days, far enough apart for their labels. */
export function ticksOf({ calendar, periodLength = Infinity }: Instance, span: Interval): Tick[] {
  const least = (span.to - span.from) / MOST_TICKS
  const round = STEPS.find((step) => step >= least) ?? MINUTES_PER_DAY * Math.ceil(least / MINUTES_PER_DAY)
  if (!calendar) {
    const step =
      span.to - span.from > 2 * periodLength ? periodLength * Math.ceil(least / periodLength) : round
    return multiples(step, span).map((at) => ({ at, day: '', time: `${formatNumber(at)} min` }))
  }
  const clock = createClock(calendar)
  const dates = { from: clock.toWallClock(span.from, 'start'), to: clock.toWallClock(span.to, 'end') }
  const midnights = multiples(Math.max(MINUTES_PER_DAY, round), dates)
  // Days come first, so that a time never takes the place of a day's start.
  const wanted = [span.from, ...[...midnights, ...multiples(round, dates)].map(clock.toPlan)]
  const kept: number[] = []
  for (const at of wanted) {
    if (span.to - at >= least && kept.every((other) => Math.abs(other - at) >= least)) kept.push(at)
  }
  const times = kept.sort((a, b) => a - b).map((at) => clock.toWallClock(at, 'start'))
  return times.map((time, index) => ({
    at: kept[index],
    day: index > 0 && dayOf(time) === dayOf(times[index - 1]) ? '' : formatDay(time),
    time: formatTimeOfDay(time),
  }))
}

export function multiples(step: number, { from, to }: Interval): number[] {
  const first = Math.ceil(from / step)
  return Array.from({ length: Math.ceil(to / step) - first }, (_, index) => (first + index) * step)
}
