import { createClock } from '../model/calendar'
import { formatDayAndTime } from '../model/format'
import { InputError } from '../model/input-error'
import type { Calendar, Instance, Interval } from '../model/instance'
import { joinIntervals, subtractIntervals } from '../model/intervals'
import { dateOfNow } from '../model/time-words'
import { dayOf, formatWallClock, MINUTES_PER_DAY } from '../model/wall-clock'
import { machineHours } from '../model/working-hours'
import type { Change } from './variants'

const SHIFT = 8 * 60
/** Anything shorter is a pause between shifts. */
const SHORTEST_SUGGESTION = 2 * 60
const DAYS_AHEAD = 14

/** Overtime in these wall-clock hours on each machine that rests in them, and on all together. */
export function overtimeChanges(instance: Instance, span: Interval): Change[] {
  const { calendar, machines } = instance
  if (!calendar) throw new InputError('Overtime needs dates: give the plan a start first.')
  const now = Math.ceil(dateOfNow(createClock(calendar), instance))
  if (span.to <= now) {
    throw new InputError(`Those hours are over: the plan goes on from ${formatDayAndTime(now)}.`)
  }
  const from = Math.max(span.from, now)
  const resting = machines.filter(({ id }) => restsOf(calendar, id, { from, to: span.to }).length > 0)
  if (resting.length === 0) throw new InputError('Every machine works in those hours already.')
  const hours = { from: formatWallClock(from), to: formatWallClock(span.to) }
  const each = resting.map(({ id }): Change => ({ kind: 'overtime', hours: { ...hours, machines: [id] } }))
  return [{ kind: 'none' }, ...each, ...(resting.length > 1 ? [{ kind: 'overtime', hours } as const] : [])]
}

/** The next shift in which a machine rests; null in a shop that never does. */
export function nextRest(instance: Instance): Interval | null {
  const { calendar, machines } = instance
  if (!calendar) return null
  const now = Math.ceil(dateOfNow(createClock(calendar), instance))
  const [first] = machines
    .flatMap(({ id }) => restsOf(calendar, id, { from: now, to: now + DAYS_AHEAD * MINUTES_PER_DAY }))
    .filter(({ from, to }) => to - from >= SHORTEST_SUGGESTION)
    .sort((a, b) => a.from - b.from)
  return first ? { from: first.from, to: Math.min(first.to, first.from + SHIFT) } : null
}

function restsOf(calendar: Calendar, machine: string, span: Interval): Interval[] {
  const { on } = machineHours(calendar, machine)
  const worked: Interval[] = []
  for (let day = dayOf(span.from); day <= dayOf(span.to); day++) {
    const midnight = day * MINUTES_PER_DAY
    worked.push(...on(day).map(({ from, to }) => ({ from: midnight + from, to: midnight + to })))
  }
  return subtractIntervals([span], joinIntervals(worked))
}
