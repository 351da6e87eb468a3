/** Rule 10 from the calendar: a machine has a break wherever plan minutes run and it does not work. */
import { createClock } from './calendar'
import type { Calendar, Instance, Interval, Machine } from './instance'
import { joinIntervals, lengthOf, subtractIntervals } from './intervals'
import { sum } from './sums'
import { dayOf, MINUTES_PER_DAY } from './wall-clock'
import { withoutEmpty } from './without-empty'
import { machineHours, machinesWithOwnHours, plantHours } from './working-hours'

/** Breaks are listed for this long beyond the longest plan, which leaves room for rush orders. */
const SPARE_DAYS = 56
const MOST_DAYS = 5 * 366

/**
 * Lists each machine's breaks, as far ahead as the jobs can reach and for five years at most.
 * It keeps those that are there, so call it again after an edit that adds work or machines.
 */
export function withBreaks(instance: Instance): Instance {
  const { calendar } = instance
  if (!calendar || machinesWithOwnHours(calendar).length === 0) return instance
  const breaksOf = breaksFrom(calendar, daysNeeded(instance, calendar))
  const machines = instance.machines.map((machine) =>
    withoutEmpty({ ...machine, breaks: joinIntervals([...(machine.breaks ?? []), ...breaksOf(machine.id)]) }),
  )
  return { ...instance, machines }
}

/** The breaks of a machine that do not follow from the calendar. */
export function statedBreaks({ calendar }: Instance, { id, breaks = [] }: Machine): Interval[] {
  if (!calendar || breaks.length === 0 || machinesWithOwnHours(calendar).length === 0) return breaks
  const merged = joinIntervals(breaks)
  return subtractIntervals(merged, breaksFrom(calendar, daysUntil(calendar, merged.at(-1)!.to))(id))
}

function breaksFrom(calendar: Calendar, days: number): (machine: string) => Interval[] {
  const clock = createClock(calendar)
  const plant = plantHours(calendar)
  return (machine) => {
    const own = machineHours(calendar, machine)
    const breaks: Interval[] = []
    for (let day = dayOf(clock.start); day <= dayOf(clock.start) + Math.min(days, MOST_DAYS); day++) {
      const toPlan = (minutes: number): number => Math.max(0, clock.toPlan(day * MINUTES_PER_DAY + minutes))
      for (const { from, to } of subtractIntervals(plant.on(day), own.on(day))) {
        breaks.push({ from: toPlan(from), to: toPlan(to) })
      }
    }
    return joinIntervals(breaks)
  }
}

/** Enough for every job in turn, each on its slowest machine and in the shortest week, after all fixed moments. */
function daysNeeded(instance: Instance, calendar: Calendar): number {
  const { jobs, machines, changeovers = [], periodLength = 0, now = 0 } = instance
  const changeover = changeovers.reduce((longest, { minutes }) => Math.max(longest, minutes), 0)
  let [lastMoment, work, lastUnusualDay, shortestWeek] = [now, 0, -Infinity, Infinity]
  for (const { release, pin, times, after = [], progress } of jobs) {
    lastMoment = Math.max(lastMoment, release, pin?.start ?? 0)
    work += Math.max(progress?.remaining ?? 0, ...times.map((time) => time ?? 0))
    work += changeover + periodLength + sum(after.map(({ wait = 0 }) => wait))
  }
  for (const { id, availableAt = 0, downtime = [] } of machines) {
    lastMoment = downtime.reduce((last, { to }) => Math.max(last, to), Math.max(lastMoment, availableAt))
    const { usuallyOn, unusualDays } = machineHours(calendar, id)
    shortestWeek = Math.min(shortestWeek, sum([0, 1, 2, 3, 4, 5, 6].map((day) => lengthOf(usuallyOn(day)))))
    lastUnusualDay = Math.max(lastUnusualDay, unusualDays.at(-1) ?? -Infinity)
  }
  const fixedDays = Math.max(
    daysUntil(calendar, lastMoment),
    lastUnusualDay - dayOf(createClock(calendar).start),
  )
  return fixedDays + Math.ceil((7 * work) / shortestWeek) + SPARE_DAYS
}

function daysUntil(calendar: Calendar, planMinutes: number): number {
  const clock = createClock(calendar)
  return dayOf(clock.toWallClock(planMinutes, 'start')) - dayOf(clock.start)
}
