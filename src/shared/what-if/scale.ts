/**
 * Plan minutes run while any machine works. Overtime on a closed day thus adds minutes, which makes late jobs look
 * later and moves the AGV's periods. So all variants of a question, and the unchanged shop, are put on one scale.
 */
import { createClock } from '../model/calendar'
import type { Calendar, DatedHours, Instance } from '../model/instance'
import { MachineTime } from '../model/machine-time'
import { outcomesOf } from '../model/measures'
import type { Plan } from '../model/plan'
import { progressRows } from '../model/progress'
import { applyChange, type Change } from './variants'

/** No machine can have this id. Its overtime makes plan minutes run while every real machine rests. */
const NOBODY = ''

export interface Scale {
  calendar: Calendar | undefined
  /** In this scale's minutes, and without a calendar of its own. It is still to be checked. */
  shopUnder(change: Change): Instance
}

export function scaleFor(instance: Instance, changes: Change[]): Scale {
  const hours = changes.find((change) => change.kind === 'overtime')?.hours
  if (hours) return overtimeScale(instance, hours)
  return {
    calendar: instance.calendar,
    shopUnder: (change) => applyChange({ ...instance, calendar: undefined }, change),
  }
}

function overtimeScale(instance: Instance, { from, to }: DatedHours): Scale {
  const [resting, working] = [[NOBODY], undefined].map((machines) =>
    applyChange(instance, { kind: 'overtime', hours: { from, to, machines } }),
  )
  return {
    calendar: working.calendar,
    shopUnder(change) {
      const works = (id: string): boolean =>
        change.kind === 'overtime' && (change.hours.machines?.includes(id) ?? true)
      const machines = resting.machines.map((machine, place) =>
        works(machine.id) ? working.machines[place] : machine,
      )
      return { ...resting, machines, calendar: undefined }
    },
  }
}

/** The same dates in the minutes of another calendar. */
export function rescaled(plan: Plan, from: Calendar | undefined, to: Calendar | undefined): Plan {
  if (!from || !to || from === to) return plan
  const [source, target] = [from, to].map(createClock)
  return plan.map((row) => {
    const [start, end] = (['start', 'end'] as const).map((edge) =>
      target.toPlan(source.toWallClock(row[edge], edge)),
    )
    return { ...row, start, end: Math.max(start, end) }
  })
}

/** The same starts in a shop with fewer breaks, where jobs end as early as before or earlier. */
export function withEndsIn(shop: Instance, plan: Plan): Plan {
  const places = new Map(shop.machines.map(({ id }, place) => [id, place]))
  const outcomes = new Map(outcomesOf(shop, plan).map((outcome) => [outcome.job.id, outcome]))
  const facts = new Map(progressRows(shop).map((row) => [row.job, row]))
  return plan.map((row) => {
    const outcome = outcomes.get(row.job)
    if (!outcome || facts.has(row.job)) return facts.get(row.job) ?? row
    const machine = places.get(row.machine)!
    const minutes = (outcome.job.times[machine] ?? 0) + outcome.changeover
    return { ...row, end: MachineTime.of(shop.machines[machine]).endOf(row.start, minutes) }
  })
}
