import { statedBreaks, withBreaks } from './breaks'
import { createClock, hasClosedHours, type Clock, type Edge } from './calendar'
import type { Calendar, Instance, Interval, Job, Machine, Progress } from './instance'
import { TIME_TOLERANCE } from './limits'
import { withoutEmpty } from './without-empty'

/**
 * An instance as planners state it: its moments (release, due, availability, downtime, breaks, progress,
 * pinned starts and `now`) are clock minutes from the plan's start, closed hours included. Durations are the
 * same in both. The breaks that follow from the calendar are not stated.
 */
export interface ClockTimeInstance {
  clockTime: Instance
}

/**
 * Turns stated moments into plan minutes. That loses a moment inside a break, or a release before the
 * plan's start; those are kept under `stated`, so that `toClockTime` gives back what was put in.
 */
export function toPlanTime({ clockTime }: ClockTimeInstance): Instance {
  const scale = scaleOf(clockTime)
  const lost = (time: number | undefined, kept: number | undefined, edge: Edge): number | undefined =>
    time === undefined || kept === undefined || same(scale.toClock(kept, edge), time) ? undefined : time

  const jobs = clockTime.jobs.map((job): Job => {
    const release = scale.toPlanFromStart(job.release)
    const due = map(job.due, scale.toPlan)
    const progress = moveProgress(job.progress, scale.toPlan)
    const stated = withoutEmpty({
      release: lost(job.release, release, 'start'),
      due: lost(job.due, due, 'end'),
      start: lost(job.progress?.start, progress?.start, 'start'),
      end: lost(job.progress?.end, progress?.end, 'end'),
    })
    return withoutEmpty({ ...movePin(job, scale.toPlan), release, due, progress, stated })
  })
  const machines = clockTime.machines.map((machine): Machine => {
    const availableAt = map(machine.availableAt, scale.toPlanFromStart)
    const downtime = windowsToPlan(machine.downtime, scale)
    const stated = withoutEmpty({
      availableAt: lost(machine.availableAt, availableAt, 'start'),
      downtime: sameWindows(windowsToClock(downtime, scale), machine.downtime) ? undefined : machine.downtime,
    })
    const breaks = windowsToPlan(machine.breaks, scale)
    return withoutEmpty({ ...machine, availableAt, downtime, breaks, stated })
  })
  const now = map(clockTime.now, scale.toPlanFromStart)
  const stated = withoutEmpty({ now: lost(clockTime.now, now, 'start') })
  return withBreaks({ ...withoutEmpty({ ...clockTime, now, stated }), jobs, machines })
}

/** The inverse of `toPlanTime`. A stated moment counts only while it agrees with the plan minutes. */
export function toClockTime(instance: Instance): ClockTimeInstance {
  const scale = scaleOf(instance)
  const startAt = (minutes: number, stated?: number): number =>
    stated !== undefined && same(scale.toPlanFromStart(stated), minutes)
      ? stated
      : scale.toClock(minutes, 'start')
  const momentAt = (minutes: number, edge: Edge, stated?: number): number =>
    stated !== undefined && same(scale.toPlan(stated), minutes) ? stated : scale.toClock(minutes, edge)
  const now = map(instance.now, (minutes) => startAt(minutes, instance.stated?.now))
  // What has happened in the plan minute of now lies before the closed hours that are still ahead.
  const untilNow = (minutes: number, time: number): number =>
    now !== undefined && same(minutes, instance.now!) ? Math.min(time, now) : time

  const jobs = instance.jobs.map(({ stated, ...job }): Job => {
    const due = map(job.due, (minutes) => momentAt(minutes, 'end', stated?.due))
    const release = startAt(job.release, stated?.release)
    const progress = moveProgress(
      job.progress,
      (start) => untilNow(start, momentAt(start, 'start', stated?.start)),
      (end) => untilNow(end, momentAt(end, 'end', stated?.end)),
    )
    return withoutEmpty({ ...movePin(job, startAt), release, due, progress })
  })
  const machines = instance.machines.map(({ stated, ...machine }): Machine => {
    const agrees = stated?.downtime && sameWindows(windowsToPlan(stated.downtime, scale), machine.downtime)
    return withoutEmpty({
      ...machine,
      availableAt: map(machine.availableAt, (minutes) => startAt(minutes, stated?.availableAt)),
      downtime: agrees ? stated.downtime : windowsToClock(machine.downtime, scale),
      breaks: windowsToClock(statedBreaks(instance, machine), scale),
    })
  })
  return { clockTime: { ...withoutEmpty({ ...instance, now, stated: undefined }), jobs, machines } }
}

