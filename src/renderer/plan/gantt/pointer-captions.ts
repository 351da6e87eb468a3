import type { Schedule } from '@shared/desk/schedule'
import { formatCount, formatDates, formatDuration } from '@shared/model/format'
import type { Interval, Machine } from '@shared/model/instance'
import { MachineTime } from '@shared/model/machine-time'
import type { TimeWords } from '@shared/model/time-words'
import { formatWholePercent } from '../wording'
import { jobCaption, type Caption } from './captions'
import { jobAt, laneAt, minutesAt, xOf, type Point } from './frame'
import type { Scene } from './scene'

const NEAR = 5

/** Of whatever lies under the pointer. */
export function captionAt(scene: Scene, words: TimeWords, point: Point): Caption | null {
  const { frame, schedule, lanes, axis } = scene
  const entry = jobAt(frame, lanes, point)
  if (entry) return jobCaption(scene, words, entry)
  const lane = point.y < frame.lanesTop ? undefined : laneAt(frame, point.y)
  if (point.x < frame.gutter) return lane === undefined ? null : laneCaption(scene, lane)

  const closed = axis.breaks.find(({ minutes }) => Math.abs(xOf(frame, minutes) - point.x) <= NEAR)
  if (closed) return { title: 'Outside working hours', lines: [formatDates(closed.from, closed.to)] }
  const minutes = minutesAt(frame, point.x)
  if (lane === undefined) return point.y >= frame.tripsTop ? tripCaption(schedule, words, minutes) : null
  const machine = lanes.all.at(lane)?.machine
  return machine ? standstillCaption(machine, words, minutes) : null
}

function laneCaption({ lanes, utilisation }: Scene, lane: number): Caption | null {
  if (!lanes.all[lane]) return null
  const { name, jobs, machine, delay } = lanes.all[lane]
  const facts = [formatCount(jobs.length, lanes.kind === 'order' ? 'step' : 'job')]
  if (machine) facts.push(`${formatWholePercent(utilisation[lane])} utilised`)
  if (delay) facts.push(`${formatDuration(delay)} late`)
  return { title: name, lines: [facts.join(', ')] }
}

function standstillCaption(machine: Machine, words: TimeWords, minutes: number): Caption | null {
  const { id, availableAt = 0 } = machine
  if (minutes < availableAt)
    return { title: `${id} is not available yet`, lines: [`Until ${words.moment(availableAt, 'start')}`] }
  const during = (windows: Interval[], title: string): Caption | null => {
    const window = windows.find(({ from, to }) => from <= minutes && minutes < to)
    return window ? { title, lines: [words.span({ start: window.from, end: window.to })] } : null
  }
  const { downtime, breaks } = MachineTime.of(machine)
  return during(downtime, `${id} is down`) ?? during(breaks, `${id} has a break`)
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
