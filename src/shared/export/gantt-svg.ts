import type { Sequence, ScheduledJob } from '../desk/schedule'
import type { Handout } from './handout'
import { html, type Markup } from './markup'
import { formatValue } from './table'

/** In the drawing's own units; it is scaled to the page's width. */
const SIZE = { width: 1040, names: 110, axis: 30, rows: 440, tallestRow: 52, gap: 2, character: 5, line: 8 }
const MOST_TICKS = 12
const MOST_PERIOD_LINES = 120
const LONGEST_NAME = 17
const TICK_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 240, 480, 720, 1440]

type Scale = (planMinutes: number) => number

interface Frame {
  x: Scale
  rowHeight: number
}

/** Draws the given machines on the time scale of the whole plan, so that all pages agree. */
export function ganttSvg(handout: Handout, sequences: Sequence[]): Markup {
  const finish = Math.max(1, handout.finish)
  const x: Scale = (minutes) =>
    SIZE.names + (Math.min(Math.max(minutes, 0), finish) / finish) * (SIZE.width - SIZE.names - 1)
  const rowHeight = Math.min(SIZE.tallestRow, SIZE.rows / sequences.length)
  const height = SIZE.axis + sequences.length * rowHeight
  const rows = sequences.map((sequence, row) => {
    return html`<g transform="translate(0 ${SIZE.axis + row * rowHeight})"
      >${bars(sequence, { x, rowHeight })}</g
    >`
  })
  return html`<svg viewBox="0 0 ${SIZE.width} ${height + 1}" role="img" aria-label="Gantt chart">
    ${rows}${axis(handout, finish, x, height)}
  </svg>`
}

function axis({ instance, momentAt }: Handout, finish: number, x: Scale, height: number): Markup {
  const { periodLength, calendar } = instance
  const line = (kind: string, minutes: number, top: number, bottom: number): Markup =>
    html`<path class="${kind}" d="M${x(minutes)} ${top}V${bottom}" />`
  const periods =
    periodLength && finish / periodLength <= MOST_PERIOD_LINES ? multiples(periodLength, finish) : []
  const ticks = multiples(tickStep(finish, periodLength), finish).filter((at) => x(at) < SIZE.width - 55)
  const labels = ticks.map((minutes) => {
    const text = formatValue(momentAt(minutes, 'start'))
    const [upper, lower] = calendar ? text.split(' ') : ['', `${text} min`]
    return html`${line('tick', minutes, 4, SIZE.axis)}
      <text class="time" x="${x(minutes) + 3}" y="12">${upper}</text>
      <text class="time" x="${x(minutes) + 3}" y="24">${lower}</text>`
  })
  return html`${periods.map((minutes) => line('period', minutes, SIZE.axis, height))}${labels}`
}

function bars({ machine, jobs }: Sequence, frame: Frame): Markup {
  const { x, rowHeight } = frame
  const { id, availableAt = 0, downtime = [] } = machine
  const closed = [{ from: 0, to: availableAt }, ...downtime].filter(({ from, to }) => x(to) > x(from))
  const name = id.length > LONGEST_NAME ? `${id.slice(0, LONGEST_NAME - 1)}…` : id
  return html`<path class="rule" d="M0 0H${SIZE.width}M0 ${rowHeight}H${SIZE.width}" />
    <text class="name" y="${rowHeight / 2}">${name}</text>
    ${closed.map(({ from, to }) => box('down', from, to, frame))}${jobs.map((entry) => bar(entry, frame))}`
}

/** The id lies along its bar, stands upright in a narrow one, and is left out where it fits neither way. */
function bar({ row: { job, start, end }, changeover, delay }: ScheduledJob, frame: Frame): Markup {
  const kind = delay > 0 ? 'late' : 'on-time'
  const [left, right] = [frame.x(start + changeover), frame.x(end)]
  const length = job.length * SIZE.character + 2
  const liesFlat = length <= right - left
  const standsUp = length <= frame.rowHeight - 2 * SIZE.gap && SIZE.line <= right - left
  const place = html`translate(${(left + right) / 2} ${frame.rowHeight / 2}) rotate(${liesFlat ? 0 : -90})`
  const parts = [
    changeover > 0 && box('changeover', start, start + changeover, frame),
    box(kind, start + changeover, end, frame),
    (liesFlat || standsUp) && html`<text class="job ${kind}" transform="${place}">${job}</text>`,
  ]
  return html`${parts}`
}

function box(kind: string, from: number, to: number, { x, rowHeight }: Frame): Markup {
  const [width, height] = [x(to) - x(from), rowHeight - 2 * SIZE.gap]
  // An outline would hide a thin bar's own shade.
  const classes = width < 3 ? `${kind} thin` : kind
  return html`<rect class="${classes}" x="${x(from)}" y="${SIZE.gap}" width="${width}" height="${height}" />`
}

/** Whole periods where the plan spans several, and round times otherwise. */
function tickStep(finish: number, periodLength = Infinity): number {
  const least = finish / MOST_TICKS
  const unit = finish > 2 * periodLength ? periodLength : (TICK_STEPS.find((step) => step >= least) ?? 1440)
  return unit * Math.ceil(least / unit)
}

function multiples(step: number, until: number): number[] {
  return Array.from({ length: Math.floor(until / step) + 1 }, (_, index) => index * step)
}
