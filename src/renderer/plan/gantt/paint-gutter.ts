import { formatWholePercent } from '../wording'
import { lanesInSight, yOf } from './frame'
import { fill, setFont, write, type Pen, type Scene } from './scene'

const MARGIN = 12

/** The lanes' names, with a machine's utilisation or an order's lateness beside them. */
export function paintGutter(pen: Pen, { frame, ink, schedule, lanes, utilisation }: Scene): void {
  const { gutter, axisBottom, tripsTop, lanesTop } = frame
  const { calendar, periodLength, loadMax } = schedule.instance
  const caption = (name: string, note: string, y: number, colour = ink.textMuted): void => {
    setFont(pen, ink, 11)
    write(pen, colour, note, gutter - 8, y, 'right')
    const room = gutter - MARGIN - 12 - pen.measureText(note).width
    setFont(pen, ink, 12, 600)
    write(pen, ink.text, fitted(pen, name, room), MARGIN, y)
  }
  fill(pen, ink.surface, 0, 0, gutter, frame.height)
  for (const lane of lanesInSight(frame, lanes)) {
    const { name, machine, delay } = lanes.all[lane]
    const middle = yOf(frame, lane + 0.5)
    if (machine) caption(name, formatWholePercent(utilisation[lane]), middle)
    else caption(name, delay ? 'late' : '', middle, ink.danger)
    fill(pen, ink.border, 0, yOf(frame, lane + 1) - 1, gutter, 1)
  }
  fill(pen, ink.surface, 0, 0, gutter, lanesTop)
  if (!calendar) caption('', 'minutes', axisBottom - 10)
  if (periodLength !== undefined)
    caption('AGV', loadMax ? `max ${loadMax}` : 'no limit', (tripsTop + lanesTop) / 2)
  fill(pen, ink.borderStrong, gutter - 1, 0, 1, frame.height)
}

/** A name too long for the widest gutter keeps its end, where names tend to differ. */
function fitted(pen: Pen, name: string, room: number): string {
  const { width } = pen.measureText(name)
  return width <= room ? name : `…${name.slice(-Math.floor((name.length * (room - 12)) / width))}`
}
