import { createClock } from '../model/calendar'
import type { Instance, Interval, Machine } from '../model/instance'
import { lengthOf, mergeIntervals } from '../model/intervals'
import { TIME_TOLERANCE } from '../model/limits'
import { MachineTime } from '../model/machine-time'
import { dayOf, MINUTES_PER_DAY, type WallClock } from '../model/wall-clock'
import { countWhile, intervalsWithin } from './bisect'
import { ordersOf } from './orders'
import { pausesOf, type Schedule, type ScheduledJob } from './schedule'

/** The plan minutes of one date or, without a calendar, 24 hours of them. */
export interface Day extends Interval {
  /** Its midnight; null without a calendar. */
  date: WallClock | null
}

/** Minutes of one machine on one day. */
export interface DayLoad {
  /** In which it can work. */
  capacity: number
  /** In which the plan has it work, changeovers included. */
  load: number
  /** Its work for the orders due that day; on the first day, for those overdue too. It may exceed the capacity. */
  due: number
}

export interface Load {
  /** The working days from now to the plan's finish, for a year at most. */
  days: Day[]
  machines: { machine: string; days: DayLoad[] }[]
}

const MOST_DAYS = 366

/** Load against capacity, by machine and day. What lies before now is left out. */
export function loadOf(schedule: Schedule): Load {
  const days = daysOf(schedule.instance, schedule.finish)
  const orders = ordersOf(schedule)
  const dayAt = (moment: number): number => countWhile(days, ({ to }) => to < moment - TIME_TOLERANCE)
  const machines = schedule.sequences.map(({ machine, jobs }) => {
    const loads = days.map((day): DayLoad => ({ capacity: capacityOf(machine, day), load: 0, due: 0 }))
    for (const entry of jobs) {
      for (let at = dayAt(entry.row.start); days[at]?.from < entry.row.end; at++) {
        loads[at].load += workWithin(schedule, entry, days[at])
      }
      const due = entry.job.due ?? orders.get(entry.order)!.last.job.due
      const dueDay: DayLoad | undefined = loads[dayAt(due ?? Infinity)]
      if (dueDay) dueDay.due += workWithin(schedule, entry, { from: days[0].from, to: Infinity })
    }
    return { machine: machine.id, days: loads }
  })
  return { days, machines }
}

/** The minutes of a stretch in which the machine is available, and neither down nor on a break. */
export function capacityOf(machine: Machine, { from, to }: Interval): number {
  const { breaks, downtime } = MachineTime.of(machine)
  const start = Math.max(from, machine.availableAt ?? 0)
  if (to <= start) return 0
  const closed = [breaks, downtime].flatMap((intervals) => intervalsWithin(intervals, start, to))
  return to - start - lengthOf(mergeIntervals(closed))
}

/** The minutes of a stretch in which the job is worked on. */
export function workWithin(schedule: Schedule, entry: ScheduledJob, { from, to }: Interval): number {
  const [start, end] = [Math.max(entry.row.start, from), Math.min(entry.row.end, to)]
  return end > start ? end - start - lengthOf(intervalsWithin(pausesOf(schedule, entry), start, end)) : 0
}

function daysOf({ calendar, now = 0 }: Instance, finish: number): Day[] {
  const clock = calendar && createClock(calendar)
  const days: Day[] = []
  for (let from = now; from < finish - TIME_TOLERANCE && days.length < MOST_DAYS; from = days.at(-1)!.to) {
    const midnight = dayOf((clock?.toWallClock(from, 'start') ?? from) + TIME_TOLERANCE) * MINUTES_PER_DAY
    const next = midnight + MINUTES_PER_DAY
    days.push({ date: clock ? midnight : null, from, to: clock?.toPlan(next) ?? next })
  }
  return days
}
