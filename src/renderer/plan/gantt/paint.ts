import { intervalsWithin } from '@shared/desk/bisect'
import type { Interval } from '@shared/model/instance'
import { MachineTime } from '@shared/model/machine-time'
import { MINUTES_PER_DAY } from '@shared/model/wall-clock'
import { lanesInSight, minutesAt, xOf, yOf } from './frame'
import { paintGutter } from './paint-gutter'
import { paintJobs } from './paint-jobs'
import { paintSelection } from './paint-selection'
import { paintTrips } from './paint-trips'
import { dashedLine, fill, setFont, write, type Pen, type Scene } from './scene'

const LEAST_PERIOD_WIDTH = 6

/** Back to front: each layer covers what the one before spilled. */
export function paint(pen: Pen, scene: Scene): void {
  const { frame, ink } = scene
  pen.textBaseline = 'middle'
  fill(pen, ink.surface, 0, 0, frame.width, frame.height)
  paintLanes(pen, scene)
  paintPeriodLines(pen, scene, frame.lanesTop, frame.height)
  paintClosedHours(pen, scene, frame.lanesTop, frame.height)
  paintJobs(pen, scene)
  paintSelection(pen, scene)
  paintBarredLanes(pen, scene)

  fill(pen, ink.surface, 0, 0, frame.width, frame.lanesTop)
  paintPeriodLines(pen, scene, frame.tripsTop, frame.lanesTop)
  paintTrips(pen, scene)
  paintClosedHours(pen, scene, frame.axisBottom, frame.lanesTop)
  paintAxis(pen, scene)
  paintMarks(pen, scene)
  paintGutter(pen, scene)
  fill(pen, ink.border, 0, frame.axisBottom - 1, frame.width, 1)
  fill(pen, ink.borderStrong, 0, frame.lanesTop - 1, frame.width, 1)
}

function paintLanes(pen: Pen, { frame, ink, lanes }: Scene): void {
  const last = minutesAt(frame, frame.width)
  for (const lane of lanesInSight(frame, lanes)) {
    const y = yOf(frame, lane)
    const shade = (style: string | CanvasPattern, windows: Interval[]): void => {
      for (const { from, to } of intervalsWithin(windows, frame.from, last)) {
        const [left, right] = [Math.round(xOf(frame, from)), Math.round(xOf(frame, to))]
        if (right > left) fill(pen, style, left, y, right - left, frame.laneHeight - 1)
      }
    }
    fill(pen, ink.border, 0, y + frame.laneHeight - 1, frame.width, 1)
    const { machine } = lanes.all[lane]
    if (!machine) continue
    const { breaks, downtime } = MachineTime.of(machine)
    shade(ink.off, breaks)
    shade(ink.downStripes, downtime)
    shade(ink.downStripes, [{ from: 0, to: machine.availableAt ?? 0 }])
  }
}

function paintPeriodLines(pen: Pen, { frame, ink, schedule }: Scene, top: number, bottom: number): void {
  const { periodLength } = schedule.instance
  if (periodLength === undefined || periodLength * frame.scale < LEAST_PERIOD_WIDTH) return
  const last = minutesAt(frame, frame.width) / periodLength
  pen.globalAlpha = 0.55
  for (let count = Math.ceil(frame.from / periodLength); count <= last; count++) {
    fill(pen, ink.borderStrong, Math.round(xOf(frame, count * periodLength)) - 1, top, 1, bottom - top)
  }
  pen.globalAlpha = 1
}

/** Veils the machines that cannot take the job being moved. */
function paintBarredLanes(pen: Pen, { frame, ink, lanes, selected, isCarrying }: Scene): void {
  if (!isCarrying || !selected) return
  const { times, pin } = selected.job
  pen.globalAlpha = 0.75
  for (const lane of lanesInSight(frame, lanes)) {
    const isOpen = times[lane] !== null && (!pin || pin.machine === lanes.all[lane].name)
    if (!isOpen) fill(pen, ink.surfaceMuted, 0, yOf(frame, lane), frame.width, frame.laneHeight)
  }
  pen.globalAlpha = 1
}

function paintAxis(pen: Pen, { frame, ink, axis }: Scene): void {
  setFont(pen, ink, 11)
  for (const { minutes, label } of axis.times) {
    const x = Math.round(xOf(frame, minutes)) - 1
    fill(pen, ink.borderStrong, x, frame.axisBottom - 7, 1, 7)
    if (x + 6 + pen.measureText(label).width <= frame.width)
      write(pen, ink.textMuted, label, x + 6, frame.axisBottom - 10)
  }
  setFont(pen, ink, 11, 600)
  axis.days.forEach(({ minutes, label }, index) => {
    const x = Math.round(xOf(frame, minutes)) - 1
    const next = index + 1 < axis.days.length ? xOf(frame, axis.days[index + 1].minutes) : Infinity
    fill(pen, ink.borderStrong, x, 3, 1, 14)
    // The day's name stays in sight until the next day pushes it out. At the right edge its weekday may have to do.
    const { width } = pen.measureText(label)
    const left = Math.min(Math.max(x, frame.gutter) + 6, next - width - 6)
    const text = [label, label.split(' ')[0]].find(
      (each) => left + pen.measureText(each).width <= frame.width,
    )
    if (text) write(pen, ink.text, text, left, 10)
  })
}

/** Closed hours take no room on the scale. Their lines lie under the bars, so that labels stay whole. */
function paintClosedHours(pen: Pen, { frame, ink, axis }: Scene, top: number, bottom: number): void {
  for (const { minutes, from, to } of axis.breaks) {
    const x = Math.round(xOf(frame, minutes)) - 1
    const isLong = to - from >= MINUTES_PER_DAY
    for (const at of isLong ? [x - 1, x + 1] : [x]) dashedLine(pen, ink.series[3], [at, top], [at, bottom])
  }
}

/** The signs of closed hours, the horizon and the time of the replan. */
function paintMarks(pen: Pen, scene: Scene): void {
  const { frame, ink, axis, schedule } = scene
  const { now, horizon, periodLength } = schedule.instance
  for (const { minutes } of axis.breaks) {
    const x = Math.round(xOf(frame, minutes)) - 1
    fill(pen, ink.series[3], x - 2, frame.axisBottom - 10, 2, 9)
    fill(pen, ink.series[3], x + 1, frame.axisBottom - 10, 2, 9)
  }
  if (horizon && periodLength) paintFlag(pen, scene, horizon * periodLength, 'Horizon', ink.warning)
  if (now) paintFlag(pen, scene, now, 'Now', ink.accent)
}

function paintFlag(pen: Pen, { frame, ink }: Scene, minutes: number, label: string, colour: string): void {
  const x = Math.round(xOf(frame, minutes))
  if (x < frame.gutter || x > frame.width) return
  const { axisBottom: top, tripsTop: bottom } = frame
  setFont(pen, ink, 10, 600)
  const width = Math.ceil(pen.measureText(label).width) + 12
  const left = x + width > frame.width ? x - width : x
  fill(pen, colour, x - 1, top, 2, frame.height - top)
  fill(pen, colour, left, top, width, bottom - top - 1)
  write(pen, ink.surface, label, left + 6, (top + bottom) / 2)
}
