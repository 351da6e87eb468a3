import { toPlanTime } from '@shared/model/clock-time'
import { evaluatePlan } from '@shared/model/evaluate'
import type { Instance } from '@shared/model/instance'
import { measurePlan, type MeasureName } from '@shared/model/measures'
import type { Plan } from '@shared/model/plan'
import { resultOf as resultFrom, type Result } from '@shared/model/result'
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

/**
 * Replanned on Monday at 09:00, in two shifts, with no AGV. The press stops at 14:00, so A/10 pauses overnight.
 * A is due on Monday and B on Friday.
 */
export const ROUTED: Instance = toPlanTime({
  clockTime: {
    name: 'Moulding',
    now: 180,
    calendar: {
      start: '2027-01-11 06:00',
      shifts: [1, 2, 3, 4, 5].flatMap((day) => [
        { day, from: '06:00', to: '14:00' },
        { day, from: '14:00', to: '22:00' },
      ]),
      machineShifts: [
        { machine: 'Press', shifts: [1, 2, 3, 4, 5].map((day) => ({ day, from: '06:00', to: '14:00' })) },
      ],
    },
    machines: [{ id: 'Press' }, { id: 'Trim' }],
    tools: [{ id: 'Mould 7' }],
    jobs: [
      { id: 'B/10', order: 'B', times: [60, null], progress: { machine: 'Press', start: 0, end: 70 } },
      {
        id: 'B/20',
        order: 'B',
        times: [null, 200],
        after: [{ job: 'B/10' }],
        due: 6840,
        progress: { machine: 'Trim', start: 70, remaining: 90 },
      },
      {
        id: 'A/10',
        order: 'A',
        times: [360, null],
        tools: ['Mould 7'],
        extra: { Customer: 'Acme', Part: 104500, Colour: 'red' },
      },
      { id: 'A/20', order: 'A', times: [null, 30], after: [{ job: 'A/10' }], due: 1080 },
    ].map((job) => ({ weight: 1, release: 0, ...job })),
  },
})

export function resultOf(
  instance: Instance,
  plan = atchPlan(instance).plan,
  first: MeasureName = 'weighted-tardiness',
): Result {
  const { faults } = evaluatePlan(instance, plan)
  if (faults.length > 0) throw new Error(faults.join('\n'))
  const found = { plan, measures: measurePlan(instance, plan), lowerBound: null, seconds: 0 }
  return resultFrom(instance, { method: 'atch', seed: 1 }, { measures: [first], tolerance: 0 }, found)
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
