import type { Lane, ScheduledJob } from '../desk/schedule'
import type { Handout } from './handout'
import { html, type Markup } from './markup'
import { formatValue } from './table'

/** In the drawing's own units; it is scaled to the page's width. */
const SIZE = { width: 1040, names: 110, axis: 30, row: 26, gap: 3, character: 5 }
const MOST_TICKS = 12
const MOST_PERIOD_LINES = 120
const LONGEST_NAME = 17
const TICK_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 240, 480, 720, 1440]

type Scale = (planMinutes: number) => number

/** Draws the given machines on the time scale of the whole plan, so that all pages agree. */
export function ganttSvg(handout: Handout, lanes: Lane[]): Markup {
  const finish = Math.max(1, handout.finish)
  const x: Scale = (minutes) =>
    SIZE.names + (Math.min(Math.max(minutes, 0), finish) / finish) * (SIZE.width - SIZE.names - 1)
  const height = SIZE.axis + lanes.length * SIZE.row
  const rows = lanes.map((lane, row) => {
    return html`<g transform="translate(0 ${SIZE.axis + row * SIZE.row})">${bars(lane, x)}</g>`
  })
  return html`<svg viewBox="0 0 ${SIZE.width} ${height + 1}" role="img" aria-label="Gantt chart">
    ${axis(handout, finish, x, height)}${rows}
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

function bars({ machine, jobs }: Lane, x: Scale): Markup {
  const { id, availableAt = 0, downtime = [] } = machine
  const closed = [{ from: 0, to: availableAt }, ...downtime].filter(({ from, to }) => x(to) > x(from))
  const name = id.length > LONGEST_NAME ? `${id.slice(0, LONGEST_NAME - 1)}…` : id
  return html`<path class="rule" d="M0 0H${SIZE.width}M0 ${SIZE.row}H${SIZE.width}" />
    <text class="name" y="${SIZE.row / 2 + 4}">${name}</text>
    ${closed.map(({ from, to }) => box('down', x(from), x(to)))}${jobs.map((entry) => bar(entry, x))}`
}

function bar({ row: { job, start, end }, changeover, delay }: ScheduledJob, x: Scale): Markup {
  const [left, right] = [x(start + changeover), x(end)]
  const kind = delay > 0 ? 'late' : 'on-time'
  const fits = right - left >= job.length * SIZE.character + 2
  return html`${changeover > 0 && box('changeover', x(start), left)}${box(kind, left, right)}${
    fits && html`<text class="job ${kind}" x="${(left + right) / 2}" y="${SIZE.row / 2 + 3}">${job}</text>`
  }`
}

function box(kind: string, left: number, right: number): Markup {
  const [width, height] = [right - left, SIZE.row - 2 * SIZE.gap]
  // An outline would hide a thin bar's own shade.
  const classes = width < 3 ? `${kind} thin` : kind
  return html`<rect class="${classes}" x="${left}" y="${SIZE.gap}" width="${width}" height="${height}" />`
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
