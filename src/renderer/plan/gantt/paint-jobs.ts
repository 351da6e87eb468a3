import type { ScheduledJob } from '@shared/desk/schedule'
import { barOf, jobsBetween, lanesInSight, minutesAt, xOf, yOf, type Box } from './frame'
import { fill, fitted, setFont, write, type Pen, type Scene } from './scene'

const FADED = 0.22
const LATE_BAND = 5
const LEAST_OUTLINED = 5
const LEAST_LABELLED = 16
const PIN_WIDTH = 10

export function paintJobs(pen: Pen, scene: Scene): void {
  const { frame, schedule, found, ink } = scene
  setFont(pen, ink, 11, 500)
  for (const lane of lanesInSight(frame, schedule)) {
    for (const entry of jobsBetween(
      schedule.sequences[lane].jobs,
      frame.from,
      minutesAt(frame, frame.width),
    )) {
      pen.globalAlpha = !found || found.has(entry.job.id) ? 1 : FADED
      paintJob(pen, scene, entry)
    }
  }
  pen.globalAlpha = 1
  if (scene.selected) paintDates(pen, scene, scene.selected)
}

function paintJob(pen: Pen, scene: Scene, entry: ScheduledJob): void {
  const { frame, ink } = scene
  const isLate = entry.delay > 0
  const colours = entry.job.progress ? ink.started : isLate ? ink.late : ink.job
  const bar = barOf(frame, entry.machineIndex, entry.row)
  const { x, y, height } = bar
  const width = bar.width - 1
  const band = isLate ? LATE_BAND : 0
  if (width < LEAST_OUTLINED) {
    // Too thin for stripes: a late job stands on a foot instead.
    fill(pen, colours.edge, x, y, width, height - LATE_BAND)
    if (isLate) fill(pen, ink.text, x, y + height - LATE_BAND + 1, width, LATE_BAND - 1)
    return
  }
  const changeover = Math.min(width - 2, Math.round(entry.changeover * frame.scale))
  fill(pen, colours.edge, x, y, width, height)
  fill(pen, colours.fill, x + 1, y + 1, width - 2, height - 2)
  if (changeover > 0) fill(pen, ink.changeover, x + 1, y + 1, changeover, height - 2)
  if (isLate) fill(pen, ink.lateStripes, x + 1, y + height - 1 - band, width - 2, band)

  const left = Math.max(x + changeover, frame.gutter)
  paintLabel(pen, scene, entry, {
    x: left,
    y,
    width: Math.min(x + width, frame.width) - left,
    height: height - band,
  })
}

function paintLabel(pen: Pen, { ink, idPrefix }: Scene, { job }: ScheduledJob, room: Box): void {
  const middle = room.y + room.height / 2
  const pinWidth = job.pin && !job.progress ? PIN_WIDTH : 0
  if (pinWidth > 0) {
    paintPin(pen, ink.text, room.x + Math.min(7, room.width / 2), middle, job.pin?.start !== undefined)
  }
  if (room.width - pinWidth < LEAST_LABELLED) return
  const width = room.width - pinWidth - 3
  const label = pen.measureText(job.id).width <= width ? job.id : fitted(pen, job.id.slice(idPrefix), width)
  write(pen, ink.text, label, room.x + (room.width + pinWidth) / 2, middle + 1, 'center')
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

/** A bracket along the job's lane, from its release to its due date. */
function paintDates(pen: Pen, { frame, ink }: Scene, { job, machineIndex }: ScheduledJob): void {
  const y = yOf(frame, machineIndex)
  const within = (minutes: number): number =>
    Math.round(Math.min(Math.max(xOf(frame, minutes), -10), frame.width + 10))
  const release = within(job.release)
  fill(pen, ink.text, release, y, 2, frame.laneHeight - 1)
  if (job.due === undefined) return
  const due = within(job.due)
  fill(pen, ink.text, release, y, due - release, 2)
  pen.beginPath()
  pen.moveTo(due - 6, y)
  pen.lineTo(due + 6, y)
  pen.lineTo(due, y + 9)
  pen.fill()
}
