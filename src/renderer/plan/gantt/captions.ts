import { whatHolds, type Hold } from '@shared/desk/explain'
import type { Schedule, ScheduledJob } from '@shared/desk/schedule'
import { formatCount, formatDuration } from '@shared/model/format'
import type { Tone } from '../../ui'
import { formatDates, type TimeWords } from '../time-words'
import { describeLateness, describePin, formatChange, formatWholePercent } from '../wording'
import { jobAt, laneAt, minutesAt, xOf, type Point } from './frame'
import type { Scene } from './scene'
import type { Carried } from './use-carry'

/** What the chart says of something: shown in a tooltip, and read out to a screen reader. */
export interface Caption {
  title: string
  lines: string[]
  tone?: Tone
}

const NEAR = 5
const HOLDS: Record<Hold, string> = {
  release: 'Cannot start earlier: it is not released and delivered yet',
  downtime: 'Cannot start earlier: it would run into downtime',
  slot: 'Cannot start earlier: the AGV is full',
}

export function spoken({ title, lines }: Caption): string {
  return [title, ...lines].map((line) => (line.endsWith('.') ? line : `${line}.`)).join(' ')
}

export function jobCaption(words: TimeWords, entry: ScheduledJob): Caption {
  const { job, row, changeover, afterHorizon } = entry
  const lines = [
    `${row.machine}, ${words.span(row)}`,
    describeLateness(entry),
    changeover > 0 ? `Begins with a changeover of ${formatDuration(changeover)}` : '',
    row.period === null ? '' : `Period ${row.period}${afterHorizon ? ', after the horizon' : ''}`,
    describePin(job),
  ]
  return { title: job.family ? `${job.id} (${job.family})` : job.id, lines: lines.filter(Boolean) }
}

/** `shown` is the plan that the drop would give. */
export function carryCaption(shown: Schedule, words: TimeWords, { entry, outcome }: Carried): Caption {
  if (!outcome) return { title: `Moving ${entry.job.id}`, lines: ['It is in its own place'] }
  if ('refusal' in outcome) return { title: 'Not possible', lines: [outcome.refusal], tone: 'danger' }
  const { row, costChange, lateChange } = outcome
  const change = formatChange(costChange)
  const hold = whatHolds(shown, shown.jobs.get(row.job)!)
  return {
    title: `Cost ${change}`,
    lines: [
      `${row.machine}, ${words.span(row)}`,
      ...(hold ? [HOLDS[hold]] : []),
      `Late jobs ${formatChange(lateChange)}`,
    ],
    tone: change === '±0' ? undefined : costChange < 0 ? 'success' : 'warning',
  }
}

/** Of whatever lies under the pointer. */
export function captionAt(scene: Scene, words: TimeWords, point: Point): Caption | null {
  const { frame, schedule, axis } = scene
  const entry = jobAt(frame, schedule, point)
  if (entry) return jobCaption(words, entry)
  const lane = point.y < frame.lanesTop ? -1 : laneAt(frame, point.y)
  if (point.x < frame.gutter) return machineCaption(scene, lane)

  const pause = axis.breaks.find(({ minutes }) => Math.abs(xOf(frame, minutes) - point.x) <= NEAR)
  if (pause)
    return {
      title: 'Outside working hours',
      lines: [formatDates(pause.from, pause.to)],
    }
  const minutes = minutesAt(frame, point.x)
  if (lane >= 0) return downtimeCaption(schedule, words, lane, minutes)
  return point.y >= frame.axisBottom ? tripCaption(schedule, words, minutes) : null
}

function machineCaption({ schedule, utilisation }: Scene, lane: number): Caption | null {
  if (!schedule.sequences[lane]) return null
  const { machine, jobs } = schedule.sequences[lane]
  return {
    title: machine.id,
    lines: [`${formatCount(jobs.length, 'job')}, ${formatWholePercent(utilisation[lane])} utilised`],
  }
}

function downtimeCaption(
  { sequences }: Schedule,
  words: TimeWords,
  lane: number,
  minutes: number,
): Caption | null {
  if (!sequences[lane]) return null
  const { id, availableAt = 0, downtime = [] } = sequences[lane].machine
  if (minutes < availableAt)
    return { title: `${id} is not available yet`, lines: [`Until ${words.moment(availableAt, 'start')}`] }
  const window = downtime.find(({ from, to }) => from <= minutes && minutes < to)
  return window
    ? { title: `${id} is down`, lines: [words.span({ start: window.from, end: window.to })] }
    : null
}

function tripCaption({ instance, trips }: Schedule, words: TimeWords, minutes: number): Caption {
  const { periodLength = Infinity, loadMax } = instance
  const period = Math.floor(minutes / periodLength) + 1
  const load = formatCount(trips.find((trip) => trip.period === period)?.jobs.length ?? 0, 'job')
  return {
    title: `Period ${period}`,
    lines: [
      `The AGV delivers at ${words.moment((period - 1) * periodLength, 'start')}`,
      loadMax ? `${load}, of at most ${loadMax}` : load,
    ],
  }
}
