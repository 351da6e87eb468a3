import { changeoverEndOf, pausesOf, type ScheduledJob, type Sequence } from '../desk/schedule'
import { usesBreaks } from '../model/features'
import type { Interval } from '../model/instance'
import { subtractIntervals } from '../model/intervals'
import { MachineTime } from '../model/machine-time'
import { multiples, ticksOf } from './gantt-axis'
import type { Handout } from './handout'
import { html, type Markup } from './markup'
import { widthOf } from './text-width'

/** In the drawing's own units; it is scaled to the page's width. */
const SIZE = {
  width: 1040,
  axis: 30,
  lanes: 270,
  lowestLane: 17,
  tallestLane: 52,
  gap: 2,
  line: 8,
  lastLabel: 50,
}
const DIGIT = { name: 6.8, job: 4.9 }
const NAMES = { least: 60, most: 240, margin: 10 }
const MOST_PERIOD_LINES = 120

interface Frame {
  handout: Handout
  span: Interval
  x(planMinutes: number): number
  laneHeight: number
}

/** Draws the given machines over the time that the handout covers, so that all pages agree. */
export function ganttSvg(handout: Handout, sequences: Sequence[]): Markup {
  const { covered, finish, instance } = handout
  const span = {
    from: covered.from,
    to: Math.max(covered.from + 1, covered.to === Infinity ? finish : covered.to),
  }
  const longestName = Math.max(...instance.machines.map(({ id }) => widthOf(id) * DIGIT.name))
  const left = NAMES.margin + Math.min(NAMES.most, Math.max(NAMES.least, longestName))
  const x = (minutes: number): number =>
    left + Math.min(1, Math.max(0, (minutes - span.from) / (span.to - span.from))) * (SIZE.width - left - 1)
  const laneHeight = Math.min(SIZE.tallestLane, Math.max(SIZE.lowestLane, SIZE.lanes / sequences.length))
  const frame = { handout, span, x, laneHeight }
  const height = SIZE.axis + sequences.length * laneHeight
  const lanes = sequences.map(
    (sequence, at) =>
      html`<g transform="translate(0 ${SIZE.axis + at * laneHeight})">${lane(sequence, frame)}</g>`,
  )
  // Each chart has its own hatching, since any page may be printed without the first.
  return html`<svg viewBox="0 0 ${SIZE.width} ${height + 1}" role="img" aria-label="Gantt chart">
    ${HATCH}${lanes}${axis(frame, height)}
  </svg>`
}

const HATCH = html`<pattern
  id="hatch"
  width="4"
  height="4"
  patternUnits="userSpaceOnUse"
  patternTransform="rotate(45)"
  ><path d="M2 0V4" stroke="#8793a3"
/></pattern>`

/** Names only what the shop has. */
export function ganttLegend({ instance, jobs }: Handout): Markup {
  const keys: [kind: string, label: string, isUsed: boolean][] = [
    ['on-time', 'On time', true],
    ['late', 'Late', true],
    ['changeover', 'Changeover', [...jobs.values()].some(({ changeover }) => changeover > 0)],
    ['break', 'Break', usesBreaks(instance)],
    [
      'down',
      'Not available',
      instance.machines.some(({ availableAt, downtime }) => availableAt || downtime?.length),
    ],
  ]
  const shown = keys.map(
    ([kind, label, isUsed]) =>
      isUsed &&
      html`<span
        ><svg viewBox="0 0 22 12"><rect class="${kind}" width="22" height="12" /></svg>${label}</span
      >`,
  )
  return html`<div class="legend">
    ${shown}${instance.periodLength !== undefined && html`<span>Dashed lines: AGV deliveries</span>`}
  </div>`
}

function axis({ handout: { instance }, span, x }: Frame, height: number): Markup {
  const { periodLength } = instance
  const line = (kind: string, minutes: number, top: number, bottom: number): Markup =>
    html`<path class="${kind}" d="M${x(minutes)} ${top}V${bottom}" />`
  const showsPeriods = periodLength && (span.to - span.from) / periodLength <= MOST_PERIOD_LINES
  const periods = showsPeriods ? multiples(periodLength, span) : []
  const labels = ticksOf(instance, span)
    .filter(({ at }) => x(at) < SIZE.width - SIZE.lastLabel)
    .map(
      ({ at, day, time }) =>
        html`${line('tick', at, day ? 4 : 16, SIZE.axis)}
          <text class="time" x="${x(at) + 3}" y="12">${day}</text>
          <text class="time" x="${x(at) + 3}" y="24">${time}</text>`,
    )
  return html`${periods.map((minutes) => line('period', minutes, SIZE.axis, height))}${labels}`
}

function lane({ machine, jobs }: Sequence, frame: Frame): Markup {
  const { laneHeight } = frame
  const { id, availableAt = 0 } = machine
  const { breaks, downtime } = MachineTime.of(machine)
  const shrink = Math.min(1, NAMES.most / (widthOf(id) * DIGIT.name))
  const parts = [
    breaks.map((pause) => box('break', pause, frame)),
    [{ from: 0, to: availableAt }, ...downtime].map((closed) => box('down', closed, frame)),
    jobs.map((entry) => bar(entry, frame)),
  ]
  return html`<path class="rule" d="M0 0H${SIZE.width}M0 ${laneHeight}H${SIZE.width}" />
    <text class="name" transform="translate(0 ${laneHeight / 2}) scale(${shrink})">${id}</text>
    ${parts}`
}

/** A job that pauses is drawn in pieces, and its id goes on the longest. */
function bar(entry: ScheduledJob, frame: Frame): Markup {
  const { handout, x } = frame
  const { row, delay } = entry
  const kind = delay > 0 ? 'late' : 'on-time'
  const [runStart, pauses] = [changeoverEndOf(handout, entry), pausesOf(handout, entry)]
  const changeover =
    entry.changeover > 0 ? subtractIntervals([{ from: row.start, to: runStart }], pauses) : []
  const run = subtractIntervals([{ from: runStart, to: row.end }], pauses)
  const [longest] = run
    .map(({ from, to }) => ({ from: x(from), to: x(to) }))
    .sort((a, b) => b.to - b.from - (a.to - a.from))
  const parts = [
    changeover.map((piece) => box('changeover', piece, frame)),
    run.map((piece) => box(kind, piece, frame)),
    longest && label(row.job, kind, longest, frame.laneHeight),
  ]
  return html`${parts}`
}

/** The id lies along its bar, stands upright in a narrow one, and is left out where it fits neither way. */
function label(id: string, kind: string, { from, to }: Interval, laneHeight: number): Markup | false {
  const length = widthOf(id) * DIGIT.job + 2
  const liesFlat = length <= to - from
  const standsUp = length <= laneHeight - 2 * SIZE.gap && SIZE.line <= to - from
  const place = html`translate(${(from + to) / 2} ${laneHeight / 2}) rotate(${liesFlat ? 0 : -90})`
  return (liesFlat || standsUp) && html`<text class="job ${kind}" transform="${place}">${id}</text>`
}

function box(kind: string, { from, to }: Interval, { x, laneHeight }: Frame): Markup | false {
  const [width, height] = [x(to) - x(from), laneHeight - 2 * SIZE.gap]
  // An outline would hide a thin bar's own shade.
  const classes = width < 3 ? `${kind} thin` : kind
  return (
    width > 0 &&
    html`<rect class="${classes}" x="${x(from)}" y="${SIZE.gap}" width="${width}" height="${height}" />`
  )
}
