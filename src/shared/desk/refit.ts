import { createClock, type Edge } from '../model/calendar'
import type { Instance } from '../model/instance'
import { TIME_TOLERANCE } from '../model/limits'
import type { Plan } from '../model/plan'
import { inStepOrder } from '../model/steps'
import { Timetable } from '../model/timetable'

/**
 * A valid plan around `fixed`, which must hold the rows of `placePins`. The other jobs keep the machines
 * and the order of an older plan as far as they can, and new ones come last.
 */
export function refit(instance: Instance, fixed: Plan, older: Plan): Plan {
  const timetable = new Timetable(instance, fixed)
  const rows = new Map(older.map((row) => [row.job, row]))
  const places = new Map(instance.machines.map(({ id }, machineIndex) => [id, machineIndex]))
  const startOf = (id: string): number => rows.get(id)?.start ?? Number.MAX_VALUE
  const open = instance.jobs
    .filter(({ id }) => !timetable.rowOf(id))
    .sort((a, b) => startOf(a.id) - startOf(b.id))
  for (const job of inStepOrder(open)) {
    const row = rows.get(job.id)
    const machineIndex = row && places.get(row.machine)
    timetable.take(
      (machineIndex === undefined ? null : timetable.offer(job, machineIndex)) ?? timetable.bestOffer(job),
    )
  }
  return timetable.finish()
}

/** A plan's dates in the minutes of another calendar, as after overtime was added. Its periods may no longer fit. */
export function onScaleOf({ calendar }: Instance, plan: Plan, madeFor: Pick<Instance, 'calendar'>): Plan {
  if (!calendar || !madeFor.calendar || JSON.stringify(calendar) === JSON.stringify(madeFor.calendar))
    return plan
  const [from, to] = [madeFor.calendar, calendar].map(createClock)
  const convert = (minutes: number, edge: Edge): number => to.toPlan(from.toWallClock(minutes, edge))
  return plan.map((row) => {
    const start = convert(row.start, 'start')
    return { ...row, start, end: row.end - row.start > TIME_TOLERANCE ? convert(row.end, 'end') : start }
  })
}
