import fc from 'fast-check'
import { scheduleOf, type Schedule } from '@shared/desk/schedule'
import { evaluatePlan } from '@shared/model/evaluate'
import type { Instance, Job } from '@shared/model/instance'
import type { Plan } from '@shared/model/plan'
import { atchPlan } from '@shared/solvers/atch/atch'
import { Random } from '@shared/solvers/random'
import { expect } from 'vitest'
import { randomInstance, type InstanceOptions } from '../../support/instances'

export const planned = (instance: Instance) => scheduleOf(instance, atchPlan(instance).plan)

/** Often exactly on a start, an end or an AGV trip, where the edge cases are. */
export function someMoment({ instance, plan, finish, trips }: Schedule, random: Random) {
  const { start, end } = random.pick(plan)
  const moments = [
    start,
    end,
    random.fraction() * finish,
    ...trips.slice(0, 2).map(({ departure }) => departure),
  ]
  return Math.max(instance.now ?? 0, random.pick(moments))
}

/** Checks a property on ATCH's plans of seeded random instances with every mix of rules. */
export function forPlans(
  numRuns: number,
  options: InstanceOptions,
  check: (schedule: ReturnType<typeof planned>, random: Random) => void,
) {
  const property = fc.property(fc.noShrink(fc.nat()), (seed) =>
    check(planned(randomInstance(seed, { allRules: true, ...options })), new Random(seed, 1)),
  )
  fc.assert(property, { seed: 7, numRuns })
}

export const job = (id: string, times: Job['times'], rest: Partial<Job> = {}): Job => ({
  id,
  weight: 1,
  release: 0,
  times,
  ...rest,
})

export const machines = (count: number) =>
  Array.from({ length: count }, (_, index) => ({ id: `M${index + 1}` }))

type Row = [job: string, machine: string, start: number, end: number, period?: number]

export const planOf = (...rows: Row[]): Plan =>
  rows.map(([job, machine, start, end, period]) => ({ job, machine, start, end, period: period ?? null }))

/** A plan written by hand, which must be valid. */
export function given(instance: Instance, ...rows: Row[]) {
  const plan = planOf(...rows)
  expect(evaluatePlan(instance, plan).faults).toEqual([])
  return scheduleOf(instance, plan)
}
