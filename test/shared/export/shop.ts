import { toPlanTime } from '@shared/model/clock-time'
import { evaluatePlan } from '@shared/model/evaluate'
import type { Instance } from '@shared/model/instance'
import type { Plan } from '@shared/model/plan'
import type { Result } from '@shared/model/result'
import { atchPlan } from '@shared/solvers/atch/atch'

/** Friday 14:00 is plan minute 0; the shift ends at 16:00 and the next one starts on Monday at 08:00. */
export const DATED: Instance = toPlanTime({
  clockTime: {
    name: 'Week 12',
    calendar: {
      start: '2027-03-26 14:00',
      shifts: [1, 2, 3, 4, 5].map((day) => ({ day, from: '08:00', to: '16:00' })),
    },
    periodLength: 120,
    loadMax: 2,
    machines: [{ id: 'Drill', initialFamily: 'FR4' }, { id: 'Laser' }, { id: 'Spare' }],
    changeovers: [{ from: 'FR4', to: 'Flex', minutes: 15 }],
    jobs: [
      {
        id: '007',
        weight: 1,
        release: 0,
        due: 120,
        family: 'FR4',
        times: [120, null, null],
        extra: { Customer: 'Müller; Söhne', Boards: 40 },
      },
      // Due on Saturday at noon.
      {
        id: 'B',
        weight: 0.5,
        release: 0,
        due: 1320,
        family: 'Flex',
        times: [30, null, null],
        extra: { Start: 'week 11' },
      },
      { id: 'C', weight: 1, release: 0, times: [null, 10.5, null] },
    ],
  },
})

export const DATED_PLAN: Plan = [
  { job: 'B', machine: 'Drill', period: 2, start: 120, end: 165 },
  { job: 'C', machine: 'Laser', period: 1, start: 0, end: 10.5 },
  { job: '007', machine: 'Drill', period: 1, start: 0, end: 120 },
]

export function resultOf(instance: Instance, plan = atchPlan(instance).plan): Result {
  const { cost, faults } = evaluatePlan(instance, plan)
  if (faults.length > 0) throw new Error(faults.join('\n'))
  return {
    format: 'loadmax-result',
    version: 1,
    method: 'atch',
    seed: 1,
    status: 'feasible',
    totalWeightedTardiness: cost,
    lowerBound: null,
    seconds: 0,
    plan,
  }
}

/** One job for each id, running in that order on the first machine. */
export function shopWith(jobIds: string[], machineIds = ['M1']): [Instance, Result] {
  const instance: Instance = {
    machines: machineIds.map((id) => ({ id })),
    jobs: jobIds.map((id) => ({ id, weight: 1, release: 0, times: machineIds.map(() => 1) })),
  }
  const plan = jobIds.map((job, start) => ({
    job,
    machine: machineIds[0],
    period: null,
    start,
    end: start + 1,
  }))
  return [instance, resultOf(instance, plan)]
}