/** The same dates under another start or other working hours. A pinned start keeps its date, not its period. */
export function withCalendar(instance: Instance, calendar: Calendar | undefined): Instance {
  const { clockTime } = toClockTime(instance)
  const offset =
    instance.calendar && calendar ? createClock(instance.calendar).start - createClock(calendar).start : 0
  const shift = (minutes: number): number => minutes + offset
  const shiftWindow = ({ from, to }: Interval): Interval => ({ from: shift(from), to: shift(to) })
  const jobs = clockTime.jobs.map((job): Job => ({
    ...job,
    release: shift(job.release),
    due: map(job.due, shift),
    progress: moveProgress(job.progress, shift),
    pin: job.pin && withoutEmpty({ machine: job.pin.machine, start: map(job.pin.start, shift) }),
  }))
  const machines = clockTime.machines.map((machine): Machine => ({
    ...machine,
    availableAt: map(machine.availableAt, shift),
    downtime: machine.downtime?.map(shiftWindow),
    breaks: machine.breaks?.map(shiftWindow),
  }))
  return toPlanTime({ clockTime: { ...clockTime, calendar, now: map(clockTime.now, shift), jobs, machines } })
}

interface Scale {
  toPlan(clockMinutes: number): number
  toPlanFromStart(clockMinutes: number): number
  toClock(planMinutes: number, edge: Edge): number
}

function scaleOf({ calendar }: Instance): Scale {
  const clock: Clock | undefined = calendar && hasClosedHours(calendar) ? createClock(calendar) : undefined
  const toPlan = (minutes: number): number => (clock ? clock.toPlan(clock.start + minutes) : minutes)
  return {
    toPlan,
    toPlanFromStart: (minutes) => Math.max(0, toPlan(minutes)),
    toClock: (minutes, edge) => (clock ? clock.toWallClock(minutes, edge) - clock.start : minutes),
  }
}

function movePin(job: Job, move: (start: number) => number): Job {
  return job.pin?.start === undefined ? job : { ...job, pin: { ...job.pin, start: move(job.pin.start) } }
}

function moveProgress(
  progress: Progress | undefined,
  moveStart: (start: number) => number,
  moveEnd = moveStart,
): Progress | undefined {
  if (!progress) return undefined
  const start = moveStart(progress.start)
  // A job that took no plan minutes, at the edge of closed hours, must not end before it starts.
  return withoutEmpty({
    ...progress,
    start,
    end: map(progress.end, (end) => (progress.start <= end ? Math.max(start, moveEnd(end)) : moveEnd(end))),
  })
}

function windowsToPlan(windows: Interval[] = [], scale: Scale): Interval[] {
  return windows
    .map(({ from, to }) => ({ from: scale.toPlanFromStart(from), to: scale.toPlanFromStart(to) }))
    .filter(({ from, to }) => to > from)
}

function windowsToClock(windows: Interval[] = [], scale: Scale): Interval[] {
  return windows.map(({ from, to }) => ({ from: scale.toClock(from, 'start'), to: scale.toClock(to, 'end') }))
}

function sameWindows(a: Interval[], b: Interval[] = []): boolean {
  return a.length === b.length && a.every(({ from, to }, i) => same(from, b[i].from) && same(to, b[i].to))
}

function same(a: number, b: number): boolean {
  return Math.abs(a - b) <= TIME_TOLERANCE
}

function map(value: number | undefined, convert: (value: number) => number): number | undefined {
  return value === undefined ? undefined : convert(value)
}
