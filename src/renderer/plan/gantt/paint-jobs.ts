import { changeoverEndOf, pausesOf, type ScheduledJob } from '@shared/desk/schedule'
import type { Labeller } from './bar-labels'
import { barOf, jobsBetween, lanesInSight, minutesAt, xOf, type Box } from './frame'
import type { BarInk } from './ink'
import { fill, setFont, write, type Pen, type Scene } from './scene'

const VEIL = 0.68
const LATE_BAND = 5
const LEAST_OUTLINED = 5
const LEAST_LABELLED = 12
const LEAST_PAUSE = 2
const PIN_WIDTH = 10

export function paintJobs(pen: Pen, scene: Scene): void {
  const { frame, lanes, lit, ink } = scene
  setFont(pen, ink, 11, 500)
  const labelOf = scene.labelRule(frame.scale, (text) => pen.measureText(text).width + 3)
  for (const lane of lanesInSight(frame, lanes)) {
    for (const entry of jobsBetween(lanes.all[lane].jobs, frame.from, minutesAt(frame, frame.width))) {
      const bar = barOf(frame, lane, entry.row)
      bar.width -= 1
      if (bar.width < LEAST_OUTLINED) paintSliver(pen, scene, entry, bar)
      else paintLabel(pen, scene, entry, paintBar(pen, scene, entry, bar), labelOf)
      if (lit && !lit.has(entry.job.id)) paintVeil(pen, scene, bar)
    }
  }
}

function paintVeil(pen: Pen, { ink }: Scene, { x, y, width, height }: Box): void {
  pen.globalAlpha = VEIL
  fill(pen, ink.surface, x, y, width, height)
  pen.globalAlpha = 1
}

function inkOf({ ink, tints }: Scene, entry: ScheduledJob): BarInk {
  if (entry.state === 'finished') return ink.done
  if (!tints) return entry.delay > 0 ? ink.late : ink.job
  const index = tints.indexOf(entry)
  return index === undefined ? ink.other : ink.tints[index]
}

/** Too thin for stripes: a late job stands on a foot instead. */
function paintSliver(pen: Pen, scene: Scene, entry: ScheduledJob, { x, y, width, height }: Box): void {
  const { ink, tints } = scene
  fill(pen, inkOf(scene, entry).edge, x, y, width, height - LATE_BAND)
  if (entry.delay > 0)
    fill(pen, tints ? ink.late.edge : ink.text, x, y + height - LATE_BAND + 1, width, LATE_BAND - 1)
}

/** Gives the room that is left for the label. */
function paintBar(pen: Pen, scene: Scene, entry: ScheduledJob, { x, y, width, height }: Box): Box {
  const { frame, ink, schedule } = scene
  const colours = inkOf(scene, entry)
  const band = entry.delay > 0 ? Math.min(LATE_BAND, Math.floor(height / 5)) : 0
  const edge = band > 0 ? ink.late.edge : colours.edge
  const widthUntil = (minutes: number): number =>
    Math.max(0, Math.min(width - 2, Math.round(xOf(frame, minutes)) - x))
  const changeover = entry.changeover > 0 ? widthUntil(changeoverEndOf(schedule, entry)) : 0
  const done = entry.state === 'under way' ? widthUntil(schedule.instance.now ?? 0) : 0

  fill(pen, edge, x, y, width, height)
  fill(pen, colours.fill, x + 1, y + 1, width - 2, height - 2)
  if (changeover > 0) fill(pen, ink.changeover, x + 1, y + 1, changeover, height - 2)
  if (done > 0) fill(pen, ink.done.fill, x + 1, y + 1, done, height - 2)
  if (band > 0) fill(pen, ink.lateStripes, x + 1, y + height - 1 - band, width - 2, band)

  // The label goes on the longest stretch of work in sight, clear of the line of "Now".
  const room = { x, y, width: 0, height: height - band }
  let left = Math.max(x + changeover + (2 * done < width ? done : 0), frame.gutter)
  const offer = (right: number): void => {
    const free = Math.min(right, frame.width) - left
    if (free > room.width) [room.x, room.width] = [left, free]
  }
  for (const pause of pausesOf(schedule, entry)) {
    const [from, to] = [pause.from, pause.to].map((minutes) => Math.round(xOf(frame, minutes)))
    if (to - from < LEAST_PAUSE) continue
    paintPause(pen, scene, edge, { x: from, y, width: to - from, height })
    offer(from)
    left = Math.max(left, to)
  }
  offer(x + (2 * done < width ? width : done))
  return room
}

/** Cuts the bar, and joins its two parts with a line. */
function paintPause(pen: Pen, { ink }: Scene, edge: string, { x, y, width, height }: Box): void {
  fill(pen, ink.off, x, y, width, height)
  fill(pen, edge, x, y + Math.round(height / 2) - 1, width, 2)
}

function paintLabel(pen: Pen, { ink }: Scene, entry: ScheduledJob, room: Box, labelOf: Labeller): void {
  const middle = room.y + room.height / 2
  const pin = entry.state === 'waiting' ? entry.job.pin : undefined
  const pinWidth = pin ? PIN_WIDTH : 0
  if (pin) paintPin(pen, ink.text, room.x + Math.min(7, room.width / 2), middle, pin.start !== undefined)
  if (room.width - pinWidth < LEAST_LABELLED) return
  const label = labelOf(entry, room.width - pinWidth)
  if (label) write(pen, ink.text, label, room.x + (room.width + pinWidth) / 2, middle + 1, 'center')
}

/** A pin with a solid head holds the start; one with a hollow head holds only the machine. */
function paintPin(pen: Pen, colour: string, x: number, y: number, isSolid: boolean): void {
  pen.fillStyle = pen.strokeStyle = colour
  pen.beginPath()
  pen.arc(x, y - 2, 2.6, 0, 2 * Math.PI)
  if (isSolid) pen.fill()
  pen.moveTo(x, y + 0.6)
  pen.lineTo(x, y + 6)
  pen.stroke()
}
