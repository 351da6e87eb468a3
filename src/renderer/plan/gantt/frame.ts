import { countWhile } from '@shared/desk/bisect'
import type { ScheduledJob } from '@shared/desk/schedule'
import type { PlannedJob } from '@shared/model/plan'
import type { Lanes } from './lanes'

/** Which part of a plan the chart shows, and where. All but `from` is in CSS pixels. */
export interface Frame {
  width: number
  height: number
  /** The lanes' names stand left of `gutter`. */
  gutter: number
  /** From the top: the time axis, a strip for flags such as "Now", the AGV's strip, and the lanes. */
  axisBottom: number
  tripsTop: number
  lanesTop: number
  laneHeight: number
  scrollTop: number
  /** The plan minute at the gutter's edge. */
  from: number
  /** Pixels a minute. */
  scale: number
}

export interface Point {
  x: number
  y: number
}

export interface Box extends Point {
  width: number
  height: number
}

/** A job of no length can still be seen and picked. */
const LEAST_BAR_WIDTH = 2
const PICK_MARGIN = 3

export function xOf({ gutter, from, scale }: Frame, minutes: number): number {
  return gutter + (minutes - from) * scale
}

export function minutesAt({ gutter, from, scale }: Frame, x: number): number {
  return from + (x - gutter) / scale
}

export function yOf({ lanesTop, laneHeight, scrollTop }: Frame, lane: number): number {
  return lanesTop + lane * laneHeight - scrollTop
}

export function laneAt({ lanesTop, laneHeight, scrollTop }: Frame, y: number): number {
  return Math.floor((y - lanesTop + scrollTop) / laneHeight)
}

export function barOf(frame: Frame, lane: number, { start, end }: PlannedJob): Box {
  const inset = Math.round(frame.laneHeight / 8)
  const x = Math.round(xOf(frame, start))
  const width = Math.max(LEAST_BAR_WIDTH, Math.round(xOf(frame, end)) - x)
  return { x, y: yOf(frame, lane) + inset, width, height: frame.laneHeight - 2 * inset - 1 }
}

export function lanesInSight(frame: Frame, { all }: Lanes): number[] {
  const first = Math.max(0, laneAt(frame, frame.lanesTop))
  const last = Math.min(all.length - 1, laneAt(frame, frame.height))
  return Array.from({ length: last - first + 1 }, (_, index) => first + index)
}

export function jobsBetween(jobs: ScheduledJob[], from: number, to: number): ScheduledJob[] {
  return jobs.slice(
    countWhile(jobs, ({ row }) => row.end < from),
    countWhile(jobs, ({ row }) => row.start <= to),
  )
}

/** The job that runs at a moment, or else the one closest to it. */
export function nearestJob(jobs: ScheduledJob[], moment: number): ScheduledJob | undefined {
  const next = countWhile(jobs, ({ row }) => row.end < moment)
  if (next === 0 || next === jobs.length) return jobs[Math.max(0, next - 1)]
  return moment - jobs[next - 1].row.end < jobs[next].row.start - moment ? jobs[next - 1] : jobs[next]
}

export function jobAt(frame: Frame, { all }: Lanes, { x, y }: Point): ScheduledJob | undefined {
  if (x < frame.gutter || y < frame.lanesTop) return undefined
  const [moment, margin] = [minutesAt(frame, x), PICK_MARGIN / frame.scale]
  const near = jobsBetween(all[laneAt(frame, y)]?.jobs ?? [], moment - margin, moment + margin)
  return nearestJob(near, moment)
}
