import { countWhile } from '@shared/desk/bisect'
import type { Trip } from '@shared/desk/schedule'
import { minutesAt, xOf } from './frame'
import { dashedLine, fill, setFont, write, type Pen, type Scene } from './scene'

const HEADROOM = 7

/** The AGV's load in each period, as a column under the line of its capacity. */
export function paintTrips(pen: Pen, { frame, ink, schedule, selected }: Scene): void {
  const { periodLength, loadMax } = schedule.instance
  if (periodLength === undefined) return
  const { trips } = schedule
  const highest = trips.reduce((most, { jobs }) => Math.max(most, jobs.length), loadMax ?? 1)
  const floor = frame.lanesTop - 1
  const heightOf = (load: number): number =>
    Math.round(((floor - frame.tripsTop - HEADROOM) * load) / highest)
  const gap = periodLength * frame.scale > 12 ? 2 : 0
  const inSight = trips.slice(
    countWhile(trips, ({ departure }) => departure + periodLength < frame.from),
    countWhile(trips, ({ departure }) => departure <= minutesAt(frame, frame.width)),
  )

  // Columns of one width are worded alike, as the longest label allows.
  setFont(pen, ink, 11, 700)
  const longest = inSight.slice(-1).flatMap((trip) => labelsOf({ ...trip, isFull: true }, loadMax))
  const shortening = longest.findIndex(
    (text) => pen.measureText(text).width <= periodLength * frame.scale - 8,
  )

  for (const trip of inSight) {
    const left = Math.max(frame.gutter, Math.round(xOf(frame, trip.departure)) + gap)
    const right = Math.min(frame.width, Math.round(xOf(frame, trip.departure + periodLength)) - gap / 2)
    const [width, height] = [Math.max(1, right - left), Math.max(1, heightOf(trip.jobs.length))]
    const isSelected = trip.period === selected?.row.period
    fill(pen, trip.isFull ? ink.fullLoad : ink.load, left, floor - height, width, height)
    if (isSelected) fill(pen, ink.text, left, floor - 2, width, 2)
    if (width < 14) continue
    setFont(pen, ink, 11, isSelected ? 700 : 500)
    const label = labelsOf(trip, loadMax)
      .slice(shortening)
      .find((text) => pen.measureText(text).width <= width - 4)
    if (label) write(pen, ink.text, label, left + width / 2, floor - 11, 'center')
  }
  if (loadMax !== undefined) {
    const y = floor - heightOf(loadMax) - 1
    dashedLine(pen, ink.capacity, [frame.gutter, y], [frame.width, y])
  }
}

/** From the fullest wording to the shortest. */
function labelsOf({ period, jobs, isFull }: Trip, loadMax: number | undefined): string[] {
  const load = loadMax === undefined ? `${jobs.length}` : `${jobs.length}/${loadMax}`
  return [
    `Period ${period} · ${load}${isFull ? ' full' : ''}`,
    `P${period} · ${load}`,
    load,
    `${jobs.length}`,
  ]
}
