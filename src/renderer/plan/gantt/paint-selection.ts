import type { ScheduledJob } from '@shared/desk/schedule'
import { xOf, yOf, type Frame, type Point } from './frame'
import { fill, type Pen, type Scene } from './scene'

export function paintSelection(pen: Pen, scene: Scene): void {
  if (!scene.selected) return
  paintLinks(pen, scene)
  paintDates(pen, scene, scene.selected)
}

/** A line from the end of each step of the selected order to the start of the next. */
function paintLinks(pen: Pen, { frame, ink, lanes, schedule, steps }: Scene): void {
  const pointOf = (id: string, edge: 'start' | 'end'): Point | undefined => {
    const entry = schedule.jobs.get(id)
    const lane = entry && lanes.indexOf(entry)
    return entry && lane !== undefined
      ? { x: xOf(frame, entry.row[edge]), y: yOf(frame, lane + 0.5) }
      : undefined
  }
  pen.strokeStyle = pen.fillStyle = ink.text
  for (const { id, after = [] } of steps) {
    const to = pointOf(id, 'start')
    for (const from of after.map(({ job }) => pointOf(job, 'end'))) {
      if (!from || !to) continue
      const bend = Math.max(12, (to.x - from.x) / 2)
      pen.beginPath()
      pen.moveTo(from.x, from.y)
      pen.bezierCurveTo(from.x + bend, from.y, to.x - bend, to.y, to.x, to.y)
      pen.stroke()
      pen.beginPath()
      pen.arc(to.x, to.y, 2.5, 0, 2 * Math.PI)
      pen.fill()
    }
  }
}

/** A bracket along the job's lane, from its release to its due date. */
function paintDates(pen: Pen, { frame, ink, lanes }: Scene, entry: ScheduledJob): void {
  const lane = lanes.indexOf(entry)
  if (lane === undefined) return
  const { job } = entry
  const y = yOf(frame, lane)
  const release = nearSight(frame, job.release)
  fill(pen, ink.text, release, y, 2, frame.laneHeight - 1)
  if (job.due === undefined) return
  const due = nearSight(frame, job.due)
  fill(pen, ink.text, release, y, due - release, 2)
  pen.beginPath()
  pen.moveTo(due - 6, y)
  pen.lineTo(due + 6, y)
  pen.lineTo(due, y + 9)
  pen.fill()
}

function nearSight(frame: Frame, minutes: number): number {
  return Math.round(Math.min(Math.max(xOf(frame, minutes), -10), frame.width + 10))
}
