import { createClock, type Clock } from '@shared/model/calendar'
import { formatDay, formatNumber, formatTimeOfDay } from '@shared/model/format'
import type { Calendar, Instance } from '@shared/model/instance'
import { MINUTES_PER_DAY, parseTimeOfDay, parseWallClock, type WallClock } from '@shared/model/wall-clock'

interface Tick {
  minutes: number
  label: string
}

/** The plant is closed from `from` to `to`, which takes no plan time. */
interface Break {
  minutes: number
  from: WallClock
  to: WallClock
}

export interface Axis {
  /** The first day may begin before the window. Empty without a calendar. */
  days: Tick[]
  times: Tick[]
  breaks: Break[]
}

/** A stretch of plan minutes, shown at `scale` pixels a minute. */
interface TimeWindow {
  from: number
  to: number
  scale: number
}

const MINUTE_SPACING = 72
const TIME_SPACING = 56
const LABEL_WIDTH = 42
const DAY_SPACING = 84
const MOST_DAYS_WITH_BREAKS = 120
const TIME_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 180, 240, 360, 720]

export function axisMaker({
  calendar,
  periodLength,
}: Pick<Instance, 'calendar' | 'periodLength'>): (window: TimeWindow) => Axis {
  if (!calendar) return (window) => ({ days: [], times: minuteTicks(window, periodLength), breaks: [] })
  const clock = createClock(calendar)
  const closings = closingTimes(calendar)
  return (window) => {
    const breaks = breaksIn(clock, closings, window)
    return { days: dayTicks(clock, window), times: timeTicks(clock, window, breaks), breaks }
  }
}

/** Ticks meet the period lines, unless the view is so close that it shows hardly any. */
function minuteTicks({ from, to, scale }: TimeWindow, periodLength = Infinity): Tick[] {
  const least = MINUTE_SPACING / scale
  const unit = least > periodLength / 5 ? periodLength : 1
  const power = unit * 10 ** Math.floor(Math.log10(least / unit))
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= least)!
  const ticks: Tick[] = []
  for (let count = Math.ceil(from / step); count * step <= to; count++) {
    ticks.push({ minutes: count * step, label: formatNumber(Math.abs(count * step)) })
  }
  return ticks
}

/** The end of each break has a tick, and the round times give way to it. */
function timeTicks(clock: Clock, window: TimeWindow, breaks: Break[]): Tick[] {
  const step = TIME_STEPS.find((minutes) => minutes * window.scale >= TIME_SPACING)
  if (!step) return []
  const resumptions = breaks.map(({ minutes, to }) => ({ minutes, label: formatTimeOfDay(to) }))
  const ticks: Tick[] = []
  for (const tick of [...resumptions, ...roundMoments(clock, window, step, LABEL_WIDTH, formatTimeOfDay)]) {
    if (ticks.every(({ minutes }) => Math.abs(minutes - tick.minutes) * window.scale >= LABEL_WIDTH))
      ticks.push(tick)
  }
  return ticks.sort((a, b) => a.minutes - b.minutes)
}

function dayTicks(clock: Clock, window: TimeWindow): Tick[] {
  const midnight = Math.floor(clock.toWallClock(window.from, 'start') / MINUTES_PER_DAY) * MINUTES_PER_DAY
  const from = Math.max(0, clock.toPlan(midnight))
  return roundMoments(clock, { ...window, from }, MINUTES_PER_DAY, DAY_SPACING, formatDay, from)
}

/**
 * Ticks at round wall-clock times, at least `spacing` pixels apart. One that falls into a break moves
 * to the break's end, and says so in its label.
 */
function roundMoments(
  clock: Clock,
  { from, to, scale }: TimeWindow,
  step: number,
  spacing: number,
  format: (time: WallClock) => string,
  first?: number,
): Tick[] {
  const roundFrom = (minutes: number): number =>
    Math.max(minutes, clock.toPlan(Math.ceil(clock.toWallClock(minutes, 'end') / step) * step))
  const ticks: Tick[] = []
  for (
    let minutes = first ?? roundFrom(from);
    minutes <= to;
    minutes = roundFrom(minutes + spacing / scale)
  ) {
    ticks.push({ minutes, label: format(clock.toWallClock(minutes, 'start')) })
  }
  return ticks
}

/** The times of day at which the plant may close. */
function closingTimes({
  shifts,
  holidays,
  machineShifts = [],
  overtime = [],
  closures = [],
}: Calendar): number[] {
  const weekly = [...(shifts ?? []), ...machineShifts.flatMap((week) => week.shifts)]
  const dated = [...overtime.map(({ to }) => to), ...closures.map(({ from }) => from)]
  const times = [
    ...weekly.map(({ to }) => parseTimeOfDay(to) ?? 0),
    ...dated.map((text) => (parseWallClock(text) ?? 0) % MINUTES_PER_DAY),
    ...(!shifts && holidays?.length ? [0] : []),
  ]
  return [...new Set(times)]
}

/** A break can begin only at a closing time, so those moments are all that is tried. */
function breaksIn(clock: Clock, closings: number[], { from, to }: TimeWindow): Break[] {
  const [firstDay, lastDay] = [from, to].map((minutes) =>
    Math.floor(clock.toWallClock(minutes, 'end') / MINUTES_PER_DAY),
  )
  if (lastDay - firstDay > MOST_DAYS_WITH_BREAKS) return []
  const moments = new Set<number>()
  for (let day = firstDay - 1; day <= lastDay; day++) {
    for (const end of closings) moments.add(clock.toPlan(day * MINUTES_PER_DAY + end))
  }
  return [...moments]
    .filter((minutes) => minutes > 0 && minutes >= from && minutes <= to)
    .sort((a, b) => a - b)
    .map((minutes) => ({
      minutes,
      from: clock.toWallClock(minutes, 'end'),
      to: clock.toWallClock(minutes, 'start'),
    }))
    .filter((pause) => pause.to - pause.from >= 1)
}
